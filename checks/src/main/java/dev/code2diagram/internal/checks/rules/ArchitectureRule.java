package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.Stream;

/**
 * One rule of the configuration.
 *
 * @param name the user's; may be empty, as may the reason
 * @param from the types that it holds for; empty for all
 */
public record ArchitectureRule(
    String name, String because, int line, RuleScope from, Demand demand) {
  /** What it asks of those types. */
  public sealed interface Demand {}

  /** They use none of these. */
  public record Forbid(RuleScope scope) implements Demand {}

  /** They use only each other and these. */
  public record AllowOnly(RuleScope scope) implements Demand {}

  /** A layer uses no layer before it. */
  public record Layers(List<RuleScope> layers) implements Demand {}

  /** Their parts form no cycle. */
  public record NoCycles(Level level) implements Demand {}

  /** The parts between which a cycle can run. */
  public enum Level {
    DOMAINS,
    MODULES,
    PACKAGES
  }

  /** Its name, or else what it says. */
  public String title() {
    if (!name.isEmpty()) {
      return name;
    }
    String subject = from.isEmpty() ? "other code" : from.words();
    if (demand instanceof Forbid forbid) {
      return English.capitalized(subject) + " must not use " + forbid.scope().words();
    } else if (demand instanceof AllowOnly allowed) {
      return English.capitalized(subject)
          + (allowed.scope().isEmpty()
              ? " must use no other code"
              : " may use only " + allowed.scope().words());
    }
    return (demand instanceof NoCycles none
            ? "No cycles between " + English.word(none.level())
            : "Layers use only those below them")
        + (from.isEmpty() ? "" : " in " + from.words());
  }

  /** The domains that it names. */
  public Stream<RuleScope.Named> domains() {
    Stream<RuleScope> others =
        demand instanceof Forbid forbid
            ? Stream.of(forbid.scope())
            : demand instanceof AllowOnly allowed
                ? Stream.of(allowed.scope())
                : demand instanceof Layers order ? order.layers().stream() : Stream.empty();
    return Stream.concat(Stream.of(from), others).flatMap(scope -> scope.domains().stream());
  }
}
