package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.ReadingList;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A newcomer's first hour: the commands, the files to read, the main flows, and where new code
 * goes.
 */
final class StartPage {
  private static final int FLOWS = 6;
  private static final int EXAMPLES = 8;
  private static final int LEAST_SUBTYPES = 3;

  private StartPage() {}

  static List<SitePage> pages(PageContext site) {
    return List.of(
        SitePage.listed("Guide", "Start here", OutputPaths.START, "start", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    OnboardingGuide guide = site.guide();
    return new TemplateData()
        .with("java", guide.dossier.javaVersion())
        .withEach(
            "recipes",
            guide.dossier.recipes(),
            recipe ->
                new TemplateData()
                    .with("kind", English.capitalized(English.word(recipe.kind())))
                    .with("command", recipe.command())
                    .with("about", recipe.about())
                    .with("at", site.place(recipe.file(), recipe.line() == 1 ? 0 : recipe.line())))
        .withFirst(
            "guides",
            site.documents().all().stream()
                .filter(
                    document ->
                        document.file.matches(
                            "(?i)(docs?/|\\.github/)?(readme|contributing|building|develop\\w*|hacking|getting[-_]started)\\.\\w+"))
                .toList(),
            4,
            document -> TemplateData.link(document.file, document.page))
        .withEach(
            "reading",
            ReadingList.of(site.atlas(), guide.mainFlows),
            stop -> site.type(stop.type()).with("reason", stop.reason()))
        .withFirst("flows", guide.mainFlows, FLOWS, site::flow)
        .withList("additions", additions(site));
  }

  static List<TemplateData> additions(PageContext site) {
    return Stream.of(
            endpoint(site), table(site), listener(site), setting(site), implementation(site))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<TemplateData> endpoint(PageContext site) {
    List<Endpoint> endpoints = site.behaviour().endpoints();
    List<List<Endpoint>> byHandler =
        endpoints.stream()
            .collect(
                Collectors.groupingBy(
                    endpoint -> Ids.owner(endpoint.handler()), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(own -> -own.size()))
            .toList();
    return byHandler.stream()
        .findFirst()
        .map(
            largest -> {
              Endpoint example =
                  largest.stream()
                      .max(Comparator.comparing(endpoint -> endpoint.method().equals("POST")))
                      .orElseThrow();
              return addition(
                      "an endpoint",
                      "Requests are handled in "
                          + English.count(byHandler.size(), "type")
                          + ". A new endpoint goes beside those that share its path.",
                      OutputPaths.ENDPOINTS,
                      "All endpoints")
                  .withFirst(
                      "examples",
                      byHandler,
                      EXAMPLES,
                      own ->
                          example(
                              site,
                              Ids.owner(own.get(0).handler()),
                              sharedPath(own) + English.count(own.size(), "endpoint")))
                  .with("excerpt", site.excerpt(example.handler(), example.file(), example.line()));
            });
  }

  private static String sharedPath(List<Endpoint> endpoints) {
    String path =
        String.join(
            "/",
            Words.sharedPrefix(
                endpoints.stream()
                    .map(endpoint -> List.of(endpoint.path().split("/", -1)))
                    .toList(),
                1));
    return path.length() <= 1 ? "" : path + " · ";
  }

  private static Optional<TemplateData> table(PageContext site) {
    List<Entity> mapped =
        site.behaviour().entities().stream()
            .filter(entity -> entity.type() != null)
            .sorted(
                Comparator.comparingInt(
                    entity -> -entity.repositories().size() - entity.relations().size()))
            .toList();
    return mapped.stream()
        .findFirst()
        .map(
            first ->
                addition(
                        "a table or column",
                        "Stored data is mapped by " + English.count(mapped.size(), "type") + ".",
                        OutputPaths.DATA,
                        "All tables")
                    .withFirst(
                        "examples",
                        mapped,
                        EXAMPLES / 2,
                        entity ->
                            example(
                                site,
                                String.valueOf(entity.type()),
                                entity.table()
                                    + entity.repositories().stream()
                                        .sorted(
                                            Comparator.comparing(
                                                id ->
                                                    !Ids.simpleOwner(id)
                                                        .startsWith(
                                                            Ids.simpleOwner(
                                                                String.valueOf(entity.type())))))
                                        .limit(1)
                                        .map(id -> ", through " + Ids.simpleOwner(id))
                                        .collect(Collectors.joining()))));
  }

  private static Optional<TemplateData> listener(PageContext site) {
    List<EntryPoint> entries =
        site.behaviour().entryPoints().stream()
            .filter(
                entry ->
                    Set.of(EntryPoint.Kind.MESSAGE, EntryPoint.Kind.EVENT, EntryPoint.Kind.SCHEDULE)
                        .contains(entry.kind()))
            .toList();
    return entries.stream()
        .findFirst()
        .map(
            first ->
                addition(
                        "a listener or job",
                        "Messages, events and schedules start "
                            + English.count(entries.size(), "method")
                            + ".",
                        OutputPaths.ENDPOINTS + "#entry-points",
                        "All of them")
                    .withFirst(
                        "examples",
                        entries,
                        EXAMPLES / 2,
                        entry ->
                            example(
                                site,
                                entry.handler(),
                                English.word(entry.kind()) + " " + entry.trigger()))
                    .with("excerpt", site.excerpt(first.handler(), first.file(), first.line())));
  }

  private static Optional<TemplateData> setting(PageContext site) {
    List<Map.Entry<String, Long>> files =
        site.behaviour().settings().stream()
            .flatMap(setting -> setting.definedAt().stream().map(Evidence::file).distinct())
            .collect(Collectors.groupingBy(file -> file, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Comparator.comparingLong(file -> -file.getValue()))
            .toList();
    return files.stream()
        .findFirst()
        .map(
            first ->
                addition(
                        "a setting",
                        "Settings are defined in " + English.count(files.size(), "file") + ".",
                        OutputPaths.SETTINGS,
                        "All settings")
                    .withFirst(
                        "examples",
                        files,
                        EXAMPLES / 2,
                        file ->
                            TemplateData.link("", "")
                                .with("note", English.count(file.getValue(), "key"))
                                .with("at", site.place(file.getKey(), 0))));
  }

  /** The types that are built on most are where the authors add things. */
  private static Optional<TemplateData> implementation(PageContext site) {
    CodebaseIndex atlas = site.atlas();
    List<Map.Entry<String, List<CodeType>>> bases =
        atlas.types().stream()
            .filter(type -> !type.generated())
            .flatMap(
                type -> atlas.supertypes(type.id()).stream().map(base -> Map.entry(base, type)))
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey,
                    TreeMap::new,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
            .entrySet()
            .stream()
            .filter(
                base ->
                    base.getValue().size() >= LEAST_SUBTYPES
                        && !base.getKey().endsWith("Exception"))
            .filter(
                base ->
                    atlas
                        .declared(base.getKey())
                        .filter(
                            type ->
                                type.domain() != null
                                    && type.members().stream()
                                        .anyMatch(member -> member.kind() == Member.Kind.METHOD))
                        .isPresent())
            .sorted(Comparator.comparingInt(base -> -base.getValue().size()))
            .toList();
    return bases.stream()
        .findFirst()
        .map(
            first ->
                addition(
                        "another of a kind",
                        "These types are extended or implemented most. Start from one of their subtypes.",
                        "",
                        "")
                    .withEach(
                        "examples",
                        bases.stream().limit(EXAMPLES).toList(),
                        base ->
                            example(
                                site,
                                base.getKey(),
                                English.count(base.getValue().size(), "subtype")
                                    + ", such as "
                                    + English.list(FactPhrases.names(base.getValue(), 2)))));
  }

  private static TemplateData addition(String what, String about, String href, String name) {
    return new TemplateData()
        .with("what", what)
        .with("anchor", "add-" + Words.slug(what))
        .with("about", about)
        .with("all", href.isEmpty() ? List.of() : List.of(TemplateData.link(name, href)))
        .with("excerpt", List.of());
  }

  private static TemplateData example(PageContext site, String id, String note) {
    return site.mention(id)
        .with("note", note)
        .with(
            "at",
            site.atlas().declared(Ids.owner(id)).stream()
                .map(type -> site.place(type.file(), 0))
                .toList());
  }
}
