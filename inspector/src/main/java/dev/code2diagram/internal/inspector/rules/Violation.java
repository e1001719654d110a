package dev.code2diagram.internal.inspector.rules;

import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Use;

/**
 * One type's use of another that breaks a rule.
 *
 * @param detail how, where the rule's title does not tell; may be empty
 */
public record Violation(Rule rule, Use use, String detail) {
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

  static String key(Use use) {
    return use.from().id() + " -> " + use.to().id();
  }

  public String message() {
    return use.from().name()
        + " uses "
        + use.to().id()
        + (detail.isEmpty() ? "" : ", " + detail)
        + ". "
        + Prose.sentence(rule.title())
        + (rule.because().isEmpty() ? "" : " " + Prose.sentence(rule.because()));
  }
}
