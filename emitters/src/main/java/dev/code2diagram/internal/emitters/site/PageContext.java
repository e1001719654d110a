package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.documents.RepositoryDocuments;
import dev.code2diagram.internal.emitters.site.guide.CardCalls;
import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.SourceLinks;
import dev.code2diagram.internal.emitters.site.guide.TypeDescriptions;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.FlowTitle;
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

/**
 * Holds what every page of the site is built from, and makes the template data for a mention of a
 * type, a flow or a place in the source.
 */
record PageContext(
    OnboardingGuide guide,
    DiagramGallery gallery,
    SourceLinks sources,
    RepositoryDocuments documents) {
  private static final int MOST_PLACES = 3;

  /** The most lines of annotations that are expected above the name of a method. */
  private static final int MOST_ANNOTATION_LINES = 30;

  CodebaseIndex index() {
    return guide.index;
  }

  Codebase codebase() {
    return guide.codebase;
  }

  Behaviour behaviour() {
    return guide.codebase.behaviour();
  }

  /**
   * Returns the colour name of the domain of a type or member, or an empty string if it is in no
   * domain.
   */
  String accent(String id) {
    return index().domainOfId(id).map(domain -> English.word(domain.accent())).orElse("");
  }

  /** Sorts domains into the model's order. The empty value, for code in no domain, comes last. */
  List<Optional<Domain>> inOrder(Set<Optional<Domain>> some) {
    return Stream.concat(
            codebase().domains().stream().map(Optional::of), Stream.of(Optional.<Domain>empty()))
        .filter(some::contains)
        .toList();
  }

  /**
   * Returns a link to a type or member, labelled like {@code Cart} or {@code Cart.add}. A member's
   * link leads to its type.
   */
  TemplateData mention(String id) {
    return TemplateData.link(
            id.contains("#<init>") ? "new " + Ids.simpleOwner(id) : Ids.shortName(id),
            index().typePages().linkTo(Ids.owner(id)))
        .with("deprecated", Deprecation.of(index(), id));
  }

  /** Returns a link like {@link #mention}, with a name that tells namesakes apart. */
  TemplateData named(String id) {
    return mention(id).with("name", guide.names.of(id));
  }

  TemplateData type(CodeType type) {
    return TemplateData.link(type.name(), index().linkTo(type))
        .with("accent", accent(type.id()))
        .with("deprecated", Deprecation.of(type))
        .with("job", FactPhrases.role(type))
        .with("summary", type.summary())
        .with("at", place(type.file(), type.line()));
  }

  TemplateData keyType(CodeType type) {
    return explained(type, guide.descriptions.explanation(type));
  }

  /**
   * Returns a type with the data for the template {@code explanation}: its authors' words, and a
   * sentence on its part at run time. Either may be missing.
   */
  TemplateData explained(CodeType type, String behaviour) {
    TypeDescriptions.Description quote = guide.descriptions.quote(type);
    return type(type)
        .with("name", guide.names.of(type))
        .with("quote", TemplateData.prose(quote.text()))
        .withEach(
            "from",
            quote.document().stream().toList(),
            term -> document(term.file(), term.line(), term.name()))
        .with("behaviour", TemplateData.prose(behaviour))
        .with("isExplained", !quote.text().isEmpty() || !behaviour.isEmpty());
  }

  /**
   * Returns the data for the template {@code quoted-from}: a link to our page of a document, at a
   * heading if it has that one, or else to the line in the repository.
   */
  TemplateData document(String file, int line, String heading) {
    return place(file, line).with("page", documents.pageOf(file, heading));
  }

  TemplateData flow(Flow flow) {
    FlowTitle title = FlowTitle.of(index(), flow);
    String effects = FlowNarration.describeEffects(index(), flow);
    boolean titleNamesCommand =
        title.trigger().startsWith(FlowTitle.COMMAND)
            && title
                .words()
                .endsWith(title.trigger().substring(FlowTitle.COMMAND.length()) + " command");
    return TemplateData.link(title.words(), OutputPaths.walkthrough(flow))
        .with("trigger", title.beneath())
        .with("accent", accent(flow.entry()))
        .with("deprecated", Deprecation.of(index(), flow.entry()))
        .with(
            "handler",
            Ids.shortName(flow.entry()).equals(title.trigger()) || index().isUnnamed(flow.entry())
                ? ""
                : Ids.shortName(flow.entry()))
        .with("summary", title.about())
        .with("effects", TemplateData.prose(effects))
        .with("cardTrigger", titleNamesCommand ? "" : title.beneath())
        .with(
            "cardCalls",
            TemplateData.prose(
                effects.isEmpty() && title.about().isEmpty() ? CardCalls.of(guide, flow) : ""));
  }

  /** Returns the data for the template {@code place}: a link to a line of a source file. */
  TemplateData place(String file, int line) {
    return new TemplateData()
        .with("file", file)
        .with("place", brief(file) + (line > 0 ? ":" + line : ""))
        .with("source", sources.to(file, line));
  }

  /**
   * Returns the data for the template {@code places}: links to the first few of these source lines.
   */
  TemplateData places(List<Evidence> all) {
    return new TemplateData()
        .withFirst("places", all, MOST_PLACES, found -> place(found.file(), found.line()));
  }

  /**
   * Returns the data for the template {@code excerpt}: the lines of a method around one line. The
   * list is empty if the source cannot be read.
   */
  List<TemplateData> excerpt(String method, String file, int line) {
    String ownerFile = index().declared(Ids.owner(method)).map(CodeType::file).orElse("");
    int start =
        index()
            .member(method)
            .filter(member -> file.equals(member.file().isEmpty() ? ownerFile : member.file()))
            .map(Member::line)
            .filter(first -> first <= line + MOST_ANNOTATION_LINES)
            .map(first -> Math.min(first, line))
            .orElse(0);
    List<TemplateData> lines =
        new SourceExcerpt(guide.onboarding.content().source(file)).around(line, start);
    return lines.isEmpty() ? List.of() : List.of(place(file, line).with("lines", lines));
  }

  /**
   * Returns a short name for a file. Every module has its own pom.xml and application.yml, so files
   * other than source code keep their module's folder.
   */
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
