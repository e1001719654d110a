package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.DeploymentFileNames;
import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.SourceRole;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Gives access to settings, SQL scripts and other files that are not source code. Only files that
 * belong to production code and that the user has not excluded are offered.
 */
public final class ResourceFiles {
  private static final Pattern NOT_PRODUCTION =
      Pattern.compile("(?i)(^|/)(src/(it|\\w*test\\w*)|tests?|archetype-resources)/");

  private final Repository repository;
  private final PathFilter filter;
  private final Map<String, BuildModule> byPath = new HashMap<>();
  private final Map<String, Boolean> onlyDeploymentByFolder = new ConcurrentHashMap<>();

  public ResourceFiles(Repository repository, List<BuildModule> modules, List<String> excludes) {
    this.repository = repository;
    this.filter = new PathFilter(List.of(), excludes);
    // Java modules come first, so they own the resources of a folder that they share with a
    // package.
    modules.forEach(module -> byPath.putIfAbsent(module.path(), module));
  }

  /** Returns the files of such a name, except those that are only indexed for their deployment. */
  public List<String> named(Predicate<String> fileName) {
    return namedAnywhere(fileName).stream().filter(path -> !isOnlyForDeployment(path)).toList();
  }

  /** Returns the files of such a name, also those in places such as {@code build/docker}. */
  public List<String> namedAnywhere(Predicate<String> fileName) {
    return repository.paths().stream()
        .filter(path -> fileName.test(RepoPaths.name(path)))
        .filter(this::isWanted)
        .toList();
  }

  /** Returns the id of the nearest module around a file, or an empty string if there is none. */
  public String moduleOf(String path) {
    return holder(path).map(BuildModule::id).orElse("");
  }

  /** Returns the id of the module that has this id or this folder name. */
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

  /**
   * Returns the line of a module's build file that declares a library, or else the file's first
   * line.
   */
  public Evidence placeOf(Library library, BuildModule module) {
    String artifact =
        library
            .name()
            .substring(library.name().indexOf(':') + 1)
            .replace('_', '-')
            .toLowerCase(Locale.ROOT);
    List<String> lines =
        text(module.buildFile())
            .orElse("")
            .replace('_', '-')
            .toLowerCase(Locale.ROOT)
            .lines()
            .toList();
    Pattern word = Pattern.compile("(?<![\\w-])" + Pattern.quote(artifact) + "(?![\\w-])");
    int index =
        IntStream.range(0, lines.size())
            .filter(at -> word.matcher(lines.get(at)).find())
            .findFirst()
            .orElse(0);
    return new Evidence("", module.buildFile(), index + 1);
  }

  /** Returns the files in a folder and below it, without tests and vendored code. */
  public List<String> below(String folder) {
    return repository.paths().stream()
        .filter(
            path ->
                RepoPaths.within(folder, path)
                    && isWanted(path)
                    && !PathConventions.isVendored(path)
                    && !PathConventions.isTestFile(path))
        .toList();
  }

  /**
   * Returns a file's text, or an empty string if it cannot be read. Nothing is reported either way.
   */
  public String textIfReadable(String path) {
    return repository.withFreshLog().text(path, null).orElse("");
  }

  public DiagnosticLog diagnostics() {
    return repository.diagnostics();
  }

  /**
   * Returns a file's text, and puts any trouble with it into the given log instead of the model's.
   */
  public Optional<String> text(String path, DiagnosticLog log) {
    Repository quiet = repository.withFreshLog();
    Optional<String> text = quiet.text(path, null);
    quiet.diagnostics().diagnostics().forEach(log::add);
    return text;
  }

  /** Tells whether a file may be read. Unlike {@link #named}, this also accepts test files. */
  public boolean hasFile(String path) {
    return repository.hasFile(path) && filter.exclusionReason(path).isEmpty();
  }

  public boolean hasFolder(String path) {
    return repository.hasFolder(path);
  }

  private boolean isOnlyForDeployment(String path) {
    for (String folder = RepoPaths.parent(path);
        !folder.isEmpty();
        folder = RepoPaths.parent(folder)) {
      if (DeploymentFileNames.isSearchedFolder(RepoPaths.name(folder))
          && onlyDeploymentByFolder.computeIfAbsent(folder, this::holdsOnlyDeploymentFiles)) {
        return true;
      }
    }
    return RepoPaths.name(path).startsWith(".");
  }

  private boolean holdsOnlyDeploymentFiles(String folder) {
    return repository.paths().stream()
        .filter(path -> RepoPaths.within(folder, path))
        .allMatch(path -> DeploymentFileNames.mayDescribeDeployment(RepoPaths.name(path)));
  }

  private boolean isWanted(String path) {
    Optional<BuildModule> module = holder(path);
    // The root of a workspace has no product code, but it holds the product's deployment files.
    return module
            .map(found -> found.role() == SourceRole.PRODUCTION || found.path().equals("."))
            .orElse(true)
        && !NOT_PRODUCTION
            .matcher(RepoPaths.below(module.map(BuildModule::path).orElse(""), path))
            .find()
        && filter.exclusionReason(path).isEmpty();
  }

  private Optional<BuildModule> holder(String path) {
    String folder = RepoPaths.parent(path);
    BuildModule module = byPath.get(RepoPaths.display(folder));
    return module != null || folder.isEmpty() ? Optional.ofNullable(module) : holder(folder);
  }
}
