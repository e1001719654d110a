package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.PathFilter;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import dev.code2diagram.internal.support.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives the site the documents, pictures and sources of a repository on disk. It offers only files
 * that the analysis could see and that the user has not excluded.
 */
final class FolderContent implements RepositoryContent {
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i).*\\.(md|markdown|adoc|asciidoc|rst)");
  private static final Pattern NOT_ABOUT_THE_CODE =
      Pattern.compile(
          "(?i)(.*/)?((licen[sc]e|copying|change-?log|release[-_]?notes|code[-_]of[-_]conduct|(issue|pull_request)_template)[-_.][^/]*"
              + "|(notice|changes|history|authors|contributors)\\.\\w+)"
              + "|(.*/)?(src/(test|it|main/(resources|webapp))|vendor|third[-_]?party|bower_components|fixtures|changelogs?|release[-_]?notes)/.*");

  /** This folder is hidden, but it often holds pictures and the guide for contributors. */
  private static final String GITHUB = ".github";

  private final Repository repository;
  private final Map<String, Optional<String>> redactedByPath = new ConcurrentHashMap<>();
  private final Optional<Repository> github;
  private final PathFilter filter;
  private final ModelStrings shownAnyway;
  private final Map<String, List<List<Token>>> sources = new ConcurrentHashMap<>();

  FolderContent(
      Repository repository, String outputMarker, List<String> excludes, Behaviour behaviour) {
    this.shownAnyway = new ModelStrings(behaviour);
    this.github = repository.hidden(GITHUB, outputMarker);
    this.repository = repository;
    this.filter = new PathFilter(List.of(), excludes);
  }

  @Override
  public List<String> documents() {
    return Stream.concat(
            repository.paths().stream(),
            github.stream()
                .flatMap(folder -> folder.paths().stream())
                .filter(path -> path.matches("(?i)contributing\\.md"))
                .map(path -> GITHUB + "/" + path))
        .filter(
            path ->
                DOCUMENT.matcher(path).matches()
                    && !NOT_ABOUT_THE_CODE.matcher(path).matches()
                    && isWanted(path))
        .sorted(Comparator.comparingInt(FolderContent::rank))
        .toList();
  }

  @Override
  public Optional<String> document(String path) {
    return redactedByPath.computeIfAbsent(
        path,
        key -> read(path, (holder, own) -> holder.text(own, null)).map(SecretRedactor::redact));
  }

  @Override
  public List<List<Token>> source(String path) {
    return Language.isSource(path) ? sources.computeIfAbsent(path, this::highlight) : List.of();
  }

  private List<List<Token>> highlight(String path) {
    return repository
        .text(path, null)
        .map(
            text ->
                Workers.runWithLargeStack(() -> SourceHighlighter.lines(path, text, shownAnyway)))
        .orElse(List.of());
  }

  @Override
  public Optional<byte[]> bytes(String path) {
    return isWanted(path) ? read(path, Repository::bytes) : Optional.empty();
  }

  @Override
  public Optional<String> resolveLink(String document, String link) {
    return RepoPaths.resolve(RepoPaths.parent(document), link)
        .flatMap(
            path ->
                read(
                    path,
                    (holder, own) ->
                        holder.hasFile(own) || holder.hasFolder(own)
                            ? Optional.of(path)
                            : Optional.empty()));
  }

  private <T> Optional<T> read(String path, BiFunction<Repository, String, Optional<T>> reader) {
    return path.startsWith(GITHUB + "/")
        ? github.flatMap(folder -> reader.apply(folder, RepoPaths.below(GITHUB, path)))
        : reader.apply(repository, path);
  }

  boolean isWanted(String path) {
    return filter.exclusionReason(path).isEmpty();
  }

  private static int rank(String path) {
    if (!path.contains("/")) {
      return path.matches("(?i)readme\\.\\w+") ? 0 : 1;
    }
    return path.matches("(?i)(docs?|documentation|adrs?|decisions|architecture)/.*")
        ? 2
        : 2 + RepoPaths.segments(path).size();
  }
}
