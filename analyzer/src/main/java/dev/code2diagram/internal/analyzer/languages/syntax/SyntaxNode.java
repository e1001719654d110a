package dev.code2diagram.internal.analyzer.languages.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * A node of a syntax tree. What is asked for and not there is {@link #NONE}, so that questions can
 * be chained.
 */
public final class SyntaxNode {
  public static final SyntaxNode NONE = new SyntaxNode("", false, new byte[0], 0, 0, 0, 0);

  public final String type;

  /** As opposed to a keyword or a sign. */
  public final boolean isNamed;

  public final int line;
  public final int endLine;

  final List<SyntaxNode> children = new ArrayList<>(0);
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

  public boolean is(String... types) {
    return Arrays.asList(types).contains(type);
  }

  public String text() {
    return new String(source, start, end - start, UTF_8);
  }

  /** Without comments. */
  public List<SyntaxNode> children() {
    return children;
  }

  public List<SyntaxNode> named() {
    return children.stream().filter(child -> child.isNamed).toList();
  }

  public List<SyntaxNode> all(String... types) {
    return children.stream().filter(child -> child.is(types)).toList();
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

  /** A negative index counts from the end. */
  public SyntaxNode child(int at) {
    return at >= -children.size() && at < children.size()
        ? children.get(at < 0 ? children.size() + at : at)
        : NONE;
  }

  /** The child after the first one of these types. */
  public SyntaxNode after(String... types) {
    return has(types) ? child(children.indexOf(first(types)) + 1) : NONE;
  }

  /** The child that the grammar gives this name. */
  public SyntaxNode field(String name) {
    return children.stream().filter(child -> child.field.equals(name)).findFirst().orElse(NONE);
  }

  public List<SyntaxNode> fields(String name) {
    return children.stream().filter(child -> child.field.equals(name)).toList();
  }

  /** Those between it and the token before it. */
  public List<SyntaxNode> comments() {
    return comments;
  }

  /**
   * It and all below it, in the order of the text. Below a node that is refused, none is visited.
   */
  public void visit(Predicate<SyntaxNode> goesOn) {
    if (goesOn.test(this)) {
      children.forEach(child -> child.visit(goesOn));
    }
  }
}
