package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;

/**
 * What every declaration has.
 *
 * @param line the line of its name
 * @param summary the first sentence of its Javadoc
 */
public record DeclarationHeader(
    String name,
    int line,
    List<String> modifiers,
    List<Expr.Annotation> annotations,
    String summary) {
  /** The modifier of a declaration that Lombok would write. */
  public static final String GENERATED = "generated";

  /** Of a Kotlin function whose first parameter is its receiver. */
  public static final String EXTENSION = "extension";

  /** Of a Kotlin type alias, which extends what it stands for. */
  public static final String ALIAS = "typealias";

  /** Of a Kotlin property whose type ends in a question mark. */
  public static final String NULLABLE = "nullable";

  /** Of a method that was a lambda, and answers a route. */
  public static final String HANDLER = "handler";

  public boolean has(String modifier) {
    return modifiers.contains(modifier);
  }
}
