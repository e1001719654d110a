package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All architectural changes between two versions of a codebase.
 *
 * @param from a label for the older version, such as a commit id
 * @param notes sentences on what could not be compared
 */
public record CodebaseDiff(
    String from,
    String to,
    List<Change> changes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> notes) {
  public CodebaseDiff labelled(String older, String newer) {
    return new CodebaseDiff(older, newer, changes, notes);
  }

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
