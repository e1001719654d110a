package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Cycles. Two are the same one when they share a member; which dependencies would break it does not
 * count.
 */
final class CycleChanges {
  private static final int EXAMPLES = 3;

  private CycleChanges() {}

  static List<Change> of(Codebase before, Codebase after, Map<String, String> renamed) {
    List<Change> changes = new ArrayList<>();
    List<Cycle> earlier =
        before.cycles().stream()
            .map(
                cycle ->
                    cycle.level() == Cycle.Level.DOMAIN
                        ? cycle
                        : new Cycle(
                            cycle.level(),
                            cycle.members().stream()
                                .map(name -> renamed.getOrDefault(name, name))
                                .distinct()
                                .toList(),
                            cycle.cuts()))
            .toList();
    List<Cycle> left = new ArrayList<>(earlier);
    for (Cycle now : after.cycles()) {
      Optional<Cycle> old =
          left.stream()
              .filter(cycle -> shared(cycle, now) > 0)
              .max(Comparator.comparingLong(cycle -> shared(cycle, now)));
      old.ifPresent(left::remove);
      if (old.isEmpty()) {
        changes.add(
            change(
                Verb.ADDED,
                after,
                now,
                earlier.stream().anyMatch(cycle -> shared(cycle, now) > 0)
                    ? "split from a larger one"
                    : "",
                now.members()));
      } else if (!Set.copyOf(old.get().members()).equals(Set.copyOf(now.members()))) {
        UnaryOperator<String> name =
            id -> name(now.members().contains(id) ? after : before, now, id);
        changes.add(
            change(
                Verb.CHANGED,
                after,
                now,
                ListDifference.gainsAndLosses(
                    old.get().members().stream().map(name).sorted().toList(),
                    now.members().stream().map(name).sorted().toList(),
                    "gains",
                    "loses"),
                now.members().stream()
                    .filter(member -> !old.get().members().contains(member))
                    .toList()));
      }
    }
    // One that has merged into another is not gone, and that one's change tells of it.
    left.stream()
        .filter(old -> after.cycles().stream().allMatch(now -> shared(old, now) == 0))
        .map(old -> before.cycles().get(earlier.indexOf(old)))
        .forEach(old -> changes.add(change(Verb.REMOVED, before, old, "", old.members())));
    return changes;
  }

  private static long shared(Cycle one, Cycle other) {
    return one.level() == other.level()
        ? one.members().stream().filter(Set.copyOf(other.members())::contains).count()
        : 0;
  }

  /** The evidence is from the cuts that touch these members. */
  private static Change change(
      Verb verb, Codebase codebase, Cycle cycle, String detail, List<String> members) {
    List<String> names =
        cycle.members().stream().map(member -> name(codebase, cycle, member)).sorted().toList();
    return new Change(
        Kind.CYCLE,
        verb,
        English.plural(English.word(cycle.level()))
            + " "
            + English.list(names, cycle.level() == Cycle.Level.DOMAIN ? Domain.MOST : 2),
        detail,
        "",
        "",
        0,
        0,
        cycle.cuts().stream()
            .filter(cut -> members.contains(cut.from()) || members.contains(cut.to()))
            .flatMap(cut -> cut.examples().stream().limit(1))
            .limit(EXAMPLES)
            .map(
                use ->
                    new Change.Place(
                        Ids.simpleOwner(use.from()) + " → " + Ids.simpleOwner(use.to()),
                        use.file(),
                        use.line(),
                        verb == Verb.REMOVED))
            .toList());
  }

  private static String name(Codebase codebase, Cycle cycle, String member) {
    return cycle.level() == Cycle.Level.DOMAIN
        ? CodebaseComparison.domainName(codebase, member)
        : member.isEmpty() ? "(default package)" : member;
  }
}
