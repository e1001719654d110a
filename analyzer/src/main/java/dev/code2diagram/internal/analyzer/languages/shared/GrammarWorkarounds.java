package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Gets past valid code that a tree-sitter grammar rejects, by writing it another way on the same
 * lines. A rewrite is kept only if the parser gets further with it.
 */
public final class GrammarWorkarounds {
  private record Rewrite(Pattern pattern, String replacement) {}

  private final List<Rewrite> rewrites = new ArrayList<>();

  /** Returns these workarounds and one more, which replaces every match of a regular expression. */
  public GrammarWorkarounds rewriting(String pattern, String replacement) {
    var more = new GrammarWorkarounds();
    more.rewrites.addAll(rewrites);
    more.rewrites.add(new Rewrite(Pattern.compile(pattern), replacement));
    return more;
  }

  public Grammar.Tree parse(Grammar grammar, String written) {
    String text = written;
    Grammar.Tree tree = grammar.parse(text);
    boolean gotFurther = true;
    while (gotFurther && tree.faultyLine() > 0) {
      gotFurther = false;
      for (Rewrite rewrite : rewrites) {
        String other =
            tree.faultyLine() == 0
                ? text
                : rewrite.pattern().matcher(text).replaceAll(rewrite.replacement());
        if (other.equals(text)) {
          continue;
        }
        Grammar.Tree next = grammar.parse(other);
        if (next.faultyLine() == 0 || next.faultyLine() > tree.faultyLine()) {
          text = other;
          tree = next;
          gotFurther = true;
        }
      }
    }
    return tree;
  }
}
