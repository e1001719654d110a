package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.syntax.Grammar;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treesitter.TreeSitterKotlin;

/**
 * Parses valid Kotlin that the grammar cannot handle, by rewriting it into a form that the grammar
 * accepts. Line numbers do not change.
 */
final class KotlinGrammarWorkarounds {
  /** The name of the made-up function that a branch's guard is passed to. */
  static final String GUARD = "__guard";

  private static final Grammar GRAMMAR = new Grammar(TreeSitterKotlin::new);

  private static final String MODIFIERS =
      "open|final|annotation|data|value|inner|sealed|enum|abstract|operator|infix|inline|external|override|internal|public|private|protected|const|expect|actual|suspend|dynamic";

  private static final String STRING_OR_COMMENT =
      "\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'\\\\?.'|//[^\\n]*+|/\\*(?s:.*?)\\*/";

  private static final List<Map.Entry<Pattern, Function<MatchResult, String>>> REWRITES =
      List.of(
          // In a string prefixed with two dollar signs, a single dollar sign does not start a
          // template.
          rewrite(
              "\\$\\$(?:(\"\"\"(?s:.*?)\"\"\")|(\"(?:[^\"\\\\\\n]|\\\\.)*+\"))",
              found ->
                  found.group(1) == null
                      ? found.group(2).replace("$", "\\$")
                      : found.group(1).replace('$', '_')),
          // Turn the context parameters of a function with a block into its first variables.
          rewrite(
              "(?m)^\\h*+context\\((\\w++:[^()<>\\n]*+)\\)(\\s++(?:\\w++\\s++)*?fun\\b[^={}]*+\\{)",
              found -> found.group(2) + " val " + found.group(1).replace(",", "; val") + ";"),
          // Turn the guard of a "when" branch into a last condition, which is marked as such.
          rewrite(
              "(?m)^(\\h*+(?:else|(!?i[ns] [^\\n{}]*?|[\\w.]++))) if ([^\\n{}]*?|\\(\\n[^{}]*?\\n\\h*+\\)) ->",
              found ->
                  (found.group(2) == null ? "" : found.group(1) + ", ")
                      + GUARD
                      + "("
                      + found.group(3)
                      + ") ->"),
          // End a class's body that closes on the same line as the body around it.
          rewrite(
              "(?m)^[^\\n\"]*\\b(?:class|object|interface)\\b[^\\n\"]*}\\h*+}$",
              found -> found.group().replaceAll("(?<=[^{;\\s])(?=\\h*+})", ";")),
          // Drop syntax that is newer than the grammar and that the analysis does not need.
          rewrite(
              "\\bfun(?=\\s++interface\\b)|(?<=\\.\\.)<|(?<=[\\s=(])\\$\\$++(?=\")|(?m:^)\\h*+context\\([^()\\n]*+\\)(?=\\s++(?:\\w++\\s++)*?(?:fun|va[lr]|class)\\b|\\s++@)|(?<=\\w) if [^\\n{}]*?(?= ->)|,(?=\\s*+->)|(?<=@)all:|\\bactual(?= (?:override )?va[lr] )|<[\\w*, ?]++>(?=::)",
              found -> ""),
          rewrite("\\h*+\\n(\\h*+)by ", found -> " by\n" + found.group(1)),
          // The grammar ends a statement before any word that begins like "else", such as the infix
          // "eq".
          rewriteCode(
              "(?<=[\\w)\\]\"'>] )e(?!(?:lse|num|xpect|xternal)\\b)\\w*+(?= [\\w\"'(-])",
              found -> "`" + found.group() + "`"),
          // It also finds the keywords "else", "!is" and "!in" at the start of longer names.
          rewriteCode("(?<=\\s)else\\w++", found -> "`" + found.group() + "`"),
          rewriteCode("(?<=\\s)!(?=i[ns]\\w)", found -> "! "),
          rewrite("\\b0[bB][01_]++[uU]?L?", found -> "0"),
          // Turn an explicit backing field into the property's initial value.
          rewrite(
              "(\\bval \\w++: [^\\n=]*+)\\n\\h*+field(?:: [^\\n=]*+| )=",
              found -> found.group(1) + " =\n"),
          // Drop an annotation that separates a getter from its property.
          rewriteCode("@\\w++(?:\\([^()\\n]*+\\))?(?=\\s++get\\(\\))", found -> ""),
          // Drop the delegate of a supertype, which would take the class's body for its lambda.
          rewriteCode(
              "((?:\\)|\\bobject)\\h*+:[^\\n(){}=]*?) by \\w++(?= \\{)", found -> found.group(1)),
          // Drop a closing comma in an index or a function type, and the type of a destructured
          // parameter.
          rewriteCode(",(?=\\s*+(?:]|\\)\\h*+->))|(?<=\\w\\)): [\\w.<>?]++(?= ->)", found -> ""),
          // The grammar cannot assign to a part of a call's result, so the two sides are compared
          // instead.
          rewriteCode(
              "(?<=[)}])((?:!!|\\??\\.\\w++|\\[[^\\]\\n]*+])++ (?==)|(?:!!|\\??\\.\\w++|\\[[^\\]\\n]*+])*+ (?=[-+*/]=))[-+*/]?=(?=\\s)",
              found -> found.group(1) + "=="),
          // Put backticks around a modifier keyword that is used as a name.
          rewrite(
              "(?<![.\\w`])(?:" + MODIFIERS + ")(?=\\h*+(?:[-+]?=|\\??\\.))",
              found -> "`" + found.group() + "`"),
          // Turn the receiver of a function type into its first parameter, since the grammar
          // accepts only one word there.
          rewrite(
              "\\b(\\p{Lu}[\\w.]*?(?:<[^()\\n]*?>)?\\??)\\.\\((?=([^()]*+)\\)\\s*+->)",
              found -> "(" + found.group(1) + (found.group(2).isBlank() ? "" : ", ")),
          // Put a semicolon before a "when" branch that would be read as a continuation of the
          // previous line.
          rewrite(
              "(?<=[^\\s{,(])(\\s*?\\n\\h*+)(?=(?:!?i[ns] |[!(]|else(?= ->))[^\\n]*->)",
              found -> ";" + found.group(1)),
          // Move a primary constructor that is on a line of its own up to the class name.
          rewrite(
              "(\\bclass \\w++(?:<[^{}()\\n]*>)?)(\\h*+\\n(?:\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/)*+)((?:@?[\\w.]++(?:\\([^()]*+\\))?\\s++)*?constructor\\()",
              found ->
                  found.group(1)
                      + " "
                      + found.group(3).replace('\n', ' ')
                      + found.group().replaceAll("[^\\n]++", "")));

  /**
   * The type of node that the grammar produces when it mistakes an annotated declaration for an
   * expression.
   */
  private static final String MISREAD_DECLARATION = "prefix_expression";

  private static final Pattern AFTER_A_DECLARATION =
      Pattern.compile("(?<=\\n}\\n)|(?<=}\\n)(?=\\n*+(?:@|/\\*\\*))");

  /**
   * Matches an annotation class without a body, which the grammar may mistake for an infix call
   * without reporting an error.
   */
  private static final Pattern BARE_ANNOTATION_CLASS =
      Pattern.compile(
          "(?m)^(?:\\w++ )?annotation class \\w++$(?!\\s*+(?:[({]|(?:\\w++ )?constructor))");

  /**
   * Matches a top-level annotation with arguments. The grammar may mistake the arguments for an
   * annotated expression in parentheses without reporting an error, and the declaration then loses
   * all its annotations. The form {@code @[A(x)]} is unambiguous.
   */
  private static final Pattern OUTERMOST_ANNOTATION =
      Pattern.compile("(?ms)^@([\\w.]++\\(.*?\\))(?=\\h*+(?://[^\\n]*+)?\\n++[@\\w/])");

  private KotlinGrammarWorkarounds() {}

  static Grammar.Tree parse(String written) {
    String text =
        written.contains("annotation class")
            ? BARE_ANNOTATION_CLASS.matcher(written).replaceAll("$0 {}")
            : written;
    Grammar.Tree tree = GRAMMAR.parse(text + "\n");
    if (tree.root().has(MISREAD_DECLARATION)) {
      text = OUTERMOST_ANNOTATION.matcher(text).replaceAll("@[$1]");
      tree = GRAMMAR.parse(text + "\n");
    }
    if (tree.faultyLine() == 0 && !tree.root().has(MISREAD_DECLARATION)) {
      return tree;
    }
    String rewritten = text + "\n";
    for (var rewrite : REWRITES) {
      rewritten =
          rewrite
              .getKey()
              .matcher(rewritten)
              .replaceAll(found -> Matcher.quoteReplacement(rewrite.getValue().apply(found)));
    }
    Grammar.Tree second = GRAMMAR.parse(rewritten);
    // One error can garble everything after it, so in that case each declaration is parsed
    // separately.
    Grammar.Tree last =
        second.root().is("ERROR") || second.root().has("ERROR", MISREAD_DECLARATION)
            ? GRAMMAR.parse(List.of(AFTER_A_DECLARATION.split(rewritten, -1)))
            : second;
    return last.faultyLine() > 0
        ? last
        : new Grammar.Tree(last.root(), last.root().first(MISREAD_DECLARATION).line);
  }

  private static Map.Entry<Pattern, Function<MatchResult, String>> rewrite(
      String pattern, Function<MatchResult, String> replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }

  /**
   * Returns a rewrite that leaves strings and comments as they are. Its matches must not begin like
   * one of those.
   */
  private static Map.Entry<Pattern, Function<MatchResult, String>> rewriteCode(
      String pattern, Function<MatchResult, String> replacement) {
    return rewrite(
        STRING_OR_COMMENT + "|" + pattern,
        found ->
            "\"'/".indexOf(found.group().charAt(0)) >= 0
                ? found.group()
                : replacement.apply(found));
  }
}
