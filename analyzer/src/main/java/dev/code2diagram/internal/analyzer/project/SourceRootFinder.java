package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.SourceRole;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the source root and the module of each Java or Kotlin file. Where no build file declares a
 * module for a file, one is inferred from its folder and its package.
 */
final class SourceRootFinder {
  private static final Pattern SOURCE_SET =
      Pattern.compile("(?:.*?/)??src/[^/]+/(?:java[^/]*|kotlin|groovy|scala)(?=/|$)");
  private static final Pattern RESOURCES =
      Pattern.compile(
          "(^|/)src/(resources|[^/]+/(resources[^/]*|webapp|projects|templates|javadoc))(/|$)");
  private static final Pattern UNDER_TESTS = Pattern.compile("(^|/)tests?/");
  private static final Set<String> LAYOUT_FOLDERS =
      Set.of("src", "source", "sources", "java", "main", "test", "tests");

  private final Repository repository;
  private final Map<String, DeclaredModule> modules;
  private final Map<String, SourceRoot> declared = new HashMap<>();
  private final Map<String, Optional<SourceRoot>> byFolder = new HashMap<>();

  /** Starts from the declared modules by folder. Inferred modules are added to that map. */
  SourceRootFinder(Repository repository, Map<String, DeclaredModule> modules) {
    this.repository = repository;
    this.modules = modules;
    for (DeclaredModule module : modules.values()) {
      module.mainRoots.forEach(
          folder -> declare(new SourceRoot(folder, module, SourceRole.PRODUCTION)));
      module.testRoots.forEach(folder -> declare(new SourceRoot(folder, module, SourceRole.TEST)));
    }
  }

  /** Returns a file's source root, or nothing if the file is a resource, such as a template. */
  Optional<SourceRoot> of(String file) {
    if (RepoPaths.name(file).equals("module-info.java")) {
      return find(RepoPaths.parent(file), file);
    }
    return byFolder.computeIfAbsent(RepoPaths.parent(file), folder -> find(folder, file));
  }

  private void declare(SourceRoot root) {
    // When several modules compile one folder, the module around that folder owns it.
    declared.merge(
        root.folder(),
        root,
        (first, second) ->
            nearestModule(root.folder()).filter(second.module()::equals).isPresent()
                    && first.module() != second.module()
                ? second
                : first);
  }

  private Optional<SourceRoot> find(String folder, String file) {
    Optional<DeclaredModule> holder =
        nearestModule(folder)
            .filter(module -> !module.buildFile.isEmpty() || !module.mainRoots.isEmpty());
    Optional<SourceRoot> known =
        ancestors(folder).map(declared::get).filter(Objects::nonNull).findFirst();
    if (known.isPresent()
        && holder
            .map(module -> RepoPaths.within(module.folder, known.get().folder()))
            .orElse(true)) {
      return known;
    }
    String root = infer(folder, file);
    if (RESOURCES.matcher(root).find() || DeclaredModule.isTestData(projectFolder(root) + "/")) {
      return Optional.empty();
    }
    String project = projectFolder(root);
    boolean ownProject =
        holder.isEmpty()
            || (!project.equals(root) && project.length() > holder.get().folder.length());
    DeclaredModule module =
        ownProject
            ? modules.computeIfAbsent(project, key -> new DeclaredModule("", key, ""))
            : holder.orElseThrow();
    // Without a build file of its own, a project below a folder of tests is what those tests read.
    boolean isUnderTests =
        ownProject && module.buildFile.isEmpty() && UNDER_TESTS.matcher(project).find();
    return Optional.of(
        new SourceRoot(
            root,
            module,
            isUnderTests
                ? SourceRole.TEST
                : SourceRoleClassifier.ofSourceSet(RepoPaths.below(module.folder, root))));
  }

  private String infer(String folder, String file) {
    Matcher conventional = SOURCE_SET.matcher(folder);
    if (conventional.lookingAt()) {
      return conventional.group();
    }
    String packagePath = repository.packageOf(file).replace('.', '/');
    if (!folder.isEmpty() && packagePath.endsWith("/" + folder)) {
      // The repository is itself a package's folder.
      return "";
    }
    boolean mirrorsPackage = !packagePath.isEmpty() && ("/" + folder).endsWith("/" + packagePath);
    return mirrorsPackage
        ? folder.substring(0, Math.max(0, folder.length() - packagePath.length() - 1))
        : folder;
  }

  /**
   * Returns a source root without its conventional folders: {@code app} for {@code
   * app/src/main/java}.
   */
  private String projectFolder(String root) {
    List<String> segments = RepoPaths.segments(root);
    int end = segments.lastIndexOf("src");
    if (end < 0
        || (end < segments.size() - 1
            && isJavaModuleRoot(root)
            && !SOURCE_SET.matcher(root).matches()
            && !LAYOUT_FOLDERS.contains(RepoPaths.name(root)))) {
      end = segments.size();
      while (end > 0 && LAYOUT_FOLDERS.contains(segments.get(end - 1))) {
        end--;
      }
    }
    return String.join("/", segments.subList(0, end));
  }

  private boolean isJavaModuleRoot(String root) {
    return repository.hasFile(RepoPaths.join(root, "module-info.java"));
  }

  private Optional<DeclaredModule> nearestModule(String folder) {
    return ancestors(folder).map(modules::get).filter(Objects::nonNull).findFirst();
  }

  private static Stream<String> ancestors(String folder) {
    return Stream.concat(
        Stream.iterate(folder, path -> !path.isEmpty(), RepoPaths::parent), Stream.of(""));
  }
}
