package dev.code2diagram.internal.analyzer.languages.display;

import dev.code2diagram.internal.analyzer.languages.rust.RustText;
import dev.code2diagram.internal.support.CommonWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the spans of a Rust file from its text. Its files are long, and parsing each again for a
 * few excerpts is slow.
 */
final class RustSpans {
  private static final Set<String> KEYWORDS =
      CommonWords.words(
          "as async await break const continue dyn else enum extern false fn for if impl in let loop match mod move"
              + " mut pub ref return self static struct trait true type unsafe use where while");

  /** Matches what may stand before the quote of a raw string, a byte string or a byte. */
  private static final Pattern PREFIX = Pattern.compile("[bc]?r#*+(?=\")|[bc](?=\")|b(?=')");

  private RustSpans() {}

  static List<SourceSpan> of(String code) {
    List<SourceSpan> spans = new ArrayList<>();
    Matcher prefix = PREFIX.matcher(code);
    int at = 0;
    while (at < code.length()) {
      char first = code.charAt(at);
      boolean hasPrefix = "bcr".indexOf(first) >= 0 && prefix.region(at, code.length()).lookingAt();
      int end = at + 1;
      if (!hasPrefix && Character.isJavaIdentifierPart(first)) {
        while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
          end++;
        }
        if (KEYWORDS.contains(code.substring(at, end))) {
          spans.add(new SourceSpan(SourceSpan.Kind.KEYWORD, at, end));
        }
      } else {
        end = Math.min(code.length(), RustText.endOfToken(code, hasPrefix ? prefix.end() : at));
        if (end > at + 1) {
          spans.add(
              new SourceSpan(
                  first == '/' ? SourceSpan.Kind.COMMENT : SourceSpan.Kind.LITERAL, at, end));
        }
      }
      at = end;
    }
    return spans;
  }
}
