package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the changes between two versions of a codebase into words. */
public final class ChangePhrases {
  private ChangePhrases() {}

  /** Returns one sentence that counts the changes, such as "2 types added, 1 cycle removed." */
  public static String summary(CodebaseDiff difference) {
    return difference.changes().isEmpty()
        ? "No architectural change."
        : String.join(", ", highlights(difference, 0)) + ".";
  }

  /**
   * Returns one phrase for each combination of kind and verb, such as "2 types added: Cart and
   * Item".
   *
   * @param maxNames how many names a phrase may list; with 0 it gives only the count
   */
  public static List<String> highlights(CodebaseDiff difference, int maxNames) {
    Map<List<?>, List<Change>> groups = new LinkedHashMap<>();
    for (Change change : difference.changes()) {
      groups
          .computeIfAbsent(List.of(change.kind(), change.verb()), key -> new ArrayList<>())
          .add(change);
    }
    return groups.values().stream().map(group -> phrase(group, maxNames)).toList();
  }

  private static String phrase(List<Change> group, int maxNames) {
    Change first = group.get(0);
    String count =
        English.count(group.size(), first.kind().noun()) + " " + English.word(first.verb());
    if (maxNames == 0) {
      return count;
    }
    return count + ": " + English.list(group.stream().map(Change::shortName).toList(), maxNames);
  }
}
