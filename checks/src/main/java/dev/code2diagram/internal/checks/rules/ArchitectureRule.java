package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule about dependencies from the user's configuration, which {@code code2diagram check}
 * enforces.
 *
 * @param name the name that the user gave the rule; may be empty
 * @param because the reason that the user gave; may be empty
 * @param from the code or services that the rule applies to; an empty scope means all
 * @param except the code or services that it does not apply to
 */
public record ArchitectureRule(
    String name,
    String because,
    int line,
    RuleScope from,
    RuleScope except,
    Constraint constraint) {
  /** Creates a rule without exceptions. */
  public ArchitectureRule(
      String name, String because, int line, RuleScope from, Constraint constraint) {
    this(name, because, line, from, RuleScope.EMPTY, constraint);
  }

  /** What a rule requires of the types that it applies to. */
  public sealed interface Constraint {}

  /** Requires that the rule's types use no type, library or service in this scope. */
  public record Forbid(RuleScope scope) implements Constraint {}

  /**
   * Requires that the rule's types use only each other and the types in this scope. Libraries and
   * services are restricted only if the scope lists some.
   */
  public record AllowOnly(RuleScope scope) implements Constraint {}

  /** Requires that no layer uses a layer above it. The top layer is first in the list. */
  public record Layers(List<RuleScope> layers) implements Constraint {}

  /** Requires that there is no dependency cycle between domains, modules or packages. */
  public record NoCycles(Level level) implements Constraint {}

  /** Requires that no two of the repository's services use the same store. */
  public record NoSharing(Stores stores) implements Constraint {}

  /** The stores that a rule can forbid sharing: databases only, or also caches and file stores. */
  public enum Stores {
    DATABASES,
    STORES
  }

  /** The kinds of part between which a rule can forbid cycles. */
  public enum Level {
    DOMAINS,
    MODULES,
    PACKAGES
  }

  /** Returns the rule's name, or a sentence that states the rule if it has no name. */
  public String title() {
    if (!name.isEmpty()) {
      return name;
    }
    if (constraint instanceof Forbid && from.isEmpty() && !except.isEmpty()) {
      return "Only " + except.describe() + " may use " + target().describe();
    }
    return statement() + (except.isEmpty() ? "" : ", except for " + except.describe());
  }

  /** Returns the title and the user's reason, as sentences. */
  public String explanation() {
    return English.sentence(title()) + (because.isEmpty() ? "" : " " + English.sentence(because));
  }

  /** Returns the scope that the rule forbids or allows, which is empty for other kinds of rule. */
  public RuleScope target() {
    if (constraint instanceof Forbid forbid) {
      return forbid.scope();
    }
    return constraint instanceof AllowOnly allowed ? allowed.scope() : RuleScope.EMPTY;
  }

  private String statement() {
    String subject = English.capitalized(from.isEmpty() ? everything() : from.describe());
    String within = from.isEmpty() ? "" : " in " + from.describe();
    if (constraint instanceof Forbid) {
      return subject + " must not use " + target().describe();
    } else if (constraint instanceof AllowOnly) {
      return subject
          + (target().isEmpty()
              ? " must use no other code"
              : " may use only " + target().describe());
    } else if (constraint instanceof NoSharing none) {
      return (from.isEmpty() ? "Services" : subject)
          + " must not share "
          + English.word(none.stores());
    } else if (constraint instanceof NoCycles none) {
      return "No cycles between " + English.word(none.level()) + within;
    }
    return "Layers use only those below them" + within;
  }

  private String everything() {
    if (target().namesCode()) {
      return "other code";
    }
    return target().services().isEmpty() ? "the code" : "other services";
  }

  /** Returns every domain that the rule mentions. */
  public Stream<RuleScope.DomainReference> domains() {
    return Stream.concat(
            Stream.of(from, except, target()),
            constraint instanceof Layers order ? order.layers().stream() : Stream.empty())
        .flatMap(scope -> scope.domains().stream());
  }
}
