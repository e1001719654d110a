package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;

/**
 * A dependency of one type on another that breaks an architecture rule.
 *
 * @param detail how the dependency breaks the rule, if the rule's title does not make that clear;
 *     otherwise empty
 */
public record RuleViolation(ArchitectureRule rule, TypeUsage use, String detail) {
  public String file() {
    return use.evidence().file();
  }

  public int line() {
    return use.evidence().line();
  }

  /**
   * Returns a key that identifies the violation in a baseline. It has no line number, so it
   * survives edits to the files.
   */
  public String key() {
    return key(use);
  }

  static String key(TypeUsage use) {
    return use.from().id() + " -> " + use.to().id();
  }

  public String message() {
    return use.from().name()
        + " uses "
        + use.to().id()
        + (detail.isEmpty() ? "" : ", " + detail)
        + ". "
        + English.sentence(rule.title())
        + (rule.because().isEmpty() ? "" : " " + English.sentence(rule.because()));
  }
}
