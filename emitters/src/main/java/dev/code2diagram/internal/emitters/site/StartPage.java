package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.ReadingList;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.BuildCommand;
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
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the "Start here" page for a newcomer: the build commands, the files to read first, the
 * main flows, and where new code goes.
 */
final class StartPage {
  private static final int MOST_FLOWS = 6;
  private static final int MOST_EXAMPLES = 8;
  private static final int LEAST_SUBTYPES = 3;
  private static final int MOST_GUIDES = 4;
  private static final Pattern GUIDE_FILE =
      Pattern.compile(
          "(?i)(docs?/|\\.github/)?(readme|contributing|building|develop\\w*|hacking|getting[-_]started)\\.\\w+");

  private StartPage() {}

  static List<SitePage> pages(PageContext site) {
    return List.of(
        SitePage.inMenu("Guide", "Start here", OutputPaths.START, "start", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    OnboardingGuide guide = site.guide();
    return new TemplateData()
        .with("java", guide.onboarding.javaVersion())
        .withEach("recipes", guide.onboarding.buildCommands(), command -> recipe(site, command))
        .withFirst(
            "guides",
            site.documents().all().stream()
                .filter(document -> GUIDE_FILE.matcher(document.file).matches())
                .toList(),
            MOST_GUIDES,
            document -> TemplateData.link(document.file, document.page))
        .withEach(
            "reading",
            ReadingList.of(site.index(), guide.mainFlows),
            entry -> site.type(entry.type()).with("reason", entry.reason()))
        .withFirst("flows", guide.mainFlows, MOST_FLOWS, site::flow)
        .withList("additions", additions(site));
  }

  static TemplateData recipe(PageContext site, BuildCommand command) {
    return new TemplateData()
        .with("kind", English.capitalized(English.word(command.kind())))
        .with("command", command.command())
        .with("about", command.about())
        .with("at", site.place(command.file(), command.line() == 1 ? 0 : command.line()));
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
    if (byHandler.isEmpty()) {
      return Optional.empty();
    }
    List<Endpoint> largest = byHandler.get(0);
    Endpoint example =
        largest.stream()
            .max(Comparator.comparing(endpoint -> endpoint.method().equals("POST")))
            .orElseThrow();
    return Optional.of(
        whereToAdd(
                "an endpoint",
                "Requests are handled in "
                    + English.count(byHandler.size(), "type")
                    + ". A new endpoint goes beside those that share its path.",
                OutputPaths.ENDPOINTS,
                "All endpoints")
            .withFirst("examples", byHandler, MOST_EXAMPLES, own -> handlerExample(site, own))
            .with("excerpt", site.excerpt(example.handler(), example.file(), example.line())));
  }

  private static TemplateData handlerExample(PageContext site, List<Endpoint> endpoints) {
    String note = sharedPath(endpoints) + English.count(endpoints.size(), "endpoint");
    return example(site, Ids.owner(endpoints.get(0).handler()), note);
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
    if (mapped.isEmpty()) {
      return Optional.empty();
    }
    String about = "Stored data is mapped by " + English.count(mapped.size(), "type") + ".";
    return Optional.of(
        whereToAdd("a table or column", about, OutputPaths.DATA, "All tables")
            .withFirst(
                "examples", mapped, MOST_EXAMPLES / 2, entity -> tableExample(site, entity)));
  }

  /** Names a table with one of its repositories, preferring one that is named after its class. */
  private static TemplateData tableExample(PageContext site, Entity entity) {
    String type = String.valueOf(entity.type());
    String through =
        entity.repositories().stream()
            .map(Ids::simpleOwner)
            .min(Comparator.comparing(name -> !name.startsWith(Ids.simpleOwner(type))))
            .map(name -> ", through " + name)
            .orElse("");
    return example(site, type, entity.table() + through);
  }

  private static Optional<TemplateData> listener(PageContext site) {
    List<EntryPoint> entries =
        site.behaviour().entryPoints().stream()
            .filter(
                entry ->
                    Set.of(EntryPoint.Kind.MESSAGE, EntryPoint.Kind.EVENT, EntryPoint.Kind.SCHEDULE)
                        .contains(entry.kind()))
            .toList();
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    EntryPoint first = entries.get(0);
    String about =
        "Messages, events and schedules start " + English.count(entries.size(), "method") + ".";
    Function<EntryPoint, TemplateData> row =
        entry -> example(site, entry.handler(), English.word(entry.kind()) + " " + entry.trigger());
    return Optional.of(
        whereToAdd(
                "a listener or job", about, OutputPaths.ENDPOINTS + "#entry-points", "All of them")
            .withFirst("examples", entries, MOST_EXAMPLES / 2, row)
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
    if (files.isEmpty()) {
      return Optional.empty();
    }
    String about = "Settings are defined in " + English.count(files.size(), "file") + ".";
    Function<Map.Entry<String, Long>, TemplateData> row =
        file ->
            TemplateData.link("", "")
                .with("note", English.count(file.getValue(), "key"))
                .with("at", site.place(file.getKey(), 0));
    return Optional.of(
        whereToAdd("a setting", about, OutputPaths.SETTINGS, "All settings")
            .withFirst("examples", files, MOST_EXAMPLES / 2, row));
  }

  /**
   * Returns advice on adding a subtype. The types with the most subtypes are the usual extension
   * points.
   */
  private static Optional<TemplateData> implementation(PageContext site) {
    CodebaseIndex index = site.index();
    List<Map.Entry<String, List<CodeType>>> bases =
        index.types().stream()
            .filter(type -> !type.generated())
            .flatMap(
                type -> index.supertypes(type.id()).stream().map(base -> Map.entry(base, type)))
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
                base -> index.declared(base.getKey()).filter(StartPage::isExtensible).isPresent())
            .sorted(Comparator.comparingInt(base -> -base.getValue().size()))
            .toList();
    if (bases.isEmpty()) {
      return Optional.empty();
    }
    String about =
        "These types are extended or implemented most. Start from one of their subtypes.";
    return Optional.of(
        whereToAdd("another of a kind", about, "", "")
            .withEach(
                "examples",
                bases.stream().limit(MOST_EXAMPLES).toList(),
                base -> example(site, base.getKey(), subtypeNote(base.getValue()))));
  }

  private static boolean isExtensible(CodeType type) {
    return type.domain() != null
        && type.members().stream().anyMatch(member -> member.kind() == Member.Kind.METHOD);
  }

  private static String subtypeNote(List<CodeType> subtypes) {
    return English.count(subtypes.size(), "subtype")
        + ", such as "
        + English.list(FactPhrases.names(subtypes, 2));
  }

  private static TemplateData whereToAdd(String what, String about, String href, String name) {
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
            site.index().declared(Ids.owner(id)).stream()
                .map(type -> site.place(type.file(), 0))
                .toList());
  }
}
