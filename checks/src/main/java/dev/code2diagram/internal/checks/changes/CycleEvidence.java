package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.TypeUsage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds the uses that made a cycle, or whose removal broke one, in the version that has it. */
final class CycleEvidence {
  private static final int MAX_EXAMPLES = 3;

  private final List<TypeUsage> uses;
  private final List<TypeUsage> otherUses;
  private final UnaryOperator<String> newId;
  private final Map<String, String> renamedPackages;

  /** Prepares to explain the cycles of one version by comparing it with the other. */
  CycleEvidence(Codebase version, Codebase other, TypeRenameMatcher types) {
    uses = version.uses();
    otherUses = other.uses();
    newId = types::newId;
    renamedPackages = types.renamedPackages();
  }

  /**
   * Returns a use for each step between the cycle's members that the other version lacks. Uses that
   * the other version lacks too come first, since the others only lie in types that have moved.
   *
   * @param members the members, one of which each step must start or end at
   */
  List<Change.Place> of(Cycle cycle, List<String> members, boolean gone) {
    Set<List<String>> otherSteps = new HashSet<>();
    Set<List<String>> otherPairs = new HashSet<>();
    for (TypeUsage use : otherUses) {
      otherSteps.add(renamed(step(cycle, use)));
      otherPairs.add(pair(use));
    }
    Set<String> inCycle = Set.copyOf(cycle.members());
    List<TypeUsage> own = new ArrayList<>();
    for (TypeUsage use : uses) {
      List<String> step = step(cycle, use);
      if (!step.get(0).equals(step.get(1))
          && inCycle.containsAll(step)
          && !otherSteps.contains(renamed(step))) {
        own.add(use);
      }
    }
    own.sort(
        Comparator.comparing((TypeUsage use) -> Collections.disjoint(members, step(cycle, use)))
            .thenComparing(use -> otherPairs.contains(pair(use))));
    Set<List<String>> seen = new HashSet<>();
    return own.stream()
        .filter(use -> seen.add(step(cycle, use)))
        .limit(MAX_EXAMPLES)
        .map(use -> Change.Place.of(use, gone))
        .toList();
  }

  private static List<String> step(Cycle cycle, TypeUsage use) {
    return cycle.level() == Cycle.Level.DOMAIN
        ? List.of(String.valueOf(use.from().domain()), String.valueOf(use.to().domain()))
        : List.of(use.from().packageName(), use.to().packageName());
  }

  private List<String> renamed(List<String> step) {
    return step.stream().map(member -> renamedPackages.getOrDefault(member, member)).toList();
  }

  private List<String> pair(TypeUsage use) {
    return List.of(newId.apply(use.from().id()), newId.apply(use.to().id()));
  }
}
