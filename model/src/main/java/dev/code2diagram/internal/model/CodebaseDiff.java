package dev.code2diagram.internal.model;

import java.util.Comparator;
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
}
