package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.TypeUsage;

/**
 * A dependency, an import or a link between services that breaks an architecture rule.
 *
 * @param key what identifies the violation in a baseline. It has no line number, so it survives
 *     edits to the files.
 * @param finding what was found, such as "Order uses web.Page"
 */
public record RuleViolation(
    ArchitectureRule rule, String key, String finding, String file, int line) {
  /**
   * Returns the violation for one type's use of another.
   *
   * @param detail how the use breaks the rule, if the rule's title does not make that clear;
   *     otherwise empty
   */
  static RuleViolation of(ArchitectureRule rule, TypeUsage use, String detail) {
    return new RuleViolation(
        rule,
        use.from().id() + " -> " + use.to().id(),
        use.from().name() + " uses " + use.to().id() + (detail.isEmpty() ? "" : ", " + detail),
        use.evidence().file(),
        use.evidence().line());
  }

  public String message() {
    return finding + ". " + rule.explanation();
  }
}
