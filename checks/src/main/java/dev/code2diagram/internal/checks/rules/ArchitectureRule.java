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
 * @param from the types that the rule applies to; an empty scope means all types
 */
public record ArchitectureRule(
    String name, String because, int line, RuleScope from, Constraint constraint) {
  /** What a rule requires of the types that it applies to. */
  public sealed interface Constraint {}

  /** Requires that the rule's types use no type in this scope. */
  public record Forbid(RuleScope scope) implements Constraint {}

  /** Requires that the rule's types use only each other and the types in this scope. */
  public record AllowOnly(RuleScope scope) implements Constraint {}

  /** Requires that no layer uses a layer above it. The top layer is first in the list. */
  public record Layers(List<RuleScope> layers) implements Constraint {}

  /** Requires that there is no dependency cycle between domains, modules or packages. */
  public record NoCycles(Level level) implements Constraint {}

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
    String subject = from.isEmpty() ? "other code" : from.describe();
    if (constraint instanceof Forbid forbid) {
      return English.capitalized(subject) + " must not use " + forbid.scope().describe();
    } else if (constraint instanceof AllowOnly allowed) {
      return English.capitalized(subject)
          + (allowed.scope().isEmpty()
              ? " must use no other code"
              : " may use only " + allowed.scope().describe());
    }
    return (constraint instanceof NoCycles none
            ? "No cycles between " + English.word(none.level())
            : "Layers use only those below them")
        + (from.isEmpty() ? "" : " in " + from.describe());
  }

  /** Returns every domain that the rule mentions. */
  public Stream<RuleScope.DomainReference> domains() {
    return Stream.concat(Stream.of(from), scopesOfDemand())
        .flatMap(scope -> scope.domains().stream());
  }

  private Stream<RuleScope> scopesOfDemand() {
    if (constraint instanceof Forbid forbid) {
      return Stream.of(forbid.scope());
    }
    if (constraint instanceof AllowOnly allowed) {
      return Stream.of(allowed.scope());
    }
    return constraint instanceof Layers order ? order.layers().stream() : Stream.empty();
  }
}
