package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.AdditionAdvice;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.SchemaSource;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the sections of "Start here" that say where an endpoint, a column or a command goes. */
final class AdditionSections {
  private static final int MOST_SCHEMA_SOURCES = 6;
  private static final int LONGEST_PATH = 56;
  private static final Set<EntryPoint.Kind> LISTENERS =
      Set.of(EntryPoint.Kind.MESSAGE, EntryPoint.Kind.EVENT, EntryPoint.Kind.SCHEDULE);

  private final PageContext site;
  private final AdditionAdvice advice;

  private AdditionSections(PageContext site) {
    this.site = site;
    this.advice = new AdditionAdvice(site.guide());
  }

  static List<TemplateData> of(PageContext site) {
    var sections = new AdditionSections(site);
    boolean isMostlyRpc =
        site.behaviour().entryPoints().stream()
                .filter(entry -> entry.kind() == EntryPoint.Kind.RPC)
                .count()
            > site.behaviour().endpoints().size();
    return Stream.of(
            isMostlyRpc ? sections.rpc() : sections.endpoint("an endpoint"),
            isMostlyRpc ? sections.endpoint("a plain HTTP route") : sections.rpc(),
            sections.entryPoint("a tRPC procedure", Set.of(EntryPoint.Kind.PROCEDURE)),
            sections.entryPoint("a GraphQL field", Set.of(EntryPoint.Kind.GRAPHQL)),
            sections.entryPoint("a command", Set.of(EntryPoint.Kind.COMMAND)),
            sections.table(),
            sections.entryPoint("a listener or job", LISTENERS),
            sections.setting(),
            sections.section(
                "another of a kind",
                "These types are made to be extended or implemented.",
                sections.advice.extensionPoints(),
                ""))
        .filter(section -> Boolean.TRUE.equals(section.get("hasAnswer")))
        .toList();
  }

  private TemplateData endpoint(String what) {
    List<AdditionAdvice.Example> examples = advice.endpoints();
    return section(
            what,
            ("Copy one of these handlers, and the declaration of its route. "
                    + advice.registration(examples))
                .strip(),
            examples,
            "route in")
        .with("all", List.of(TemplateData.link("The endpoints", OutputPaths.ENDPOINTS)))
        .with("incomplete", IncompleteLists.notice(site, Diagnostic.Subject.ROUTES))
        .with("excerpt", excerpt(examples));
  }

  private TemplateData rpc() {
    return entryPoint("a gRPC method", Set.of(EntryPoint.Kind.RPC))
        .withFirst(
            "contracts",
            ofKind(site.guide().onboarding.schemaSources(), SchemaSource.Kind.GRPC_CONTRACTS),
            MOST_SCHEMA_SOURCES,
            this::schemaSource);
  }

  private TemplateData entryPoint(String what, Set<EntryPoint.Kind> kinds) {
    List<AdditionAdvice.Example> examples = advice.entryPoints(kinds);
    return section(what, "Copy one of these.", examples, "declared in")
        .with(
            "all",
            List.of(TemplateData.link("The entry points", OutputPaths.ENDPOINTS + "#entry-points")))
        .with("excerpt", excerpt(examples));
  }

  private TemplateData table() {
    List<AdditionAdvice.Example> examples = advice.tables();
    List<SchemaSource> sources = site.guide().onboarding.schemaSources();
    return section(
            "a table or column",
            examples.isEmpty() ? "" : "A column is a field of its table's class.",
            examples,
            "")
        .with("all", List.of(TemplateData.link("The tables", OutputPaths.DATA)))
        .withFirst(
            "migrations",
            ofKind(sources, SchemaSource.Kind.MIGRATIONS),
            MOST_SCHEMA_SOURCES,
            this::schemaSource)
        .withFirst(
            "scripts",
            ofKind(sources, SchemaSource.Kind.CREATION_SCRIPT),
            MOST_SCHEMA_SOURCES,
            this::schemaSource)
        .withAnyOf("hasAnswer", "examples", "migrations", "scripts");
  }

  private static List<SchemaSource> ofKind(List<SchemaSource> sources, SchemaSource.Kind kind) {
    return sources.stream().filter(source -> source.kind() == kind).toList();
  }

  private TemplateData schemaSource(SchemaSource source) {
    return new TemplateData()
        .with("at", wholeFile(source.path()))
        .withEach(
            "example",
            source.example().isEmpty() ? List.of() : List.of(source.example()),
            file -> wholeFile(file).with("place", file.substring(source.path().length() + 1)));
  }

  private TemplateData wholeFile(String path) {
    return site.place(path, 0).with("source", site.sources().to(path));
  }

  private TemplateData setting() {
    return section(
            "a setting",
            "Define it in a file, and read it as these types do.",
            advice.settings(),
            "defined in")
        .with("all", List.of(TemplateData.link("The settings", OutputPaths.SETTINGS)));
  }

  private List<TemplateData> excerpt(List<AdditionAdvice.Example> examples) {
    return examples.stream()
        .limit(1)
        .flatMap(
            example ->
                site
                    .excerpt(
                        example.id(), example.declaration().file(), example.declaration().line())
                    .stream())
        .toList();
  }

  /**
   * Returns the data of one section.
   *
   * @param declaredIn the words before the place of a declaration that is in another file
   */
  private TemplateData section(
      String what, String about, List<AdditionAdvice.Example> examples, String declaredIn) {
    return new TemplateData()
        .with("what", what)
        .with("anchor", "add-" + Words.slug(what))
        .with("about", TemplateData.prose(about))
        .withEach("examples", examples, example -> example(example, declaredIn))
        .withAnyOf("hasAnswer", "examples");
  }

  private TemplateData example(AdditionAdvice.Example example, String declaredIn) {
    String typeFile = site.index().declared(Ids.owner(example.id())).map(CodeType::file).orElse("");
    String file =
        site.index()
            .member(example.id())
            .map(Member::file)
            .filter(own -> !own.isEmpty())
            .orElse(typeFile);
    Evidence declaration = example.declaration();
    return site.mention(example.id())
        .with("note", TemplateData.prose(example.note()))
        .with(
            "at",
            placeWithFolder(file, site.index().member(example.id()).map(Member::line).orElse(0)))
        .withEach(
            "elsewhere",
            declaration.file().equals(file) ? List.of() : List.of(declaration),
            place -> placeWithFolder(place.file(), place.line()).with("words", declaredIn));
  }

  /** Many folders may have a views.py or an application.yml, so a short path is shown whole. */
  private TemplateData placeWithFolder(String file, int line) {
    TemplateData place = site.place(file, line);
    return file.length() > LONGEST_PATH
        ? place
        : place.with("place", file + (line > 0 ? ":" + line : ""));
  }
}
