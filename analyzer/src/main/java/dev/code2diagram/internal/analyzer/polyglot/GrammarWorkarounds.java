package dev.code2diagram.internal.analyzer.polyglot;

import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gets past what is valid and too much for a grammar, by writing it another way on the same lines.
 */
final class GrammarWorkarounds {
  private record Rewrite(Set<Grammar> grammars, Pattern pattern, String replacement) {
    Rewrite(String pattern, String replacement, Grammar... grammars) {
      this(Set.of(grammars), Pattern.compile(pattern), replacement);
    }
  }

  private static final List<Rewrite> REWRITES =
      List.of(
          // Type arguments of a tagged template.
          new Rewrite(">`", ">()`", Grammar.TYPESCRIPT, Grammar.TSX),
          new Rewrite("<typeof (import\\([^()]*+\\))>\\(", "($1,", Grammar.TYPESCRIPT, Grammar.TSX),
          new Rewrite("\\bexport type \\*", "export *", Grammar.TYPESCRIPT, Grammar.TSX),
          // Generic call signatures with no semicolon between them.
          new Rewrite("(?m)^(\\h++)<", "$1;<", Grammar.TYPESCRIPT),
          // An ampersand in the text of JSX, or in an address there.
          new Rewrite(
              "(?<=\\p{L}) & (?=\\p{Ll}++[ ,.\\n<])|(?<=>)&++(?=<)|(?<=\\w)&(?=\\w++=)",
              " ",
              Grammar.TSX),
          new Rewrite("&raw\\b(?! const | mut )", "&raw_", Grammar.RUST),
          new Rewrite("\\bunsafe (?=extern \"[^\"]*+\" \\{)", "", Grammar.RUST));

  private GrammarWorkarounds() {}

  /** A rewrite is kept only where it takes the parser further. */
  static Grammar.Tree parse(Grammar grammar, String written) {
    String text = written;
    Grammar.Tree tree = grammar.parse(text);
    for (boolean gained = true; gained && tree.faultyLine() > 0; ) {
      gained = false;
      for (Rewrite rewrite : REWRITES) {
        String other =
            tree.faultyLine() > 0 && rewrite.grammars().contains(grammar)
                ? rewrite.pattern().matcher(text).replaceAll(rewrite.replacement())
                : text;
        Grammar.Tree next = other.equals(text) ? tree : grammar.parse(other);
        if (tree.faultyLine() > 0
            && (next.faultyLine() == 0 || next.faultyLine() > tree.faultyLine())) {
          text = other;
          tree = next;
          gained = true;
        }
      }
    }
    return tree;
  }
}
