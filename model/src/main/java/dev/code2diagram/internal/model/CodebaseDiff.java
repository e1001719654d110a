package dev.code2diagram.internal.model;

import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that differs between two codebases.
 *
 * @param from what to call the older one, such as a commit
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

  /** A phrase for each kind and verb, such as "2 types added: Cart and Item". */
  public List<String> highlights(int names) {
    return changes.stream()
        .collect(
            Collectors.groupingBy(
                change -> List.of(change.kind(), change.verb()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                English.count(alike.size(), English.word(alike.get(0).kind()))
                    + " "
                    + English.word(alike.get(0).verb())
                    + (names == 0
                        ? ""
                        : ": " + English.list(alike.stream().map(Change::brief).toList(), names)))
        .toList();
  }

  public String summary() {
    return changes.isEmpty() ? "No architectural change." : String.join(", ", highlights(0)) + ".";
  }
}
