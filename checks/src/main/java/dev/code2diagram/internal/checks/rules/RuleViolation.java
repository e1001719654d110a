package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;

/**
 * One type's use of another that breaks a rule.
 *
 * @param detail how, where the rule's title does not tell; may be empty
 */
public record RuleViolation(ArchitectureRule rule, TypeUsage use, String detail) {
  public String file() {
    return use.evidence().file();
  }

  public int line() {
    return use.evidence().line();
  }

  /** The same wherever in their files the two types are. */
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
