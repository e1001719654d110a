package dev.code2diagram.internal.analyzer.polyglot;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.layout.Roles;
import dev.code2diagram.internal.model.Role;
import dev.code2diagram.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which files are read and what they are for, and notes why the others are not. */
final class Selection {
  private static final Pattern VENDORED =
      Pattern.compile(
          "(^|/)(vendor|_vendor|vendored|third[-_]?party|bower_components|site-packages|venv|dist|coverage)/|[.-](min|bundle)\\.js$");
  private static final Pattern SERVED =
      Pattern.compile(
          "(^|/)(resources|static|public|assets|webapp|templates)/.*\\.js$|(^|/)static/.*\\.ts$");
  private static final Pattern TEST =
      Pattern.compile(
          "(^|/)(tests?|__tests__|__mocks__|testdata|e2e(-\\w+)?|cypress|fixtures|fuzz)/|(^|/)(mocks|specs?)/.*\\.[jt]sx?$|(^|/)(testing|testutils?|(test)?mocks?)/.*\\.go$|(^|/)setupTests\\.\\w+$|(^|/)(test_[^/]*|conftest|tests)\\.(py|rs)$|_test\\.(py|go)$|[.-](test|spec|stories|cy)(-d)?\\.[cm]?[jt]sx?$");
  private static final Pattern BUILD =
      Pattern.compile(
          "(scripts?|tools|webpack|build|xtask)/.*|[^/]*(\\.conf(ig)?(\\.\\w+)?\\.[cm]?[jt]s|(gulp|Grunt)file\\.js)|(setup|noxfile)\\.py|build\\.rs");
  private static final Set<String> OF_A_WEBSITE = Set.of("website", "www", "site", "benches");

  private static final Pattern EXAMPLE = Pattern.compile("(^|/)_?examples?/");
  private static final Pattern CHORES =
      Pattern.compile("(^|[/-])(release|tools|scripts|docker|ci|dev|deploy|hack)$");
  private static final int MOST_STRAYS = 5;
  private static final double SHARE_OF_STRAYS = 0.05;

  /** A file to read. */
  record Chosen(String path, Project project, Role role) {}

  private final Repository repository;
  private final Map<Language, Map<String, Project>> projects = new EnumMap<>(Language.class);

  Selection(Repository repository) {
    this.repository = repository;
  }

  /** Beside Java or Kotlin, a script that no manifest claims is a helper or a page's asset. */
  List<Chosen> of(List<String> paths, PathFilter filter, boolean includeTests, boolean hasJvmCode) {
    List<Chosen> chosen = new ArrayList<>();
    for (String path : paths) {
      Language language = Language.of(path).orElseThrow();
      Project project = projectOf(path, language);
      String inside = RepoPaths.below(project.folder, path);
      Role role = roleOf(path, project);
      Optional<String> objection =
          filter
              .objection(path)
              .or(
                  () ->
                      VENDORED.matcher(path).find()
                          ? Optional.of("vendored or bundled code")
                          : Optional.empty())
              .or(
                  () ->
                      (hasJvmCode && project.manifestFile.isEmpty())
                              || (SERVED.matcher(inside).find()
                                  && (hasJvmCode || !inside.startsWith("src/")))
                          ? Optional.of(language.title + " outside any package, or served as it is")
                          : Optional.empty())
              .or(
                  () ->
                      role == Role.TEST && !includeTests
                          ? Optional.of("test code (--include-tests reads it)")
                          : Optional.empty());
      objection.ifPresentOrElse(
          reason -> repository.findings().skipFile(path, reason),
          () -> chosen.add(new Chosen(path, project, role)));
    }
    setStraysAside(chosen);
    // When nothing else is there, the examples are the system.
    if (!hasJvmCode && chosen.stream().noneMatch(file -> file.role() == Role.PRODUCTION)) {
      chosen.replaceAll(
          file ->
              file.role() == Role.TEST
                  ? file
                  : new Chosen(file.path(), file.project(), Role.PRODUCTION));
      chosen.forEach(file -> file.project().role = Role.PRODUCTION);
    }
    return chosen;
  }

  private Role roleOf(String path, Project project) {
    String inside = RepoPaths.below(project.folder, path);
    if (TEST.matcher(path).find()) {
      return Role.TEST;
    } else if (BUILD.matcher(inside).matches() || isBesideThePackage(inside, project)) {
      return Role.BUILD;
    } else if (project.role != Role.PRODUCTION || !inside.contains("/")) {
      return project.role;
    }
    return EXAMPLE.matcher(inside).find() && project.language == Language.GO
        ? Role.EXAMPLE
        : ofFolders(RepoPaths.segments(inside).subList(0, 1));
  }

  /** A folder of loose Python scripts next to the package that the distribution is named after. */
  private boolean isBesideThePackage(String inside, Project project) {
    Predicate<String> isPackage =
        folder -> repository.hasFile(RepoPaths.join(project.folder, folder + "/__init__.py"));
    String own = project.name.replace('-', '_');
    String top = RepoPaths.segments(inside).get(0);
    return project.language == Language.PYTHON
        && inside.contains("/")
        && (isPackage.test(own) || isPackage.test("src/" + own))
        && !top.equals("src")
        && !isPackage.test(top)
        && ofFolders(List.of(top)) == Role.PRODUCTION;
  }

  /**
   * A few loose files at the top of a workspace, or in no package at all, only help to build it.
   */
  private static void setStraysAside(List<Chosen> chosen) {
    Map<Project, Long> sizes =
        chosen.stream()
            .filter(file -> file.role() == Role.PRODUCTION)
            .collect(Collectors.groupingBy(Chosen::project, Collectors.counting()));
    long all = sizes.values().stream().mapToLong(Long::longValue).sum();
    sizes.forEach(
        (project, size) -> {
          boolean isAround =
              project.manifestFile.isEmpty()
                  || (project.language == Language.SCRIPT && project.folder.isEmpty())
                  || (project.language == Language.RUST && project.name.isEmpty())
                  || project.manifest.at("/tool/uv").has("workspace");
          if (isAround && size <= MOST_STRAYS && size < SHARE_OF_STRAYS * all) {
            project.role = Role.BUILD;
          }
        });
    chosen.stream()
        .map(Chosen::project)
        .filter(project -> project.role == Role.PRODUCTION && !sizes.containsKey(project))
        .forEach(project -> project.role = Role.BUILD);
    chosen.replaceAll(
        file ->
            file.role() == Role.PRODUCTION
                ? new Chosen(file.path(), file.project(), file.project().role)
                : file);
  }

  private Project projectOf(String path, Language language) {
    Map<String, Project> known =
        projects.computeIfAbsent(
            language,
            key -> {
              Map<String, Project> read =
                  Manifests.read(
                      repository,
                      language,
                      file -> !VENDORED.matcher(file).find() && !TEST.matcher(file).find());
              read.values()
                  .forEach(
                      project ->
                          project.role =
                              language == Language.PYTHON && CHORES.matcher(project.folder).find()
                                  ? Role.BUILD
                                  : ofFolders(RepoPaths.segments(project.folder)));
              read.values().stream()
                  .filter(project -> project.role == Role.PRODUCTION && language != Language.SCRIPT)
                  .toList()
                  .forEach(
                      project ->
                          project
                              .neighbours
                              .values()
                              .forEach(needed -> needed.role = Role.PRODUCTION));
              return read;
            });
    return Stream.iterate(RepoPaths.parent(path), folder -> !folder.isEmpty(), RepoPaths::parent)
        .map(known::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(
            () ->
                known.computeIfAbsent(
                    "", root -> new Project(language, "", "", MissingNode.getInstance())));
  }

  private static Role ofFolders(List<String> folders) {
    List<String> words =
        folders.stream()
            .flatMap(
                folder ->
                    Words.lowerCase(folder).stream().skip(Math.max(0, Words.of(folder).size() - 1)))
            .toList();
    return Collections.disjoint(words, OF_A_WEBSITE)
        ? Roles.ofWords(words)
        : words.contains("benches") ? Role.BENCHMARK : Role.EXAMPLE;
  }
}
