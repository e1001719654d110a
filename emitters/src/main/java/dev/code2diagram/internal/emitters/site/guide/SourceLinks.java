package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.support.Words;
import java.util.Set;

/**
 * Makes links to files.
 *
 * @param pattern a URL with {@code {path}} and perhaps {@code {line}}; empty for no links
 * @param without files whose lines are not those that a link would show
 */
public record SourceLinks(String pattern, Set<String> without) {
  /** The user's own pattern, or else the remote's at the commit. */
  public static SourceLinks of(String configured, GitCheckout checkout) {
    return configured.isEmpty()
        ? new SourceLinks(checkout.sourceLink(), checkout.changed())
        : new SourceLinks(configured, Set.of());
  }

  /** Empty when there is no link. */
  public String to(String file, int line) {
    return toLinesOf(file).replace("{line}", Integer.toString(Math.max(1, line)));
  }

  /** To the top of a file, or to a folder. */
  public String to(String path) {
    return toLinesOf(path).replaceFirst("#[^#]*\\{line}.*", "").replace("{line}", "1");
  }

  /** With {@code {line}} still in it. */
  public String toLinesOf(String file) {
    return pattern.isEmpty() || without.contains(file)
        ? ""
        : pattern.replace("{path}", Words.urlPath(file));
  }
}
