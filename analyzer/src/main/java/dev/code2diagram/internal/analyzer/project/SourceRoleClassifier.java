package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether a module or file is production code, a test, an example, a benchmark or part of
 * the build. It goes by the names of modules and folders and by what depends on what, and never by
 * package names.
 */
final class SourceRoleClassifier {
  /**
   * These words name a role only at the end of a name; "it-assets" and "docs-service" are products.
   */
  private static final Set<String> ONLY_AT_THE_END =
      PathConventions.words("it its doc docs documentation");

  private static final Set<String> HELPER_WORDS =
      PathConventions.words("common commons shared util utils base");
  private static final Set<String> WEBSITE_WORDS = PathConventions.words("website www site");

  /** The modules inside a documentation site hold the code that its pages show. */
  private static final Pattern DOCUMENTATION_SITE =
      Pattern.compile("(^|/)(docs?|documentation)[-_]?(web)?site/");

  /** A module that bundles everything may depend on integration tests, which still are tests. */
  private static final Pattern INTEGRATION_TESTS = Pattern.compile("[-/]its?$");

  /** Matches a source set of programs that write the product's code. */
  private static final Pattern GENERATOR_SOURCE_SET =
      Pattern.compile("(?i)src/(\\w*poet|code-?gen|generators?|tool(s|ing)?)/.*");

  private static final Set<String> BENCHMARK_HARNESSES =
      Set.of("org.openjdk.jmh:jmh-core", "com.google.caliper:caliper");
  private static final int MOST_LIBRARIES_OF_A_BENCHMARK = 4;

  /** Up to this many files at the top of a workspace may be mere build helpers. */
  private static final int MOST_LOOSE_FILES = 5;

  /** Loose files count as build helpers only below this share of all production files. */
  private static final double LARGEST_SHARE_OF_LOOSE_FILES = 0.05;

  private SourceRoleClassifier() {}

  /**
   * Gives a first role to modules that have no source sets, so that their files can be selected. A
   * crate, Go module or Python distribution that production code needs is production code too. An
   * npm package with development dependencies may need a module only for those, so it promotes
   * none.
   */
  static void guessRoles(Collection<DeclaredModule> modules) {
    List<DeclaredModule> needed = new ArrayList<>();
    for (DeclaredModule module : modules) {
      if (!module.isOnJvm()) {
        module.role =
            module.buildLogic ? SourceRole.BUILD : ofFolders(RepoPaths.segments(module.folder));
      }
      if (module.role == SourceRole.PRODUCTION && !module.manifest.has("devDependencies")) {
        needed.addAll(module.importableModules.values());
      }
    }
    needed.forEach(module -> module.role = SourceRole.PRODUCTION);
    for (DeclaredModule module : modules) {
      module.role =
          module.isOnJvm() ? module.role : HelperModules.roleByNature(module).orElse(module.role);
    }
  }

  /**
   * Returns the role of a source set, such as {@code src/test/java}, from its path in its module.
   */
  static SourceRole ofSourceSet(String pathInModule) {
    return GENERATOR_SOURCE_SET.matcher(pathInModule).matches()
        ? SourceRole.BUILD
        : PathConventions.roleNamedBy(Words.lowerCase(pathInModule));
  }

  /** Returns the role of a file in a module that has no source sets. */
  static SourceRole ofFile(Repository repository, String path, DeclaredModule module) {
    String inside = RepoPaths.below(module.folder, path);
    if (PathConventions.isTestFile(path)) {
      return SourceRole.TEST;
    } else if (PathConventions.isBuildScript(inside)
        || isBesidePythonPackage(repository, inside, module)
        || isScriptOfAFrontEnd(repository, path)) {
      return SourceRole.BUILD;
    } else if (module.role != SourceRole.PRODUCTION || !inside.contains("/")) {
      return module.role;
    }
    return PathConventions.isNestedExample(inside)
        ? SourceRole.EXAMPLE
        : ofFolders(RepoPaths.segments(inside).subList(0, 1));
  }

  /**
   * A Python file beside the manifest of a nested npm package, and in no package of its own, helps
   * to build that one.
   */
  private static boolean isScriptOfAFrontEnd(Repository repository, String path) {
    String folder = RepoPaths.parent(path);
    return path.endsWith(".py")
        && !folder.isEmpty()
        && repository.hasFile(folder + "/package.json")
        && Stream.of("__init__.py", "requirements.txt", "pyproject.toml")
            .noneMatch(name -> repository.hasFile(folder + "/" + name));
  }

  /** Gives every module its final role, now that it is known which files each one has. */
  static void settleRoles(
      Repository repository,
      Map<String, DeclaredModule> jvmModules,
      Map<String, SourceRoot> sources) {
    Map<DeclaredModule, List<String>> productionFiles = productionFiles(sources);
    boolean hasJvmCode = sources.values().stream().anyMatch(root -> root.module().isOnJvm());
    if (!hasJvmCode && productionFiles.isEmpty()) {
      promoteExamples(sources);
      productionFiles = productionFiles(sources);
    }
    settleJvmRoles(jvmModules, productionFiles.keySet());
    HelperModules.demoteUnused(repository, productionFiles);
    productionFiles.keySet().removeIf(DeclaredModule::isOnJvm);
    int total = productionFiles.values().stream().mapToInt(List::size).sum();
    for (DeclaredModule module :
        sources.values().stream().map(SourceRoot::module).distinct().toList()) {
      List<String> files = productionFiles.getOrDefault(module, List.of());
      if (!module.isOnJvm()
          && module.role == SourceRole.PRODUCTION
          && (files.isEmpty() || areLooseHelpers(repository, module, files, total))) {
        module.role = SourceRole.BUILD;
      }
    }
  }

  private static Map<DeclaredModule, List<String>> productionFiles(
      Map<String, SourceRoot> sources) {
    Map<DeclaredModule, List<String>> files = new LinkedHashMap<>();
    sources.forEach(
        (path, root) -> {
          if (root.role() == SourceRole.PRODUCTION) {
            files.computeIfAbsent(root.module(), module -> new ArrayList<>()).add(path);
          }
        });
    return files;
  }

  /** In a repository that has nothing but examples, the examples are the system. */
  private static void promoteExamples(Map<String, SourceRoot> sources) {
    sources.values().forEach(root -> root.module().role = SourceRole.PRODUCTION);
    sources.replaceAll(
        (path, root) ->
            root.role() == SourceRole.TEST
                ? root
                : new SourceRoot(root.folder(), root.module(), SourceRole.PRODUCTION));
  }

  private static void settleJvmRoles(
      Map<String, DeclaredModule> modules, Set<DeclaredModule> withMainSources) {
    // In a project that is itself called "shop-demo", the word "demo" says nothing about a module.
    DeclaredModule root = modules.get("");
    List<String> projectWords =
        root == null || root.buildFile.isEmpty() ? List.of() : Words.lowerCase(root.name);
    modules.values().forEach(module -> module.role = ofJvmModule(module, projectWords));
    Deque<DeclaredModule> production = new ArrayDeque<>(withMainSources);
    production.removeIf(module -> !module.isOnJvm() || module.role != SourceRole.PRODUCTION);

    // When nothing but helpers would be left, the "demos" are the system.
    if (production.stream()
        .noneMatch(module -> Collections.disjoint(HELPER_WORDS, Words.lowerCase(module.folder)))) {
      for (DeclaredModule module : modules.values()) {
        if (module.role == SourceRole.EXAMPLE
            || (production.isEmpty() && module.role != SourceRole.BUILD)) {
          module.role = SourceRole.PRODUCTION;
        }
      }
    }

    // Whatever production code is built on is production code, whatever it is called.
    while (!production.isEmpty()) {
      for (String folder : production.poll().dependsOn) {
        DeclaredModule needed = modules.get(folder);
        if (needed != null
            && needed.role != SourceRole.PRODUCTION
            && !INTEGRATION_TESTS.matcher(folder).find()
            && HelperModules.roleByNature(needed).isEmpty()) {
          needed.role = SourceRole.PRODUCTION;
          production.add(needed);
        }
      }
    }
  }

  private static SourceRole ofJvmModule(DeclaredModule module, List<String> projectWords) {
    if (module.buildLogic || PathConventions.isBuildLogic(module.folder)) {
      return SourceRole.BUILD;
    } else if (module.folder.isEmpty()) {
      return SourceRole.PRODUCTION;
    } else if (DOCUMENTATION_SITE.matcher(module.folder).find()) {
      return SourceRole.EXAMPLE;
    } else if (isBuiltOnBenchmarkHarness(module)) {
      return SourceRole.BENCHMARK;
    }
    String names = module.folder + "/" + module.name + "/";
    List<String> words = new ArrayList<>(Words.lowerCase(names));
    words.removeAll(projectWords);
    words.removeIf(
        word ->
            ONLY_AT_THE_END.contains(word) && !names.toLowerCase(Locale.ROOT).contains(word + "/"));
    return HelperModules.roleByNature(module).orElseGet(() -> PathConventions.roleNamedBy(words));
  }

  private static boolean isBuiltOnBenchmarkHarness(DeclaredModule module) {
    return module.libraries.size() <= MOST_LIBRARIES_OF_A_BENCHMARK
        && module.libraries.stream()
            .anyMatch(library -> BENCHMARK_HARNESSES.contains(library.name()));
  }

  /** Only the last word of each folder's name counts, so "test-runner" is a product. */
  private static SourceRole ofFolders(List<String> folders) {
    List<String> lastWords = new ArrayList<>();
    for (String folder : folders) {
      List<String> words = Words.lowerCase(folder);
      lastWords.addAll(words.subList(Math.max(0, words.size() - 1), words.size()));
    }
    if (lastWords.contains("benches")) {
      return SourceRole.BENCHMARK;
    }
    return Collections.disjoint(lastWords, WEBSITE_WORDS)
        ? PathConventions.roleNamedBy(lastWords)
        : SourceRole.EXAMPLE;
  }

  /** Tells whether a file is in a folder of loose scripts next to a distribution's own package. */
  private static boolean isBesidePythonPackage(
      Repository repository, String inside, DeclaredModule module) {
    Predicate<String> isPackage =
        folder -> repository.hasFile(RepoPaths.join(module.folder, folder + "/__init__.py"));
    String ownPackage = module.name.replace('-', '_');
    String topFolder = RepoPaths.segments(inside).get(0);
    return inside.endsWith(".py")
        && inside.contains("/")
        && (isPackage.test(ownPackage) || isPackage.test("src/" + ownPackage))
        && !topFolder.equals("src")
        && !isPackage.test(topFolder)
        && ofFolders(List.of(topFolder)) == SourceRole.PRODUCTION;
  }

  /**
   * A few files at the top of a workspace, or in no package at all, only help to build it, unless
   * they use a web framework and so are a server.
   */
  private static boolean areLooseHelpers(
      Repository repository, DeclaredModule module, List<String> files, int total) {
    return (module.buildFile.isEmpty() || module.isWorkspaceRoot)
        && files.size() <= MOST_LOOSE_FILES
        && files.size() < LARGEST_SHARE_OF_LOOSE_FILES * total
        && files.stream()
            .noneMatch(
                file -> Technologies.importsWebFramework(repository.text(file, null).orElse("")));
  }
}
