package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the dependency cycles that appeared, disappeared or changed between two versions of a
 * codebase. Two cycles count as the same if they share a member.
 */
final class CycleChanges {

  private static final int MAX_PACKAGE_NAMES = 2;

  private CycleChanges() {}

  static List<Change> of(Codebase before, Codebase after, TypeRenameMatcher types) {
    List<Change> changes = new ArrayList<>();
    var came = new CycleEvidence(after, before, types);
    var went = new CycleEvidence(before, after, types);
    Map<String, String> renamed = types.renamedPackages();
    List<Cycle> earlier =
        before.cycles().stream().map(cycle -> withNewNames(cycle, renamed)).toList();
    List<Cycle> unmatched = new ArrayList<>(earlier);
    for (Cycle now : after.cycles()) {
      Cycle old =
          unmatched.stream()
              .filter(cycle -> sharedMembers(cycle, now) > 0)
              .max(Comparator.comparingLong(cycle -> sharedMembers(cycle, now)))
              .orElse(null);
      if (old == null) {
        boolean isSplit = earlier.stream().anyMatch(cycle -> sharedMembers(cycle, now) > 0);
        changes.add(
            change(
                Verb.ADDED,
                after,
                now,
                isSplit ? "split from a larger one" : "",
                came.of(now, now.members(), false)));
        continue;
      }
      unmatched.remove(old);
      var members = ListDifference.of(old.members(), now.members(), member -> member);
      List<Change.Place> evidence = new ArrayList<>();
      if (!members.added().isEmpty()) {
        evidence.addAll(came.of(now, members.added(), false));
      }
      if (!members.removed().isEmpty()) {
        evidence.addAll(
            went.of(before.cycles().get(earlier.indexOf(old)), members.removed(), true));
      }
      String detail =
          ListDifference.gainsAndLosses(
              members.removed().stream().map(id -> name(before, now, id)).sorted().toList(),
              members.added().stream().map(id -> name(after, now, id)).sorted().toList(),
              "gains",
              "loses");
      if (!detail.isEmpty()) {
        changes.add(change(Verb.CHANGED, after, now, detail, evidence));
      }
    }
    // A cycle that merged into another is not reported as removed, because the other's change
    // covers it.
    unmatched.stream()
        .filter(old -> after.cycles().stream().allMatch(now -> sharedMembers(old, now) == 0))
        .map(old -> before.cycles().get(earlier.indexOf(old)))
        .forEach(
            old ->
                changes.add(
                    change(Verb.REMOVED, before, old, "", went.of(old, old.members(), true))));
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

  private static Change change(
      Verb verb, Codebase codebase, Cycle cycle, String detail, List<Change.Place> evidence) {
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
        evidence);
  }

  private static String name(Codebase codebase, Cycle cycle, String member) {
    if (cycle.level() == Cycle.Level.DOMAIN) {
      return CodebaseComparison.domainName(codebase, member);
    }
    return member.isEmpty() ? "(default package)" : member;
  }
}
