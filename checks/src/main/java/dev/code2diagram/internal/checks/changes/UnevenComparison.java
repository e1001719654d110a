package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.CodebaseDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Corrects a comparison of two models that different releases wrote. The later release reads more
 * of the same code, and what only it can see is no change.
 */
final class UnevenComparison {
  /** The kinds of element that a recogniser finds in the code, and a better one finds more of. */
  private static final Set<Kind> RECOGNISED = Set.of(Kind.ENDPOINT, Kind.ENTRY_POINT, Kind.TABLE);

  private UnevenComparison() {}

  static CodebaseDiff corrected(List<Change> changes, Codebase before, Codebase after) {
    Set<String> oldFiles = sourceFiles(before);
    Set<String> newFiles = sourceFiles(after);
    Predicate<Change.Place> isOnOneSide =
        place -> oldFiles.contains(place.file()) != newFiles.contains(place.file());
    List<Change> kept = new ArrayList<>();
    for (Change change : changes) {
      if (RECOGNISED.contains(change.kind())) {
        if (change.evidence().stream().anyMatch(isOnOneSide)) {
          kept.add(change);
        }
      } else if (!change.kind().isOfTheRunningSystem() && change.kind() != Kind.PLATFORM) {
        kept.add(change);
      }
    }
    String note =
        "An earlier release of code2diagram, which read less, wrote the "
            + (before.coverage().revision() < after.coverage().revision() ? "older" : "newer")
            + " model. Services, outside systems, links and platforms are not compared. Endpoints, entry"
            + " points and tables are compared only in source files that were added or removed. Any other"
            + " change may come from the better reading.";
    return new CodebaseDiff("", "", kept, List.of(note));
  }

  private static Set<String> sourceFiles(Codebase codebase) {
    return codebase.types().stream().map(CodeType::file).collect(Collectors.toSet());
  }
}
