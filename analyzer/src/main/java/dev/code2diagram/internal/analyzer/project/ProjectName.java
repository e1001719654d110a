package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.support.Words;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What to call a repository. Never its folder's name, which differs between checkouts. */
public final class ProjectName {
  /** For a repository that nothing names. */
  public static final String UNKNOWN = "project";

  private static final Pattern HEADING =
      Pattern.compile("(?m)^#[ \\t]+([\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,39})(?:$|[:(\\[<!])");
  private static final Pattern BUILD_SUFFIX =
      Pattern.compile(
          "(?i)(?<=.)[\\s:/_-]+\\(?(parent|root|aggregator|reactor|build|pom|project|master)\\)?$");
  private static final Set<String> SAYS_NOTHING =
      Set.of("com", "org", "net", "io", "common", "core", "app", "api", "main", "internal");

  private ProjectName() {}

  static String of(
      Repository repository, @Nullable DeclaredModule root, Collection<String> sources) {
    String declared = root == null ? "" : root.title.isEmpty() ? root.name : root.title;
    if (declared.isEmpty()) {
      return heading(repository)
          .or(repository::remoteName)
          .or(() -> fromPackages(repository, sources))
          .orElse(UNKNOWN);
    }
    return BUILD_SUFFIX
        .matcher(BUILD_SUFFIX.matcher(declared.replaceAll("\\s+", " ")).replaceFirst(""))
        .replaceFirst("");
  }

  private static Optional<String> heading(Repository repository) {
    return repository.filesIn("").stream()
        .filter("readme.md"::equalsIgnoreCase)
        .findFirst()
        .flatMap(file -> repository.text(file, null))
        // Only a heading at the top is a title.
        .map(text -> HEADING.matcher(text.lines().limit(5).collect(Collectors.joining("\n"))))
        .filter(Matcher::find)
        .map(match -> match.group(1).strip().replaceFirst("^Welcome to (?=.)", ""));
  }

  private static Optional<String> fromPackages(Repository repository, Collection<String> sources) {
    List<String> all = List.copyOf(sources);
    int step = all.size() / 30 + 1;
    List<List<String>> sample =
        IntStream.iterate(0, at -> at < all.size(), at -> at + step)
            .mapToObj(at -> Words.segments(repository.packageOf(all.get(at))))
            .toList();
    return Words.sharedPrefix(sample, 0.7).stream()
        .filter(word -> !SAYS_NOTHING.contains(word))
        .reduce((first, second) -> second);
  }
}
