package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reduces one language's syntax tree to {@link Code}. A subclass knows the language's node types.
 */
public abstract class CodeReader {
  /** No path, address or query that matters is longer, and data would only fill the cache. */
  private static final int LONGEST_STRING = 2_000;

  /** A database's schema is the one kind of longer string that matters. */
  private static final Pattern SCHEMA =
      Pattern.compile("\\b(CREATE|ALTER|create|alter) (TABLE|table) ");

  private static final Pattern LEADING_NAME =
      Pattern.compile("[:\\s*&]*+(?:mut |dyn |impl )?(\\w++(?:(?:\\.|::)\\w++)*+)");

  private static final int LONGEST_QUOTE = 100;

  /** The only numbers that matter are the HTTP statuses with which a request is refused. */
  private static final Pattern CLIENT_ERROR = Pattern.compile("4[0-5]\\d");

  /** The name of a loop's variable where the source has a pattern in its place, or nothing. */
  protected static final String ELEMENT = "#element";

  /** Returns the code of a node that the language reads in a way of its own, or else null. */
  protected abstract @Nullable Code special(SyntaxNode node);

  /**
   * Returns the code of a node. Of an unknown kind of node, the calls and functions in it are kept.
   */
  public final Code read(SyntaxNode node) {
    Code code = node.exists() ? special(node) : Code.NOTHING;
    if (code != null) {
      return code;
    }
    if (node.is("number", "integer", "int_literal")
        && CLIENT_ERROR.matcher(node.text()).matches()) {
      return new Code.Quoted(node.text(), Code.NOTHING);
    }
    List<Code> operands = new ArrayList<>();
    for (SyntaxNode child : node.children()) {
      Code operand = child.isNamed ? read(child) : Code.NOTHING;
      if (!isNothing(operand)) {
        operands.add(operand);
      }
    }
    return operands.isEmpty()
        ? Code.NOTHING
        : new Code.Operation(node.field("operator").text(), operands);
  }

  protected final List<Code> readAll(List<SyntaxNode> nodes) {
    List<Code> all = new ArrayList<>(nodes.size());
    nodes.forEach(node -> all.add(read(node)));
    return all;
  }

  /** Returns the statements of a block, in a scope of their own. */
  protected final Code block(SyntaxNode node) {
    return new Code.Block(readAll(node.named()));
  }

  /**
   * Returns the code of a node's first named child, as for parentheses, {@code await} or a cast.
   */
  protected final Code inner(SyntaxNode node) {
    List<SyntaxNode> children = node.named();
    return children.isEmpty() ? Code.NOTHING : read(children.get(0));
  }

  /** Reads an {@code if} with an optional {@code else}. */
  protected final Code conditional(SyntaxNode node) {
    List<Code.Arm> arms = new ArrayList<>();
    arms.add(new Code.Arm(test(node.field("condition")), read(node.field("consequence"))));
    if (node.field("alternative").exists()) {
      arms.add(new Code.Arm(Code.NOTHING, read(node.field("alternative"))));
    }
    return new Code.Branch(Code.NOTHING, arms);
  }

  /** Reads a condition, which must not be mistaken for the missing test of an {@code else}. */
  protected final Code test(SyntaxNode node) {
    return quoted(node, read(node));
  }

  /**
   * Keeps the text of a condition or of a loop's collection beside its code, so that flows can show
   * it.
   */
  protected static Code quoted(SyntaxNode node, Code code) {
    SyntaxNode shown = node.is("parenthesized_expression") ? node.child(1) : node;
    return node.exists() ? new Code.Quoted(shown.textWithoutLiterals(LONGEST_QUOTE), code) : code;
  }

  /**
   * Reads a declared type. What a flow cannot use, such as a union of two classes, is {@link
   * Code#NOTHING}.
   */
  protected abstract Code declaredType(SyntaxNode type);

  /**
   * Returns the one type of a union that is not a kind of null, or nothing if there are several.
   */
  protected final Code soleType(List<SyntaxNode> options) {
    List<SyntaxNode> present =
        options.stream()
            .filter(option -> !option.text().matches("None|null|undefined|void"))
            .toList();
    return present.size() == 1 ? declaredType(present.get(0)) : Code.NOTHING;
  }

  /** Returns a value that has a declared type, or the value alone if that type tells nothing. */
  protected static Code cast(Code value, Code type) {
    return isNothing(type) ? value : new Code.Cast(value, type);
  }

  /** Reads {@code object["key"]} as a member, and any other index as an operation. */
  protected final Code index(SyntaxNode object, SyntaxNode index) {
    Code key = read(index);
    return key instanceof Code.StringLiteral name
        ? new Code.Select(read(object), name.text())
        : new Code.Operation("[]", List.of(read(object), key));
  }

  /** Returns the name of a property, whether it is written as a word or as a string. */
  protected final String propertyName(SyntaxNode key) {
    return read(key) instanceof Code.StringLiteral name ? name.text() : key.text();
  }

  /** Returns statements that run in this order, in the scope around them. */
  protected static Code inOrder(Code... statements) {
    return new Code.Operation("", List.of(statements));
  }

  protected static Code string(String text) {
    return text.length() > LONGEST_STRING && !SCHEMA.matcher(text).find()
        ? Code.NOTHING
        : new Code.StringLiteral(text);
  }

  protected static Code join(List<Code> parts) {
    return parts.size() == 1 && parts.get(0) instanceof Code.StringLiteral
        ? parts.get(0)
        : new Code.Join(parts);
  }

  /**
   * Returns a format string with its arguments in place. A placeholder whose first group holds a
   * name stands for the variable of that name.
   */
  protected static Code formatted(String format, Pattern placeholder, List<Code> arguments) {
    List<Code> parts = new ArrayList<>();
    Matcher found = placeholder.matcher(format);
    int end = 0;
    int next = 0;
    while (found.find()) {
      parts.add(string(format.substring(end, found.start())));
      if (found.groupCount() > 0 && !found.group(1).isEmpty()) {
        parts.add(new Code.Name(found.group(1)));
      } else {
        parts.add(next < arguments.size() ? arguments.get(next++) : Code.NOTHING);
      }
      end = found.end();
    }
    parts.add(string(format.substring(end)));
    return join(parts);
  }

  /**
   * Returns a dotted or {@code ::}-separated type name as code, without pointers or type arguments.
   */
  protected static Code typeName(SyntaxNode type) {
    return type.exists() ? dottedName(type.text()) : Code.NOTHING;
  }

  /** Returns the dotted name that a text starts with, after any sign of a pointer or reference. */
  protected static Code dottedName(String text) {
    Matcher name = LEADING_NAME.matcher(text);
    Code code = Code.NOTHING;
    if (name.lookingAt()) {
      for (String segment : Words.segments(name.group(1).replace("::", "."))) {
        code = isNothing(code) ? new Code.Name(segment) : new Code.Select(code, segment);
      }
    }
    return code;
  }

  private static boolean isNothing(Code code) {
    return code instanceof Code.Operation operation && operation.operands().isEmpty();
  }
}
