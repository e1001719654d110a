package dev.code2diagram.internal.analyzer.java.facts;

import java.util.List;

/**
 * What every declaration has.
 *
 * @param line the line of its name
 * @param summary the first sentence of its Javadoc
 */
public record Header(
    String name,
    int line,
    List<String> modifiers,
    List<Expr.Annotation> annotations,
    String summary) {
  /** The modifier of a declaration that Lombok would write. */
  public static final String GENERATED = "generated";

  public boolean has(String modifier) {
    return modifiers.contains(modifier);
  }
}
