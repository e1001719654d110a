package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.documents.RepositoryDocuments;
import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.SourceLinks;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What pages are made of, and how they mention a type, a flow or a place in the source. */
record PageContext(
    OnboardingGuide guide,
    DiagramGallery gallery,
    SourceLinks sources,
    RepositoryDocuments documents) {
  private static final int MOST_PLACES = 3;

  /** So many lines of annotations may stand above the name of a method. */
  private static final int LONGEST_HEAD = 30;

  CodebaseIndex atlas() {
    return guide.atlas;
  }

  Codebase codebase() {
    return guide.codebase;
  }

  Behaviour behaviour() {
    return guide.codebase.behaviour();
  }

  /** The name of the colour of a type's or member's domain; empty outside the domains. */
  String accent(String id) {
    return atlas().domainOfId(id).map(domain -> English.word(domain.accent())).orElse("");
  }

  /** These domains in the model's order, and last what is in none. */
  List<Optional<Domain>> inOrder(Set<Optional<Domain>> some) {
    return Stream.concat(
            codebase().domains().stream().map(Optional::of), Stream.of(Optional.<Domain>empty()))
        .filter(some::contains)
        .toList();
  }

  /** A type or member by its id, as {@code Cart} or {@code Cart.add}, linked to its type. */
  TemplateData mention(String id) {
    return TemplateData.link(
        id.contains("#<init>") ? "new " + Ids.simpleOwner(id) : Ids.brief(id),
        atlas().catalogue().linkTo(Ids.owner(id)));
  }

  TemplateData type(CodeType type) {
    return TemplateData.link(type.name(), atlas().linkTo(type))
        .with("accent", accent(type.id()))
        .with("job", FactPhrases.role(type))
        .with("summary", type.summary())
        .with("at", place(type.file(), type.line()));
  }

  TemplateData keyType(CodeType type) {
    return type(type).with("facts", English.capitalized(FactPhrases.facts(atlas(), type)));
  }

  TemplateData flow(Flow flow) {
    return TemplateData.link(flow.title(), OutputPaths.walkthrough(flow))
        .with("accent", accent(flow.entry()))
        .with("handler", Ids.brief(flow.entry()))
        .with("summary", FlowNarration.summary(atlas(), flow.entry()))
        .with("reach", FlowNarration.reach(atlas(), flow))
        .with("calls", flow.steps().isEmpty() ? "" : English.count(flow.steps().size(), "call"));
  }

  /** For the template {@code place}. */
  TemplateData place(String file, int line) {
    return new TemplateData()
        .with("file", file)
        .with("place", brief(file) + (line > 0 ? ":" + line : ""))
        .with("source", sources.to(file, line));
  }

  /** For the template {@code places}. */
  TemplateData places(List<Evidence> all) {
    return new TemplateData()
        .withFirst("places", all, MOST_PLACES, found -> place(found.file(), found.line()));
  }

  /**
   * For the template {@code excerpt}: the method around a line. None when the source cannot be had.
   */
  List<TemplateData> excerpt(String method, String file, int line) {
    int start =
        atlas()
            .member(method)
            .filter(
                member ->
                    atlas()
                        .declared(Ids.owner(method))
                        .filter(
                            type ->
                                file.equals(member.file().isEmpty() ? type.file() : member.file()))
                        .isPresent())
            .map(Member::line)
            .filter(first -> first <= line + LONGEST_HEAD)
            .map(first -> Math.min(first, line))
            .orElse(0);
    List<TemplateData> lines =
        new SourceExcerpt(guide.dossier.shelf().source(file)).around(line, start);
    return lines.isEmpty() ? List.of() : List.of(place(file, line).with("lines", lines));
  }

  /** Each module has its pom.xml and its application.yml, so those need the module's folder. */
  private static String brief(String file) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    if (Language.isSource(name) || file.startsWith("src/") || name.equals(file)) {
      return name;
    }
    int sources = file.indexOf("/src/");
    String module = file.substring(0, sources < 0 ? file.lastIndexOf('/') : sources);
    return module.substring(module.lastIndexOf('/') + 1) + (sources < 0 ? "/" : "/…/") + name;
  }
}
