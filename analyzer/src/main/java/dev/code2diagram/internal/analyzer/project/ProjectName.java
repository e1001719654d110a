package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the name from which the ids of nameless modules are made, and which is the title of a
 * repository whose README gives none. The name of its folder is never used, because it differs from
 * one checkout to the next.
 */
final class ProjectName {
  /** The name of a repository in which nothing gives a better one. */
  static final String UNKNOWN = "project";

  private static final Pattern HEADING =
      Pattern.compile("(?m)^#[ \\t]+([\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,39})(?:$|[:(\\[<!])");
  private static final int LINES_THAT_MAY_HOLD_THE_TITLE = 5;
  private static final Pattern BUILD_SUFFIX =
      Pattern.compile(
          "(?i)(?<=.)[\\s:/_-]+\\(?(parent|root|aggregator|reactor|build|pom|project|master)\\)?$");
  private static final Set<String> GENERIC_PACKAGE_WORDS =
      PathConventions.words("com org net io common core app api main internal");

  /** These names say which part of a product something is, and not which product. */
  private static final Set<String> GENERIC_NAMES =
      PathConventions.words(
          "server client app api web source src root main core backend frontend monorepo workspace project");

  private static final int SAMPLED_FILES = 30;
  private static final double SHARE_OF_FILES_IN_ROOT_PACKAGE = 0.7;

  private final Repository repository;
  private final @Nullable DeclaredModule jvmRoot;
  private final List<String> jvmFiles = new ArrayList<>();
  private final Map<DeclaredModule, Integer> fileCountsOutsideJvm = new LinkedHashMap<>();

  ProjectName(
      Repository repository, @Nullable DeclaredModule jvmRoot, Map<String, SourceRoot> sources) {
    this.repository = repository;
    this.jvmRoot = jvmRoot;
    sources.forEach(
        (path, root) -> {
          if (root.module().isOnJvm()) {
            jvmFiles.add(path);
          } else {
            fileCountsOutsideJvm.merge(root.module(), 1, Integer::sum);
          }
        });
  }

  /**
   * Returns the name in the root's build file if it says something, else the README's title or the
   * git remote's name, else the name of the largest package.
   */
  String name() {
    String general = fromBuildOrReadme();
    if (!jvmFiles.isEmpty()) {
      return general;
    }
    return rootPackage()
        .flatMap(ProjectName::specificName)
        .or(
            () ->
                GENERIC_NAMES.contains(general)
                    ? largestPackage().flatMap(ProjectName::specificName)
                    : Optional.empty())
        .or(
            () ->
                rootPackage()
                    .map(root -> shortName(root.name))
                    .filter(name -> general.equals(UNKNOWN) && !name.isEmpty()))
        .orElse(general);
  }

  String description() {
    return rootPackage()
        .or(() -> Optional.ofNullable(jvmRoot))
        .map(root -> root.description)
        .orElse("");
  }

  /**
   * Returns a package's name without its scope, host or major version. The result is empty for a
   * name that no registry would accept.
   */
  static String shortName(String name) {
    return name.replaceFirst("/v\\d+$", "")
        .replaceFirst(".*/", "")
        .replaceFirst("\\.(app|io|com|dev)$", "")
        .replaceFirst("(?s).*[\\s\\p{Cc}].*", "");
  }

  /** Returns the named package at the root, unless Java or Kotlin code names the repository. */
  private Optional<DeclaredModule> rootPackage() {
    return fileCountsOutsideJvm.keySet().stream()
        .filter(module -> jvmFiles.isEmpty() && module.folder.isEmpty() && !module.name.isEmpty())
        .findFirst();
  }

  private Optional<DeclaredModule> largestPackage() {
    return fileCountsOutsideJvm.entrySet().stream()
        .filter(module -> module.getKey().role == SourceRole.PRODUCTION)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Returns "shop" for both {@code shop-monorepo} and {@code @shop/server}. */
  private static Optional<String> specificName(DeclaredModule module) {
    String own = shortName(module.name).replaceFirst("-(monorepo|workspace|root)$", "");
    String owner = shortName(module.name.replaceFirst("/v\\d+$", "").replaceFirst("/?[^/]*$", ""));
    return Stream.of(own, owner.replace("@", ""))
        .filter(name -> !name.isEmpty() && !GENERIC_NAMES.contains(name))
        .findFirst();
  }

  private String fromBuildOrReadme() {
    String declared = "";
    if (jvmRoot != null) {
      declared = jvmRoot.title.isEmpty() ? jvmRoot.name : jvmRoot.title;
    }
    if (declared.isEmpty()) {
      return readmeTitle().or(repository::remoteName).or(this::fromPackages).orElse(UNKNOWN);
    }
    // A name may carry two suffixes, as "Shop Parent POM" does.
    String once = BUILD_SUFFIX.matcher(declared.replaceAll("\\s+", " ")).replaceFirst("");
    return BUILD_SUFFIX.matcher(once).replaceFirst("");
  }

  private Optional<String> readmeTitle() {
    return repository.filesIn("").stream()
        .filter("readme.md"::equalsIgnoreCase)
        .findFirst()
        .flatMap(file -> repository.text(file, null))
        .map(
            text ->
                text.lines().limit(LINES_THAT_MAY_HOLD_THE_TITLE).collect(Collectors.joining("\n")))
        .map(HEADING::matcher)
        .filter(Matcher::find)
        .map(match -> match.group(1).strip().replaceFirst("^Welcome to (?=.)", ""));
  }

  /** Returns the last meaningful word of the package that most Java files lie below. */
  private Optional<String> fromPackages() {
    List<List<String>> sample = new ArrayList<>();
    for (int at = 0; at < jvmFiles.size(); at += jvmFiles.size() / SAMPLED_FILES + 1) {
      sample.add(Words.segments(repository.packageOf(jvmFiles.get(at))));
    }
    return Words.sharedPrefix(sample, SHARE_OF_FILES_IN_ROOT_PACKAGE).stream()
        .filter(word -> !GENERIC_PACKAGE_WORDS.contains(word))
        .reduce((first, second) -> second);
  }
}
