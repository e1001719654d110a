package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Technologies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Decides which source files are read, and records why the others are not. */
final class SourceSelection {
  private static final String TEST_CODE = "test code (--include-tests reads it)";

  /** A JavaScript file with a longer line than this was minified or bundled by a tool. */
  private static final int LONGEST_WRITTEN_LINE = 5000;

  /**
   * Common languages that are not read, by file extension. The coverage page counts their files.
   */
  private static final Map<String, String> UNREAD_LANGUAGES =
      Map.ofEntries(
          Map.entry("scala", "Scala"),
          Map.entry("groovy", "Groovy"),
          Map.entry("clj", "Clojure"),
          Map.entry("dart", "Dart"),
          Map.entry("c", "C"),
          Map.entry("cpp", "C++"),
          Map.entry("cc", "C++"),
          Map.entry("cs", "C#"),
          Map.entry("rb", "Ruby"),
          Map.entry("php", "PHP"),
          Map.entry("swift", "Swift"));

  private final Repository repository;
  private final DeclaredModules modules;
  private final ModuleInfoReader moduleInfos;
  private final PathFilter filter;
  private final boolean includeTests;
  private final SourceRootFinder jvmRoots;
  private final CopiedScripts copiedScripts;
  private final CopiedPackages copiedPackages;
  private final SortedMap<String, SourceRoot> selected = new TreeMap<>();

  SourceSelection(
      Repository repository,
      DeclaredModules modules,
      ModuleInfoReader moduleInfos,
      PathFilter filter,
      boolean includeTests) {
    this.repository = repository;
    this.modules = modules;
    this.moduleInfos = moduleInfos;
    this.filter = filter;
    this.includeTests = includeTests;
    this.jvmRoots = new SourceRootFinder(repository, modules.onJvm());
    this.copiedScripts = new CopiedScripts(repository);
    this.copiedPackages = new CopiedPackages(repository);
  }

  /** Returns the paths of the files to read, each with its source root. */
  SortedMap<String, SourceRoot> select() {
    List<String> outsideJvm = new ArrayList<>();
    for (String path : repository.paths()) {
      boolean isSource = Language.isSource(path);
      String extension = path.substring(path.lastIndexOf('.') + 1);
      String unread = isSource ? null : UNREAD_LANGUAGES.get(extension);
      if (unread == null && !isSource) {
        continue;
      }
      Optional<String> objection = filter.exclusionReason(path);
      if (objection.isPresent() || unread != null) {
        skip(path, objection.orElse(unread + ", which is not read"));
      } else if (Language.isJvmSource(path)) {
        selectInSourceSet(path);
      } else {
        outsideJvm.add(path);
      }
    }
    boolean hasJvmCode = !selected.isEmpty();
    outsideJvm.forEach(path -> selectInPackage(path, hasJvmCode));
    for (String option : filter.matchingNone(repository.paths())) {
      repository.diagnostics().warn(".", 0, option + " matches no file");
    }
    return selected;
  }

  private void selectInSourceSet(String path) {
    SourceRoot root = jvmRoots.of(path).orElse(null);
    if (root == null) {
      skip(path, "resource or test data");
    } else if (root.role() == SourceRole.TEST && !includeTests) {
      skip(path, TEST_CODE);
    } else if (root.module()
        .programsOfTheBuild
        .contains(
            RepoPaths.below(root.folder(), path).replaceFirst("\\.\\w+$", "").replace('/', '.'))) {
      selected.put(path, new SourceRoot(root.folder(), root.module(), SourceRole.BUILD));
    } else if (!RepoPaths.name(path).equals("module-info.java")) {
      selected.put(path, root);
    } else if (root.role() == SourceRole.PRODUCTION) {
      moduleInfos.read(path, root.module());
    }
  }

  /** Beside Java or Kotlin, a script that no manifest claims is a helper or a web page's asset. */
  private void selectInPackage(String path, boolean hasJvmCode) {
    LanguageTraits language = Language.of(path).orElseThrow().traits();
    DeclaredModule module = modules.around(path, language.platform());
    String inside = RepoPaths.below(module.folder, path);
    SourceRole role = SourceRoleClassifier.ofFile(repository, path, module);
    boolean isUnclaimed = hasJvmCode && module.buildFile.isEmpty();
    boolean isAsset =
        PathConventions.isServedAsIs(inside)
            && (hasJvmCode || module.buildFile.isEmpty() || !inside.startsWith("src/"));
    if (PathConventions.isVendored(path) || copiedPackages.contains(path)) {
      skip(path, "vendored or bundled code");
    } else if (PathConventions.isIgnoredByGo(inside) || isLeftOutOfGoBuilds(path)) {
      skip(path, "ignored by the go command");
    } else if (isUnclaimed || isAsset) {
      String name = language.canRunInBrowser() ? "TypeScript and JavaScript" : language.name();
      boolean hasRoutes =
          !isAsset && Technologies.importsWebFramework(repository.text(path, null).orElse(""));
      skip(
          path,
          name
              + " outside any package, "
              + (hasRoutes ? "with routes that are left out" : "or served as it is"));
    } else if (role == SourceRole.TEST && !includeTests) {
      skip(path, TEST_CODE);
    } else if (isMinified(path) || copiedScripts.contains(path)) {
      skip(path, "vendored or bundled code");
    } else {
      selected.put(path, new SourceRoot(module.folder, module, role));
    }
  }

  /**
   * Generators that are run by hand keep themselves out of their package with a build constraint.
   */
  private boolean isLeftOutOfGoBuilds(String path) {
    return path.endsWith(".go")
        && repository
            .text(path, null)
            .orElse("")
            .lines()
            .takeWhile(line -> !line.startsWith("package "))
            .anyMatch(line -> line.strip().equals("//go:build ignore"));
  }

  private boolean isMinified(String path) {
    return path.endsWith("js")
        && repository
            .attributes(path)
            .filter(file -> file.size() > LONGEST_WRITTEN_LINE)
            .isPresent()
        && repository
            .text(path, null)
            .orElse("")
            .lines()
            .anyMatch(line -> line.length() > LONGEST_WRITTEN_LINE);
  }

  private void skip(String path, String reason) {
    repository.diagnostics().skipFile(path, reason);
  }
}
