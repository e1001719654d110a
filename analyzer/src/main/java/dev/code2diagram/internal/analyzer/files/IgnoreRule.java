package dev.code2diagram.internal.analyzer.files;

import java.util.Collections;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/**
 * A {@code .gitignore} pattern with a limit on matching time. Matching backtracks at each star, so
 * a pattern with many stars is treated as not matching a path on which it would take too long.
 */
final class IgnoreRule extends FastIgnoreRule {
  private static final double MAX_MATCH_ATTEMPTS = 3_000_000;
  private static final int ALWAYS_AFFORDABLE_STARS = 3;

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
    return ((starsInAName <= ALWAYS_AFFORDABLE_STARS && doubleStars <= ALWAYS_AFFORDABLE_STARS)
            || isAffordable(path))
        && super.isMatch(path, directory, pathMatch);
  }

  private boolean isAffordable(String path) {
    List<String> names = RepoPaths.segments(path);
    int longest = names.stream().mapToInt(String::length).max().orElse(0);
    return ways(longest, starsInAName) * ways(names.size(), doubleStars) <= MAX_MATCH_ATTEMPTS;
  }

  /**
   * Returns the number of ways in which that many stars can divide a sequence of the given length,
   * stopping once it exceeds the limit.
   */
  private static double ways(int length, long stars) {
    double ways = 1;
    for (long star = 1; star <= stars && ways <= MAX_MATCH_ATTEMPTS; star++) {
      ways = ways * (length + star) / star;
    }
    return ways;
  }
}
