package dev.code2diagram.internal.clusterer.grouping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Knows which groups lie below which, directly or not, at one moment of the merging. */
final class GroupReachability {
  private final Map<Group, Integer> numbers = new HashMap<>();
  private final List<BitSet> below = new ArrayList<>();

  /** Works out the transitive closure by Warshall's algorithm. */
  GroupReachability(List<Group> groups) {
    groups.forEach(group -> numbers.put(group, numbers.size()));
    for (Group group : groups) {
      var direct = new BitSet(groups.size());
      group.below.forEach(target -> direct.set(numberOf(target)));
      below.add(direct);
    }
    for (int between = 0; between < below.size(); between++) {
      for (BitSet reached : below) {
        if (reached.get(between)) {
          reached.or(below.get(between));
        }
      }
    }
  }

  boolean isInACycle(Group group) {
    return below.get(numberOf(group)).get(numberOf(group));
  }

  /** Tells whether a third group lies between the two, which is not in a cycle with either yet. */
  boolean joiningClosesACycle(Group one, Group other) {
    return hasGroupBetween(numberOf(one), numberOf(other))
        || hasGroupBetween(numberOf(other), numberOf(one));
  }

  private boolean hasGroupBetween(int top, int bottom) {
    return below.get(top).get(bottom)
        && below.get(top).stream()
            .anyMatch(
                between ->
                    between != top
                        && between != bottom
                        && below.get(between).get(bottom)
                        && !below.get(between).get(top)
                        && !below.get(bottom).get(between));
  }

  private int numberOf(Group group) {
    return Objects.requireNonNull(numbers.get(group));
  }
}
