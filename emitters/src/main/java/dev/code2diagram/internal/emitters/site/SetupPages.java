package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.LibraryUsers;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Setting;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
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

/**
 * Builds the two reference pages on what the code needs to run: its configuration, and its modules
 * and libraries.
 */
final class SetupPages {
  private static final int MOST_ROWS = 600;
  private static final int MOST_LISTED = 8;
  private static final int MOST_USERS = 3;

  private SetupPages() {}

  static List<SitePage> pages(PageContext site) {
    Behaviour behaviour = site.behaviour();
    List<BuildModule> modules = site.codebase().modules();
    List<SitePage> pages = new ArrayList<>();
    if (!behaviour.settings().isEmpty()) {
      pages.add(
          SitePage.inMenu(
              "Reference",
              "Configuration",
              OutputPaths.SETTINGS,
              "configuration",
              () -> settings(site)));
    }
    if (modules.size() > 1 || modules.stream().anyMatch(module -> !module.libraries().isEmpty())) {
      pages.add(
          SitePage.inMenu(
              "Reference",
              modules.size() > 1 ? "Modules and libraries" : "Libraries",
              OutputPaths.BUILD,
              "modules",
              () -> modules(site)));
    }
    return pages;
  }

  private static TemplateData settings(PageContext site) {
    Map<Boolean, List<Setting>> byUse =
        site.behaviour().settings().stream()
            .collect(Collectors.partitioningBy(setting -> setting.readAt().isEmpty()));
    Function<Setting, TemplateData> row = setting -> settingRow(site, setting);
    return new TemplateData()
        .with("incomplete", IncompleteLists.noticeOfSettings(site))
        .withFirst("read", byUse.getOrDefault(false, List.of()), MOST_ROWS / 2, row)
        .withFirst("unread", byUse.getOrDefault(true, List.of()), MOST_ROWS / 2, row);
  }

  static TemplateData settingRow(PageContext site, Setting setting) {
    Function<Evidence, TemplateData> reader =
        at ->
            site.named(at.member())
                .with("isFile", at.file().endsWith(site.guide().names.of(at.member())))
                .with("at", site.place(at.file(), at.line()));
    return new TemplateData()
        .with("key", setting.key())
        .with("deprecated", site.guide().isDeprecated(setting))
        .withEach(
            "meaning",
            site.guide().descriptionOf(setting).stream().toList(),
            quote ->
                TemplateData.prose(quote.text())
                    .with("from", site.document(quote.file(), quote.line(), quote.topic())))
        .with("defined", site.places(setting.definedAt()))
        .withFirst("readers", setting.readAt(), MOST_USERS, reader);
  }

  private static TemplateData modules(PageContext site) {
    List<BuildModule> modules = site.codebase().modules();
    Map<String, Long> sizes =
        site.codebase().types().stream()
            .filter(CodeType::topLevel)
            .collect(Collectors.groupingBy(CodeType::module, Collectors.counting()));
    SortedMap<String, List<BuildModule>> users = new TreeMap<>();
    Map<String, Set<String>> versions = new HashMap<>();
    for (BuildModule module : modules) {
      for (var library : module.libraries()) {
        users.computeIfAbsent(library.name(), key -> new ArrayList<>()).add(module);
        if (!library.version().isEmpty()) {
          versions.computeIfAbsent(library.name(), key -> new TreeSet<>()).add(library.version());
        }
      }
    }
    var importers = new LibraryUsers(site.index());
    List<TemplateData> imported = new ArrayList<>();
    List<TemplateData> unmatched = new ArrayList<>();
    Map<Domain, List<TemplateData>> unknown = new HashMap<>();
    users.forEach(
        (name, declaring) -> {
          LibraryUsers.Use use = importers.of(name);
          TemplateData row =
              libraryRow(name, versions.getOrDefault(name, Set.of()), declaring)
                  .with("purpose", use.purpose())
                  .withFirst("importers", use.types(), MOST_USERS, type -> importer(site, type));
          if (use.types().isEmpty()) {
            unmatched.add(row);
          } else if (use.purpose().isEmpty()) {
            site.index()
                .mainDomain(use.types())
                .ifPresent(
                    domain -> unknown.computeIfAbsent(domain, key -> new ArrayList<>()).add(row));
          } else {
            imported.add(row);
          }
        });
    return new TemplateData()
        .with("incomplete", IncompleteLists.notice(site, Diagnostic.Subject.DEPENDENCIES))
        .with("diagram", site.gallery().named(OutputPaths.MODULES, "../"))
        .withFirst(
            "modules",
            modules.size() > 1 ? modules : List.of(),
            MOST_ROWS,
            module -> moduleRow(site, module, sizes.getOrDefault(module.id(), 0L)))
        .withFirst("libraries", imported, 2 * MOST_ROWS, row -> row)
        .withFirst("unmatched", unmatched, 2 * MOST_ROWS, row -> row)
        .withEach(
            "importingDomains",
            site.codebase().domains().stream().filter(unknown::containsKey).toList(),
            domain ->
                TemplateData.of(domain)
                    .withList("imported", unknown.getOrDefault(domain, List.of())))
        .withAnyOf("hasAnyLibrary", "libraries", "importingDomains", "unmatched");
  }

  private static TemplateData moduleRow(PageContext site, BuildModule module, long types) {
    return new TemplateData()
        .with("id", module.id())
        .with("role", module.role() == SourceRole.PRODUCTION ? "" : English.word(module.role()))
        .with("about", English.firstSentence(module.description()))
        .with("types", types == 0 ? "" : English.number(types))
        .withEach(
            "domain", site.index().domainOfModule(module.id()).stream().toList(), TemplateData::of)
        .with("dependsOn", English.list(module.dependsOn(), MOST_LISTED))
        .with(
            "at", site.place(module.buildFile().isEmpty() ? module.path() : module.buildFile(), 0));
  }

  /** An import belongs to a file, which is the same as its type only where files hold one class. */
  private static TemplateData importer(PageContext site, CodeType type) {
    TemplateData link = site.named(type.id());
    return type.kind() != TypeKind.FILE && type.language().isOrganisedInFiles()
        ? link.with("name", type.file().replaceFirst(".*/(?=[^/]+/)", ""))
        : link;
  }

  private static TemplateData libraryRow(
      String name, Set<String> versions, List<BuildModule> users) {
    int colon = name.indexOf(':');
    return new TemplateData()
        .with("artifact", name.substring(colon + 1))
        .with("group", name.substring(0, Math.max(0, colon)))
        .with("versions", String.join(", ", versions))
        .with(
            "users",
            English.list(users.stream().map(BuildModule::id).distinct().toList(), MOST_USERS));
  }
}
