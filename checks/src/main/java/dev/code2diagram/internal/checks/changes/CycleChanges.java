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
 * Finds the dependency cycles that appeared, disappeared or changed between two versions of a
 * codebase. Two cycles count as the same if they share a member.
 */
final class CycleChanges {
  private static final int MAX_EXAMPLES = 3;
  private static final int MAX_PACKAGE_NAMES = 2;

  private CycleChanges() {}

  static List<Change> of(Codebase before, Codebase after, Map<String, String> renamed) {
    List<Change> changes = new ArrayList<>();
    List<Cycle> earlier =
        before.cycles().stream().map(cycle -> withNewNames(cycle, renamed)).toList();
    List<Cycle> unmatched = new ArrayList<>(earlier);
    for (Cycle now : after.cycles()) {
      Optional<Cycle> old =
          unmatched.stream()
              .filter(cycle -> sharedMembers(cycle, now) > 0)
              .max(Comparator.comparingLong(cycle -> sharedMembers(cycle, now)));
      old.ifPresent(unmatched::remove);
      if (old.isEmpty()) {
        changes.add(
            change(
                Verb.ADDED,
                after,
                now,
                earlier.stream().anyMatch(cycle -> sharedMembers(cycle, now) > 0)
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
    // A cycle that merged into another is not reported as removed, because the other's change
    // covers it.
    unmatched.stream()
        .filter(old -> after.cycles().stream().allMatch(now -> sharedMembers(old, now) == 0))
        .map(old -> before.cycles().get(earlier.indexOf(old)))
        .forEach(old -> changes.add(change(Verb.REMOVED, before, old, "", old.members())));
    return changes;
  }

  private static Cycle withNewNames(Cycle cycle, Map<String, String> renamedPackages) {
    if (cycle.level() == Cycle.Level.DOMAIN) {
      return cycle;
    }
    List<String> members =
        cycle.members().stream()
            .map(name -> renamedPackages.getOrDefault(name, name))
            .distinct()
            .toList();
    return new Cycle(cycle.level(), members, cycle.cuts());
  }

  private static long sharedMembers(Cycle one, Cycle other) {
    return one.level() == other.level()
        ? one.members().stream().filter(Set.copyOf(other.members())::contains).count()
        : 0;
  }

  /**
   * Returns the change for a cycle. Its evidence comes from the cuts that involve the given
   * members.
   */
  private static Change change(
      Verb verb, Codebase codebase, Cycle cycle, String detail, List<String> members) {
    List<String> names =
        cycle.members().stream().map(member -> name(codebase, cycle, member)).sorted().toList();
    return new Change(
        Kind.CYCLE,
        verb,
        English.plural(English.word(cycle.level()))
            + " "
            + English.list(
                names, cycle.level() == Cycle.Level.DOMAIN ? Domain.MAX_COUNT : MAX_PACKAGE_NAMES),
        detail,
        "",
        "",
        0,
        0,
        cycle.cuts().stream()
            .filter(cut -> members.contains(cut.from()) || members.contains(cut.to()))
            .flatMap(cut -> cut.examples().stream().limit(1))
            .limit(MAX_EXAMPLES)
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
    if (cycle.level() == Cycle.Level.DOMAIN) {
      return CodebaseComparison.domainName(codebase, member);
    }
    return member.isEmpty() ? "(default package)" : member;
  }
}
