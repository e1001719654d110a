package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.project.SourceRoleClassifier;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads what a project or a file is for from its path. */
final class Purposes {
  private static final Pattern TEST =
      Pattern.compile(
          String.join(
              "|",
              "(^|/)(tests?|__tests__|__mocks__|testdata|e2e(-\\w+)?|cypress|fixtures|fuzz)/",
              "(^|/)((mocks|specs?)/.*|setupTests)\\.[jt]sx?$",
              "[.-](test|spec|stories|cy)(-d)?\\.[cm]?[jt]sx?$",
              "(^|/)(testing|testutils?|(test)?mocks?)/.*\\.go$",
              "(^|/)(test_[^/]*|conftest|tests)\\.(py|rs)$",
              "_test\\.(py|go)$"));
  private static final Pattern BUILD =
      Pattern.compile(
          "(scripts?|tools|webpack|xtask)/.*|build/.*(?<!\\.go)|[^/]*(\\.conf(ig)?(\\.\\w+)?\\.[cm]?[jt]s|(gulp|Grunt)file\\.js)|(setup|noxfile)\\.py|build\\.rs");
  private static final Set<String> OF_A_WEBSITE = Set.of("website", "www", "site", "benches");
  private static final Pattern EXAMPLE = Pattern.compile("(^|/)_?examples?/");
  private static final Pattern CHORES =
      Pattern.compile("(^|[/-])(release|tools|scripts|docker|ci|dev|deploy|hack)$");

  private static final int MOST_STRAYS = 5;
  private static final double SHARE_OF_STRAYS = 0.05;

  private Purposes() {}

  static boolean isTest(String path) {
    return TEST.matcher(path).find();
  }

  static SourceRole ofProject(Project project) {
    return project.language == Language.PYTHON && CHORES.matcher(project.folder).find()
        ? SourceRole.BUILD
        : ofFolders(RepoPaths.segments(project.folder));
  }

  static SourceRole ofFile(Repository repository, String path, Project project) {
    String inside = RepoPaths.below(project.folder, path);
    if (isTest(path)) {
      return SourceRole.TEST;
    } else if (BUILD.matcher(inside).matches() || isBesideThePackage(repository, inside, project)) {
      return SourceRole.BUILD;
    } else if (project.role != SourceRole.PRODUCTION || !inside.contains("/")) {
      return project.role;
    }
    return EXAMPLE.matcher(inside).find() && project.language == Language.GO
        ? SourceRole.EXAMPLE
        : ofFolders(RepoPaths.segments(inside).subList(0, 1));
  }

  /** A folder of loose Python scripts next to the package that the distribution is named after. */
  private static boolean isBesideThePackage(Repository repository, String inside, Project project) {
    Predicate<String> isPackage =
        folder -> repository.hasFile(RepoPaths.join(project.folder, folder + "/__init__.py"));
    String own = project.name.replace('-', '_');
    String top = RepoPaths.segments(inside).get(0);
    return project.language == Language.PYTHON
        && inside.contains("/")
        && (isPackage.test(own) || isPackage.test("src/" + own))
        && !top.equals("src")
        && !isPackage.test(top)
        && ofFolders(List.of(top)) == SourceRole.PRODUCTION;
  }

  private static SourceRole ofFolders(List<String> folders) {
    List<String> words =
        folders.stream()
            .flatMap(
                folder ->
                    Words.lowerCase(folder).stream().skip(Math.max(0, Words.of(folder).size() - 1)))
            .toList();
    return Collections.disjoint(words, OF_A_WEBSITE)
        ? SourceRoleClassifier.ofWords(words)
        : words.contains("benches") ? SourceRole.BENCHMARK : SourceRole.EXAMPLE;
  }

  /**
   * A few loose files at the top of a workspace, or in no package at all, only help to build it,
   * unless they serve routes. A project without production code is for the build too.
   */
  static List<Source> withStraysAside(List<Source> sources) {
    Map<Project, List<Source>> production =
        sources.stream()
            .filter(file -> file.role == SourceRole.PRODUCTION)
            .collect(Collectors.groupingBy(file -> file.project));
    int all = production.values().stream().mapToInt(List::size).sum();
    for (Project project : sources.stream().map(file -> file.project).distinct().toList()) {
      List<Source> own = production.getOrDefault(project, List.of());
      boolean isStray =
          isAroundOthers(project)
              && own.size() <= MOST_STRAYS
              && own.size() < SHARE_OF_STRAYS * all
              && own.stream()
                  .flatMap(file -> file.facts.web().stream())
                  .noneMatch(web -> web.kind() == Facts.Web.Kind.ROUTE);
      if (project.role == SourceRole.PRODUCTION && (own.isEmpty() || isStray)) {
        project.role = SourceRole.BUILD;
      }
    }
    return sources.stream()
        .map(
            file ->
                file.role == SourceRole.PRODUCTION && file.project.role == SourceRole.BUILD
                    ? new Source(file.path, file.project, SourceRole.BUILD, file.facts)
                    : file)
        .toList();
  }

  private static boolean isAroundOthers(Project project) {
    return project.manifestFile.isEmpty()
        || (project.language == Language.SCRIPT && project.folder.isEmpty())
        || (project.language == Language.RUST && project.name.isEmpty())
        || project.manifest.at("/tool/uv").has("workspace");
  }
}
