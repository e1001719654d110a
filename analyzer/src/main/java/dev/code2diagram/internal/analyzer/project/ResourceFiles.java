package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.SourceRole;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The files beside the sources that belong to production code and that the user has not excluded.
 */
public final class ResourceFiles {
  private static final Pattern NOT_PRODUCTION =
      Pattern.compile("(?i)(^|/)(src/(it|\\w*test\\w*)|tests?|archetype-resources)/");

  private final Repository repository;
  private final PathFilter filter;
  private final Map<String, BuildModule> byPath = new HashMap<>();

  public ResourceFiles(Repository repository, List<BuildModule> modules, List<String> excludes) {
    this.repository = repository;
    this.filter = new PathFilter(List.of(), excludes);
    modules.forEach(module -> byPath.put(module.path(), module));
  }

  public List<String> named(Predicate<String> fileName) {
    return repository.paths().stream()
        .filter(path -> fileName.test(RepoPaths.name(path)))
        .filter(this::isWanted)
        .toList();
  }

  /** The id of the nearest module; empty when none holds the file. */
  public String moduleOf(String path) {
    return holder(path).map(BuildModule::id).orElse("");
  }

  /** The id of the module that has this id or folder name. */
  public Optional<String> moduleNamed(String name) {
    return byPath.values().stream()
        .filter(module -> module.id().equals(name) || RepoPaths.name(module.path()).equals(name))
        .map(BuildModule::id)
        .sorted()
        .findFirst();
  }

  public Optional<String> text(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".xml")
        ? repository.xml(path)
        : repository.text(path, null);
  }

  public DiagnosticLog findings() {
    return repository.findings();
  }

  private boolean isWanted(String path) {
    Optional<BuildModule> module = holder(path);
    return module.map(found -> found.role() == SourceRole.PRODUCTION).orElse(true)
        && !NOT_PRODUCTION
            .matcher(RepoPaths.below(module.map(BuildModule::path).orElse(""), path))
            .find()
        && filter.objection(path).isEmpty();
  }

  private Optional<BuildModule> holder(String path) {
    String folder = RepoPaths.parent(path);
    BuildModule module = byPath.get(RepoPaths.display(folder));
    return module != null || folder.isEmpty() ? Optional.ofNullable(module) : holder(folder);
  }
}
