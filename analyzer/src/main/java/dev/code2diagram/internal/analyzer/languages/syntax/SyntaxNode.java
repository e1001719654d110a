package dev.code2diagram.internal.analyzer.languages.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A node of a tree-sitter syntax tree. A child that does not exist is returned as {@link #NONE}, so
 * that lookups can be chained.
 */
public final class SyntaxNode {
  private static final int LONGEST_SHOWN_NUMBER = 4;
  private static final int LONGEST_KEY = 32;
  private static final Pattern KEY = Pattern.compile("[\"'][a-zA-Z][a-zA-Z._-]*[\"']");
  private static final Pattern BEFORE_A_KEY =
      Pattern.compile("(\\.([gG]et|Query|Param|FormValue)\\(|\\w\\[)$");
  private static final Pattern EMPTY_OR_VERB =
      Pattern.compile("[\"'`](GET|HEAD|POST|PUT|PATCH|DELETE)?[\"'`]");
  private static final SyntaxNode[] NO_CHILDREN = {};

  public static final SyntaxNode NONE = new SyntaxNode("", false, new byte[0], 0, 0, 0, 0);

  public final String type;

  /** Whether the grammar gives the node a name, which keywords and punctuation do not have. */
  public final boolean isNamed;

  public final int line;
  public final int endLine;

  SyntaxNode[] children = NO_CHILDREN;
  String field = "";
  List<SyntaxNode> comments = List.of();

  private final byte[] source;
  private final int start;
  private final int end;

  SyntaxNode(
      String type, boolean isNamed, byte[] source, int start, int end, int line, int endLine) {
    this.type = type;
    this.isNamed = isNamed;
    this.source = source;
    this.start = start;
    this.end = end;
    this.line = line;
    this.endLine = endLine;
  }

  public boolean exists() {
    return !type.isEmpty();
  }

  public boolean is(String other) {
    return type.equals(other);
  }

  public boolean is(String... types) {
    for (String other : types) {
      if (type.equals(other)) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the node starts in the UTF-8 form of the text that the grammar was given. */
  public int startByte() {
    return start;
  }

  public int endByte() {
    return end;
  }

  public String text() {
    return new String(source, start, end - start, UTF_8);
  }

  /** Returns the node's children, without comments. */
  public List<SyntaxNode> children() {
    return Arrays.asList(children);
  }

  public List<SyntaxNode> named() {
    return childrenWhere(child -> child.isNamed);
  }

  public List<SyntaxNode> all(String... types) {
    return childrenWhere(child -> child.is(types));
  }

  public SyntaxNode first(String... types) {
    for (SyntaxNode child : children) {
      if (child.is(types)) {
        return child;
      }
    }
    return NONE;
  }

  public boolean has(String... types) {
    return first(types).exists();
  }

  /** Returns the child at an index. A negative index counts from the end. */
  public SyntaxNode child(int at) {
    return at >= -children.length && at < children.length
        ? children[at < 0 ? children.length + at : at]
        : NONE;
  }

  /** Returns the child that follows the first child of one of these types. */
  public SyntaxNode after(String... types) {
    return has(types) ? child(children().indexOf(first(types)) + 1) : NONE;
  }

  /** Returns the child that the grammar gives this field name. */
  public SyntaxNode field(String name) {
    for (SyntaxNode child : children) {
      if (child.field.equals(name)) {
        return child;
      }
    }
    return NONE;
  }

  public List<SyntaxNode> fields(String name) {
    return childrenWhere(child -> child.field.equals(name));
  }

  /** Returns the comments between this node and the token before it. */
  public List<SyntaxNode> comments() {
    return comments;
  }

  /**
   * Visits this node and its descendants in source order, skipping those below a node that fails
   * the test.
   */
  public void visit(Predicate<SyntaxNode> goesOn) {
    if (goesOn.test(this)) {
      for (SyntaxNode child : children) {
        child.visit(goesOn);
      }
    }
  }

  private List<SyntaxNode> childrenWhere(Predicate<SyntaxNode> isWanted) {
    List<SyntaxNode> wanted = new ArrayList<>(children.length);
    for (SyntaxNode child : children) {
      if (isWanted.test(child)) {
        wanted.add(child);
      }
    }
    return wanted;
  }

  /**
   * Returns the start of the node's text on one line. Each long number, and each string that is not
   * plain, is replaced by an ellipsis, since it may be a secret.
   */
  public String textWithoutLiterals(int longest) {
    var shown = new StringBuilder();
    int[] copied = {start};
    visit(
        node -> {
          boolean isHidden =
              node.isNamed
                  && ((node.type.contains("string") && !isPlain(node, shown))
                      || node.is("jsx_text")
                      || node.type.contains("regex")
                      || (node.children.length == 0
                          && node.end - node.start > LONGEST_SHOWN_NUMBER
                          && Character.isDigit(source[node.start])));
          boolean isWhole = isHidden || node.children.length == 0 || node.type.contains("string");
          if (shown.length() < longest && isWhole) {
            shown
                .append(node.start > copied[0] ? " " : "")
                .append(isHidden ? "\"…\"" : node.text());
            copied[0] = node.end;
          }
          return !isWhole && shown.length() < longest;
        });
    return shown.toString();
  }

  /**
   * Tells whether a string is empty, a method of HTTP, or the name under which a value is looked
   * up.
   */
  private boolean isPlain(SyntaxNode string, CharSequence before) {
    if (string.end - string.start > LONGEST_KEY) {
      return false;
    }
    boolean isKey =
        BEFORE_A_KEY.matcher(before).find()
            || new String(
                    source,
                    string.end,
                    Math.min(" in ".length(), end - string.end),
                    StandardCharsets.UTF_8)
                .equals(" in ");
    return EMPTY_OR_VERB.matcher(string.text()).matches()
        || (isKey
            && KEY.matcher(string.text()).matches()
            && !SecretRedactor.mentionsSecret(text()));
  }
}
