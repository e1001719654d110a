package dev.code2diagram.internal.analyzer.dossier;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes what looks like a password or token out of free text, by its shape or the name before it.
 */
final class Secrets {
  static final String GAP = "…";

  private static final String NAMES =
      "pass(?:word|wd|phrase)|pwd|\\bpass\\b|_pass\\b|secret|token|credential|(?:api|access|private|secret|signing|app|encrypt(?:ion)?)[_.-]?key|密码";
  private static final Pattern NAME =
      Pattern.compile("(?i)" + NAMES + "|authoriz|salt|cipher|hmac");

  /**
   * The name of a setting, and then its value in the first group that matches. Placeholders stay.
   */
  private static final Pattern ASSIGNED =
      Pattern.compile(
          "(?im)(?:"
              + NAMES
              + ")s?(?:"
              + "[\"'*]{0,2}[ \\t]{0,8}(?:[:=：(,]|is)?[ \\t*]{0,8}(?<![a-z])[\"'`](?![$<{/]|[\\s,)])([^\"'`\\n]{1,200})[\"'`]"
              + "|=(?![$<{])([^\\s\"'`&;(]++)(?!\\()"
              + "|\\*{0,2}[ \\t]{0,8}[:=：][ \\t*]{0,8}+(?![$<{])([^\\s(;]++)[ \\t]*(?:#.*|\\*/)?$"
              + "|>(?![$<{])([^<\\s]++)</)");

  private static final Pattern SHAPED =
      Pattern.compile(
          "(?<=://)(?:[^\\s/:@]{0,100}:[^\\s@]{1,200}|[\\w-]{20,200})(?=@)"
              + "|(?<=jdbc:oracle:thin:)\\w+/[^\\s@]+(?=@)"
              + "|(?s:-----BEGIN [A-Z ]{0,20}PRIVATE KEY.*?(?:-----END[A-Z ]*-----|\\z))"
              + "|\\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk[-_]|AKIA|AIza|eyJ)[\\w.-]{16,}"
              + "|(?<=Bearer |Basic )(?=[\\w.=+/-]{0,40}[\\d=])[\\w.=+/-]{12,}");

  private Secrets() {}

  static boolean areNamedIn(String text) {
    return NAME.matcher(text).find();
  }

  static String without(String text) {
    return ASSIGNED
        .matcher(SHAPED.matcher(text).replaceAll(GAP))
        .replaceAll(
            match -> {
              int value =
                  IntStream.rangeClosed(1, match.groupCount())
                      .filter(group -> match.start(group) >= 0)
                      .findFirst()
                      .orElseThrow();
              return Matcher.quoteReplacement(
                  match.group().substring(0, match.start(value) - match.start())
                      + GAP
                      + match.group().substring(match.end(value) - match.start()));
            });
  }
}
