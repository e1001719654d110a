package dev.code2diagram.internal.analyzer.polyglot;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.SourceRole;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which files are read and what they are for, and notes why the others are not. */
final class Selection {
  private static final Pattern VENDORED =
      Pattern.compile(
          "(^|/)(vendor|_vendor|vendored|third[-_]?party|bower_components|site-packages|venv)/|(^|/)(dist|coverage)/(.*\\.[cm]?[jt]sx?|(.*/)?package\\.json)$|[.-](min|bundle)\\.js$");
  private static final Pattern SERVED =
      Pattern.compile(
          "(^|/)(resources|static|public|assets|webapp|templates)/.*\\.js$|(^|/)static/.*\\.ts$");

  /** A file to read. */
  record Chosen(String path, Project project, SourceRole role) {}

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
      SourceRole role = Purposes.ofFile(repository, path, project);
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
                      role == SourceRole.TEST && !includeTests
                          ? Optional.of("test code (--include-tests reads it)")
                          : Optional.empty());
      objection.ifPresentOrElse(
          reason -> repository.findings().skipFile(path, reason),
          () -> chosen.add(new Chosen(path, project, role)));
    }

    // When nothing else is there, the examples are the system.
    if (!hasJvmCode && chosen.stream().noneMatch(file -> file.role() == SourceRole.PRODUCTION)) {
      chosen.replaceAll(
          file ->
              file.role() == SourceRole.TEST
                  ? file
                  : new Chosen(file.path(), file.project(), SourceRole.PRODUCTION));
      chosen.forEach(file -> file.project().role = SourceRole.PRODUCTION);
    }
    return chosen;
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
                      file -> !VENDORED.matcher(file).find() && !Purposes.isTest(file));
              read.values().forEach(project -> project.role = Purposes.ofProject(project));
              read.values().stream()
                  .filter(
                      project ->
                          project.role == SourceRole.PRODUCTION && language != Language.SCRIPT)
                  .toList()
                  .forEach(
                      project ->
                          project
                              .neighbours
                              .values()
                              .forEach(needed -> needed.role = SourceRole.PRODUCTION));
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
}
