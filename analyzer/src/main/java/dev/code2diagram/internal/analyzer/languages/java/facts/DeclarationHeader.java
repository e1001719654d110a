package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;

/**
 * The name, modifiers, annotations and documentation that every kind of declaration has.
 *
 * @param line the line of the declaration's name
 * @param summary the first sentence of the declaration's Javadoc
 */
public record DeclarationHeader(
    String name,
    int line,
    List<String> modifiers,
    List<Expr.Annotation> annotations,
    String summary) {
  /**
   * The modifier that marks a declaration which is not in the source, such as one that Lombok
   * generates.
   */
  public static final String GENERATED = "generated";

  /** The modifier that marks a Kotlin extension function, whose first parameter is its receiver. */
  public static final String EXTENSION = "extension";

  /**
   * The modifier that marks a Kotlin type alias, which is modelled as a class that extends the
   * aliased type.
   */
  public static final String ALIAS = "typealias";

  /** The modifier that marks a Kotlin property whose type ends in a question mark. */
  public static final String NULLABLE = "nullable";

  public boolean has(String modifier) {
    return modifiers.contains(modifier);
  }
}
