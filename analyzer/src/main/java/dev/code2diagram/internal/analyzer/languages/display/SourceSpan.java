package dev.code2diagram.internal.analyzer.languages.display;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A range of a source file's text that is not plain code.
 *
 * @param to the offset after its last character
 */
public record SourceSpan(Kind kind, int from, int to) {
  /** The kinds of range. */
  public enum Kind {
    COMMENT,
    /** A string, a character, a regular expression or the text of markup, with its delimiters. */
    LITERAL,
    KEYWORD,
    /** Text that the grammar could not read, and that may hide a string or a comment. */
    UNREADABLE
  }

  /** Returns the spans of a file's code, in order. Those of Java and Kotlin leave out keywords. */
  public static List<SourceSpan> of(String path, String code) {
    if (path.endsWith(".rs")) {
      return RustSpans.of(code);
    }
    return Language.isJvmSource(path) ? ofJvmSource(code) : new TreeScanner(code).scan(path);
  }

  private static List<SourceSpan> ofJvmSource(String code) {
    List<SourceSpan> spans = new ArrayList<>();
    for (int at = 0; at < code.length(); ) {
      int end = CommentAndLiteralMask.endOfCommentOrLiteral(code, at);
      if (end > at) {
        spans.add(new SourceSpan(code.charAt(at) == '/' ? Kind.COMMENT : Kind.LITERAL, at, end));
      }
      at = Math.max(end, at + 1);
    }
    return spans;
  }

  /** Finds spans in a syntax tree. Whatever lies between its tokens counts as a comment. */
  private static final class TreeScanner {
    private static final Set<String> OTHER_LITERALS = Set.of("regex", "jsx_text", "rune_literal");
    private static final Set<String> NAMED_KEYWORDS =
        Set.of("true", "false", "none", "null", "nil", "self", "this");
    private static final Pattern WORD = Pattern.compile("[a-z]{2,}");

    private final String code;
    private final List<SourceSpan> spans = new ArrayList<>();
    private int offset;
    private int bytes;

    TreeScanner(String code) {
      this.code = code;
    }

    List<SourceSpan> scan(String path) {
      SourceTrees.parse(path, code).visit(this::enter);
      addGap(Integer.MAX_VALUE);
      return spans;
    }

    private boolean enter(SyntaxNode node) {
      if (node.is("ERROR") && node.text().chars().anyMatch(c -> "\"'`/#".indexOf(c) >= 0)) {
        addUnreadable(node);
      } else if (isDocstring(node)) {
        add(Kind.COMMENT, node);
      } else if (node.isNamed
          && (node.type.contains("string") || OTHER_LITERALS.contains(node.type))) {
        add(Kind.LITERAL, node);
      } else if (!node.children().isEmpty() || node.is("module", "program", "source_file")) {
        return true;
      } else if (node.isNamed ? NAMED_KEYWORDS.contains(node.type) : isWord(node.type)) {
        add(Kind.KEYWORD, node);
      } else {
        addGap(node.startByte());
        advance(node.endByte());
      }
      return false;
    }

    private static boolean isWord(String token) {
      return token.length() > 1 && WORD.matcher(token).matches();
    }

    private static boolean isDocstring(SyntaxNode node) {
      return node.is("expression_statement")
          && node.children().size() == 1
          && node.child(0).is("string")
          && node.child(0).child(0).text().matches("r?(\"\"\"|''')");
    }

    private void add(Kind kind, SyntaxNode node) {
      addGap(node.startByte());
      int from = offset;
      advance(node.endByte());
      if (offset > from) {
        spans.add(new SourceSpan(kind, from, offset));
      }
    }

    /** A string that is never closed goes on to the end of the line, or of the file if it may. */
    private void addUnreadable(SyntaxNode node) {
      addGap(node.startByte());
      int from = offset;
      advance(node.endByte());
      String text = code.substring(from, offset);
      boolean staysOpen =
          Stream.of("\"\"\"", "'''", "`").anyMatch(mark -> text.split(mark, -1).length % 2 == 0);
      while (offset < code.length() && (staysOpen || code.charAt(offset) != '\n')) {
        advance(bytes + 1);
      }
      if (offset > from) {
        spans.add(new SourceSpan(Kind.UNREADABLE, from, offset));
      }
    }

    private void addGap(int endByte) {
      int from = offset;
      advance(endByte);
      if (!code.substring(from, offset).isBlank()) {
        spans.add(new SourceSpan(Kind.COMMENT, from, offset));
      }
    }

    /** Moves on to a position of the tree, for which each unusual character is one byte. */
    private void advance(int toByte) {
      while (bytes < toByte && offset < code.length()) {
        int character = code.codePointAt(offset);
        boolean isReplaced = character > 0xFFFF || Character.isSurrogate((char) character);
        bytes += character < 0x80 || isReplaced ? 1 : character < 0x800 ? 2 : 3;
        offset += Character.charCount(character);
      }
    }
  }
}
