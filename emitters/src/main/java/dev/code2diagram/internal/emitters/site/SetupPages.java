package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Connection;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Role;
import dev.code2diagram.internal.model.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the code runs with: its settings, the outside systems, and its modules and libraries. */
final class SetupPages {
  private static final int MOST_ROWS = 600;
  private static final int LISTED = 8;

  private SetupPages() {}

  static List<Page> pages(Materials site) {
    Behaviour behaviour = site.behaviour();
    List<BuildModule> modules = site.codebase().modules();
    List<Page> pages = new ArrayList<>();
    if (!behaviour.settings().isEmpty()) {
      pages.add(
          Page.listed(
              "Reference", "Configuration", Links.SETTINGS, "configuration", () -> settings(site)));
    }
    if (!behaviour.systems().isEmpty() || !behaviour.connections().isEmpty()) {
      pages.add(
          Page.listed(
              "Reference",
              behaviour.systems().isEmpty() ? "Calls between services" : "Outside systems",
              Links.SYSTEMS,
              "systems",
              () -> systems(site)));
    }
    if (modules.size() > 1 || modules.stream().anyMatch(module -> !module.libraries().isEmpty())) {
      pages.add(
          Page.listed(
              "Reference",
              modules.size() > 1 ? "Modules and libraries" : "Libraries",
              Links.BUILD,
              "modules",
              () -> modules(site)));
    }
    return pages;
  }

  private static Data settings(Materials site) {
    Map<Boolean, List<Setting>> byUse =
        site.behaviour().settings().stream()
            .collect(Collectors.partitioningBy(setting -> setting.readAt().isEmpty()));
    Function<Setting, Data> row =
        setting ->
            new Data()
                .with("key", setting.key())
                .with("defined", site.places(setting.definedAt()))
                .withFirst(
                    "readers",
                    setting.readAt(),
                    3,
                    at ->
                        site.mention(Ids.owner(at.member()))
                            .with("at", site.place(at.file(), at.line())));
    return new Data()
        .withFirst("read", byUse.getOrDefault(false, List.of()), MOST_ROWS / 2, row)
        .withFirst("unread", byUse.getOrDefault(true, List.of()), MOST_ROWS / 2, row);
  }

  private static Data systems(Materials site) {
    List<Connection> connections = site.behaviour().connections();
    return new Data()
        .withEach(
            "systems",
            site.behaviour().systems(),
            system ->
                new Data()
                    .with("name", system.name())
                    .with("kind", Prose.word(system.kind()))
                    .with("topics", String.join(", ", system.topics()))
                    .with("evidence", site.places(system.evidence()))
                    .withFirst(
                        "users",
                        connections.stream()
                            .filter(
                                link -> link.to().equals(system.id()) && !link.member().isEmpty())
                            .map(link -> Ids.owner(link.member()))
                            .distinct()
                            .toList(),
                        LISTED,
                        site::mention))
        .withFirst(
            "links",
            connections.stream().filter(link -> !link.to().startsWith(Connection.SYSTEM)).toList(),
            MOST_ROWS,
            link ->
                new Data()
                    .with("from", link.from())
                    .with("to", link.to())
                    .with("via", link.via())
                    .with("detail", link.detail())
                    .with("at", site.place(link.file(), link.line())));
  }

  private static Data modules(Materials site) {
    List<BuildModule> modules = site.codebase().modules();
    Map<String, Long> sizes =
        site.codebase().types().stream()
            .filter(CodeType::topLevel)
            .collect(Collectors.groupingBy(CodeType::module, Collectors.counting()));
    SortedMap<String, List<BuildModule>> users = new TreeMap<>();
    Map<String, Set<String>> versions = new HashMap<>();
    modules.forEach(
        module ->
            module
                .libraries()
                .forEach(
                    library -> {
                      users.computeIfAbsent(library.name(), key -> new ArrayList<>()).add(module);
                      versions
                          .computeIfAbsent(library.name(), key -> new TreeSet<>())
                          .addAll(
                              library.version().isEmpty() ? List.of() : List.of(library.version()));
                    }));
    return new Data()
        .with(
            "size",
            (modules.size() > 1
                    ? Prose.count(modules.size(), "module") + (users.isEmpty() ? "" : " and ")
                    : "")
                + (users.isEmpty() ? "" : Prose.count(users.size(), "library")))
        .with("diagram", site.gallery().named(Links.MODULES, "../"))
        .withFirst(
            "modules",
            modules.size() > 1 ? modules : List.of(),
            MOST_ROWS,
            module ->
                new Data()
                    .with("id", module.id())
                    .with("role", module.role() == Role.PRODUCTION ? "" : Prose.word(module.role()))
                    .with("about", Prose.firstSentence(module.description()))
                    .with(
                        "types",
                        sizes.containsKey(module.id())
                            ? Prose.number(sizes.getOrDefault(module.id(), 0L))
                            : "")
                    .withEach(
                        "domain",
                        site.atlas().domainOfModule(module.id()).stream().toList(),
                        Data::of)
                    .with("dependsOn", Prose.list(module.dependsOn(), LISTED))
                    .with(
                        "at",
                        site.place(
                            module.buildFile().isEmpty() ? module.path() : module.buildFile(), 0)))
        .withFirst(
            "libraries",
            users.entrySet(),
            2 * MOST_ROWS,
            library ->
                new Data()
                    .with("artifact", library.getKey().substring(library.getKey().indexOf(':') + 1))
                    .with(
                        "group",
                        library.getKey().substring(0, Math.max(0, library.getKey().indexOf(':'))))
                    .with(
                        "versions",
                        String.join(", ", versions.getOrDefault(library.getKey(), Set.of())))
                    .with(
                        "users",
                        Prose.list(
                            library.getValue().stream().map(BuildModule::id).distinct().toList(),
                            3)));
  }
}
