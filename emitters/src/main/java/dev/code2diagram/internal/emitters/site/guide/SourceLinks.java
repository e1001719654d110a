package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.support.Words;
import java.util.Set;

/**
 * Makes links to the repository's source files, for example on GitHub.
 *
 * @param pattern a URL with {@code {path}} and optionally {@code {line}} in it; empty for no links
 * @param unlinkedFiles the files that get no link, because they differ from the version that a link
 *     would show
 */
public record SourceLinks(String pattern, Set<String> unlinkedFiles) {
  /**
   * Uses the pattern that the user configured, or else links to the checked-out commit on the git
   * remote.
   */
  public static SourceLinks of(String configured, GitCheckout checkout) {
    return configured.isEmpty()
        ? new SourceLinks(checkout.sourceLink(), checkout.changed())
        : new SourceLinks(configured, Set.of());
  }

  /** Returns the link to a line of a file, or an empty string if the file gets no link. */
  public String to(String file, int line) {
    return toLinesOf(file).replace("{line}", Integer.toString(Math.max(1, line)));
  }

  /** Returns the link to a whole file or a folder. */
  public String to(String path) {
    return toLinesOf(path).replaceFirst("#[^#]*\\{line}.*", "").replace("{line}", "1");
  }

  /** Returns the link to a file with the {@code {line}} placeholder left in it. */
  public String toLinesOf(String file) {
    return pattern.isEmpty() || unlinkedFiles.contains(file)
        ? ""
        : pattern.replace("{path}", Words.urlPath(file));
  }
}
