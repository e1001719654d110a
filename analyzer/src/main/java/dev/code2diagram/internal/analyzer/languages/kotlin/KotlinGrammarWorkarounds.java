package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gets past what is valid Kotlin and too much for the grammar, by writing it another way on the
 * same lines.
 */
final class KotlinGrammarWorkarounds {
  private static final String MODIFIERS =
      "open|final|annotation|data|value|inner|sealed|enum|abstract|operator|infix|inline|external|override|internal|public|private|protected|const|expect|actual|suspend|dynamic";

  private static final List<Map.Entry<Pattern, Function<MatchResult, String>>> REWRITES =
      List.of(
          // After two dollars, one alone is no template.
          rewrite(
              "\\$\\$(?:(\"\"\"(?s:.*?)\"\"\")|(\"(?:[^\"\\\\\\n]|\\\\.)*+\"))",
              found ->
                  found.group(1) == null
                      ? found.group(2).replace("$", "\\$")
                      : found.group(1).replace('$', '_')),
          // Newer than the grammar, and nothing that we need.
          rewrite(
              "\\bfun(?=\\s++interface\\b)|(?<=\\.\\.)<|(?<=[\\s=(])\\$\\$++(?=\")|(?m:^)\\h*+context\\([^()\\n]*+\\)(?=\\s++(?:\\w++\\s++)*?(?:fun|va[lr]|class)\\b|\\s++@)|(?<=\\w) if [^\\n{}]*?(?= ->)|,(?=\\s*+->)|(?<=@)all:|\\bactual(?= (?:override )?va[lr] )|<[\\w*, ?]++>(?=::)",
              found -> ""),
          rewrite("\\h*+\\n(\\h*+)by ", found -> " by\n" + found.group(1)),
          rewrite("\\b0[bB][01_]++[uU]?L?", found -> "0"),
          // A modifier's word as a name.
          rewrite(
              "(?<![.\\w`])(?:" + MODIFIERS + ")(?=\\h*+(?:[-+]?=|\\??\\.))",
              found -> "`" + found.group() + "`"),
          // A function type whose receiver is more than one word.
          rewrite(
              "\\b(\\p{Lu}[\\w.]*?(?:<[^()\\n]*?>)?\\??)\\.\\((?=([^()]*+)\\)\\s*+->)",
              found -> "(" + found.group(1) + (found.group(2).isBlank() ? "" : ", ")),
          // An arm of a when that would be read as the rest of the line before.
          rewrite(
              "(?<=[^\\s{,(])(\\s*?\\n\\h*+)(?=(?:!?i[ns] |[!(])[^\\n]*->)",
              found -> ";" + found.group(1)),
          // A primary constructor on a line of its own.
          rewrite(
              "(\\bclass \\w++(?:<[^{}()\\n]*>)?)(\\h*+\\n(?:\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/)*+)((?:@?[\\w.]++(?:\\([^()]*+\\))?\\s++)*?constructor\\()",
              found ->
                  found.group(1)
                      + " "
                      + found.group(3).replace('\n', ' ')
                      + found.group().replaceAll("[^\\n]++", "")));

  /** What the grammar makes of an annotated declaration that it takes for an expression. */
  private static final String MISREAD = "prefix_expression";

  private static final Pattern AFTER_A_DECLARATION =
      Pattern.compile("(?<=\\n}\\n)|(?<=}\\n)(?=\\n*+(?:@|/\\*\\*))");

  /** Without a body, the grammar may take it for an infix call, and report no fault. */
  private static final Pattern BARE_ANNOTATION_CLASS =
      Pattern.compile(
          "(?m)^(?:\\w++ )?annotation class \\w++$(?!\\s*+(?:[({]|(?:\\w++ )?constructor))");

  /**
   * The grammar may take its arguments for an annotated expression in parentheses, and report no
   * fault. The declaration then loses all its annotations. In brackets there is no such doubt.
   */
  private static final Pattern OUTERMOST_ANNOTATION =
      Pattern.compile("(?ms)^@([\\w.]++\\(.*?\\))(?=\\h*+(?://[^\\n]*+)?\\n++[@\\w/])");

  private KotlinGrammarWorkarounds() {}

  static Grammar.Tree parse(String written) {
    String text =
        written.contains("annotation class")
            ? BARE_ANNOTATION_CLASS.matcher(written).replaceAll("$0 {}")
            : written;
    Grammar.Tree tree = Grammar.KOTLIN.parse(text + "\n");
    if (tree.root().has(MISREAD)) {
      text = OUTERMOST_ANNOTATION.matcher(text).replaceAll("@[$1]");
      tree = Grammar.KOTLIN.parse(text + "\n");
    }
    if (tree.faultyLine() == 0 && !tree.root().has(MISREAD)) {
      return tree;
    }
    String mended = text + "\n";
    for (var rewrite : REWRITES) {
      mended =
          rewrite
              .getKey()
              .matcher(mended)
              .replaceAll(found -> Matcher.quoteReplacement(rewrite.getValue().apply(found)));
    }
    Grammar.Tree second = Grammar.KOTLIN.parse(mended);
    // One fault can make nonsense of all that follows, unless each declaration is parsed alone.
    Grammar.Tree last =
        second.root().is("ERROR") || second.root().has("ERROR", MISREAD)
            ? Grammar.KOTLIN.parse(List.of(AFTER_A_DECLARATION.split(mended, -1)))
            : second;
    return last.faultyLine() > 0
        ? last
        : new Grammar.Tree(last.root(), last.root().first(MISREAD).line);
  }

  private static Map.Entry<Pattern, Function<MatchResult, String>> rewrite(
      String pattern, Function<MatchResult, String> replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }
}
