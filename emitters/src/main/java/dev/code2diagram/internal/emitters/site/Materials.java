package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.documents.Documents;
import dev.code2diagram.internal.emitters.guide.Guide;
import dev.code2diagram.internal.emitters.guide.Narration;
import dev.code2diagram.internal.emitters.guide.SourceLinks;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Languages;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Prose;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What pages are made of, and how they mention a type, a flow or a place in the source. */
record Materials(Guide guide, Gallery gallery, SourceLinks sources, Documents documents) {
  private static final int MOST_PLACES = 3;

  /** So many lines of annotations may stand above the name of a method. */
  private static final int LONGEST_HEAD = 30;

  Atlas atlas() {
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
    return atlas().domainOfId(id).map(domain -> Prose.word(domain.accent())).orElse("");
  }

  /** These domains in the model's order, and last what is in none. */
  List<Optional<Domain>> inOrder(Set<Optional<Domain>> some) {
    return Stream.concat(
            codebase().domains().stream().map(Optional::of), Stream.of(Optional.<Domain>empty()))
        .filter(some::contains)
        .toList();
  }

  /** A type or member by its id, as {@code Cart} or {@code Cart.add}, linked to its type. */
  Data mention(String id) {
    return Data.link(
        id.contains("#<init>") ? "new " + Ids.simpleOwner(id) : Ids.brief(id),
        atlas().catalogue().linkTo(Ids.owner(id)));
  }

  Data type(CodeType type) {
    return Data.link(type.name(), atlas().linkTo(type))
        .with("accent", accent(type.id()))
        .with("job", Phrases.job(type))
        .with("summary", type.summary())
        .with("at", place(type.file(), type.line()));
  }

  Data keyType(CodeType type) {
    return type(type).with("facts", Prose.capitalized(Phrases.facts(atlas(), type)));
  }

  Data flow(Flow flow) {
    return Data.link(flow.title(), Links.walkthrough(flow))
        .with("accent", accent(flow.entry()))
        .with("handler", Ids.brief(flow.entry()))
        .with("summary", Narration.summary(atlas(), flow.entry()))
        .with("reach", Narration.reach(atlas(), flow))
        .with("calls", flow.steps().isEmpty() ? "" : Prose.count(flow.steps().size(), "call"));
  }

  /** For the template {@code place}. */
  Data place(String file, int line) {
    return new Data()
        .with("file", file)
        .with("place", brief(file) + (line > 0 ? ":" + line : ""))
        .with("source", sources.to(file, line));
  }

  /** For the template {@code places}. */
  Data places(List<Evidence> all) {
    return new Data()
        .withFirst("places", all, MOST_PLACES, found -> place(found.file(), found.line()));
  }

  /**
   * For the template {@code excerpt}: the method around a line. None when the source cannot be had.
   */
  List<Data> excerpt(String method, String file, int line) {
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
    List<Data> lines = new Excerpt(guide.dossier.shelf().source(file)).around(line, start);
    return lines.isEmpty() ? List.of() : List.of(place(file, line).with("lines", lines));
  }

  /** Each module has its pom.xml and its application.yml, so those need the module's folder. */
  private static String brief(String file) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    if (Languages.isRead(name) || file.startsWith("src/") || name.equals(file)) {
      return name;
    }
    int sources = file.indexOf("/src/");
    String module = file.substring(0, sources < 0 ? file.lastIndexOf('/') : sources);
    return module.substring(module.lastIndexOf('/') + 1) + (sources < 0 ? "/" : "/…/") + name;
  }
}
