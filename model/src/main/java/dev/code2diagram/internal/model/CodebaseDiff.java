package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All architectural changes between two versions of a codebase.
 *
 * @param from a label for the older version, such as a commit id
 */
public record CodebaseDiff(String from, String to, List<Change> changes) {
  public CodebaseDiff {
    changes =
        changes.stream()
            .sorted(
                Comparator.comparing(Change::kind)
                    .thenComparing(Change::verb)
                    .thenComparing(Change::name))
            .toList();
  }

  public Map<Change.Kind, List<Change>> byKind() {
    return changes.stream()
        .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.toList()));
  }

  /**
   * Returns one phrase for each combination of kind and verb, such as "2 types added: Cart and
   * Item".
   *
   * @param maxNames how many names a phrase may list; with 0 it gives only the count
   */
  public List<String> highlights(int maxNames) {
    Map<List<?>, List<Change>> groups = new LinkedHashMap<>();
    for (Change change : changes) {
      groups
          .computeIfAbsent(List.of(change.kind(), change.verb()), key -> new ArrayList<>())
          .add(change);
    }
    return groups.values().stream().map(group -> phrase(group, maxNames)).toList();
  }

  private static String phrase(List<Change> group, int maxNames) {
    Change first = group.get(0);
    String count =
        English.count(group.size(), English.word(first.kind())) + " " + English.word(first.verb());
    if (maxNames == 0) {
      return count;
    }
    return count + ": " + English.list(group.stream().map(Change::shortName).toList(), maxNames);
  }

  public String summary() {
    return changes.isEmpty() ? "No architectural change." : String.join(", ", highlights(0)) + ".";
  }
}
