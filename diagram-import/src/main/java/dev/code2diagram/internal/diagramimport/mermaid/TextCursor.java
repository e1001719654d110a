package dev.code2diagram.internal.diagramimport.mermaid;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.support.InputException;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in Mermaid's text that moves forward, and knows its line. */
final class TextCursor {
  private static final Pattern BETWEEN = Pattern.compile("(?s)[\\s\\h;]++|%%\\{.*?}%%|%%[^\\n]*+");
  private static final Pattern BLANKS = Pattern.compile("\\h*+");
  private static final Pattern END = Pattern.compile("\\h*+(?:[;\\n]|\\z|(?=%%))");
  private static final Pattern ACCESSIBILITY =
      Pattern.compile("acc(?:Title|Descr)\\h*+(?::[^\\n]*+|\\{[^}]*+})");

  /** A semicolon ends a statement unless it ends an escape. */
  private static final Pattern REST = Pattern.compile("(?:[#&]#?\\w{1,10};|[^;\\n])*+");

  private static final Pattern STYLE = Pattern.compile("[^;\\n]*+");
  private static final int QUOTED = 40;

  private final String text;
  private final String file;
  private int at;
  private int line = 1;

  TextCursor(String text, String file) {
    this.text = text;
    this.file = file;
  }

  /** One of these words, standing alone. */
  static Pattern keyword(String words) {
    return Pattern.compile("(" + words + ")(?=[\\s\\h;]|\\z)");
  }

  /** Skips to the next one; false at the end. Texts for screen readers count as comments. */
  boolean nextStatement() {
    boolean skipped = true;
    while (skipped) {
      skipped = match(BETWEEN).or(() -> match(ACCESSIBILITY)).isPresent();
    }
    return at < text.length();
  }

  /** Moves past blanks, and past the pattern if it is next. */
  Optional<MatchResult> take(Pattern pattern) {
    match(BLANKS);
    return match(pattern);
  }

  /** Of a statement with colours, in which {@code #fff;} is no escape. */
  String restOfStyle() {
    return take(STYLE).orElseThrow().group().strip();
  }

  /** Of the statement. */
  String rest() {
    return take(REST).orElseThrow().group().strip();
  }

  void endStatement(String expected) {
    if (match(END).isEmpty()) {
      throw fault("expected " + expected + ", not '" + upcoming() + "'");
    }
  }

  /** The start of what is left of the line, for a message. */
  String upcoming() {
    return brief(text.substring(at, Math.min(text.length(), at + 2 * QUOTED)));
  }

  static String brief(String words) {
    String first = words.replaceFirst("(?s)\\n.*", "").strip();
    return first.length() > QUOTED ? first.substring(0, QUOTED) + "…" : first;
  }

  String where() {
    return file + ":" + line;
  }

  InputException fault(String cause) {
    return DiagramDraft.fault(where(), cause);
  }

  private Optional<MatchResult> match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    line += (int) matcher.group().chars().filter(c -> c == '\n').count();
    at = matcher.end();
    return Optional.of(matcher);
  }
}
