package dev.code2diagram.internal.analyzer.files;

import java.util.Collections;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/**
 * A pattern as in {@code .gitignore}. Matching backtracks at each star, so one with many stars is
 * taken not to match a path on which that could take years.
 */
final class IgnoreRule extends FastIgnoreRule {
  private static final double MOST_TRIES = 3_000_000;

  private final long starsInAName;
  private final int doubleStars;

  IgnoreRule(String pattern) {
    super(pattern);
    List<String> names = List.of(pattern.split("/", -1));
    doubleStars = Collections.frequency(names, "**");
    starsInAName =
        names.stream()
            .mapToLong(name -> name.chars().filter(c -> c == '*').count())
            .max()
            .orElse(0);
  }

  @Override
  public boolean isMatch(String path, boolean directory, boolean pathMatch) {
    return ((starsInAName <= 3 && doubleStars <= 3) || isAffordable(path))
        && super.isMatch(path, directory, pathMatch);
  }

  private boolean isAffordable(String path) {
    List<String> names = RepoPaths.segments(path);
    int longest = names.stream().mapToInt(String::length).max().orElse(0);
    return ways(longest, starsInAName) * ways(names.size(), doubleStars) <= MOST_TRIES;
  }

  /** To cut so many things into runs, one for each star. */
  private static double ways(int things, long stars) {
    double ways = 1;
    for (long star = 1; star <= stars && ways <= MOST_TRIES; star++) {
      ways = ways * (things + star) / star;
    }
    return ways;
  }
}
