package dev.code2diagram.internal.model;

import java.util.regex.Pattern;

/**
 * The Markdown parser searches the rest of a paragraph from each mark that may open a link or code,
 * so a long paragraph full of them could take hours.
 */
public final class MarkdownCost {
  /** Marks times characters; a few seconds at worst. */
  private static final long MOST = 200_000_000;

  private static final Pattern NEW_PARAGRAPH = Pattern.compile("\\s*+($|[|#]|([-*+]|\\d+\\.) )");

  private MarkdownCost() {}

  public static boolean isTooHigh(String markdown) {
    long cost = 0;
    long marks = 0;
    boolean inCode = false;
    for (String line : markdown.lines().toList()) {
      boolean isFence = line.strip().matches("```+[^`]*|~~~.*");
      inCode ^= isFence;
      marks = isFence || NEW_PARAGRAPH.matcher(line).lookingAt() ? 0 : marks;
      if (!inCode) {
        marks += line.chars().filter(c -> c == '[' || c == '`' || c == '<').count();
        cost += marks * line.length();
      }
    }
    return cost > MOST;
  }
}
