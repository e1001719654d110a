package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.parts.Part;
import dev.code2diagram.internal.clusterer.stability.DomainAssignment;
import dev.code2diagram.internal.model.CodeType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Knows the unit that people, and not our grouping, put each type in: a domain that the user
 * pinned, or else a module or package of the authors. Only a cycle of such units is the code's own.
 */
final class DeclaredBoundaries {
  private final Map<String, String> unitByType = new HashMap<>();

  DeclaredBoundaries(List<DomainCandidate> candidates, DomainAssignment assignment) {
    List<Part> parts =
        candidates.stream().flatMap(candidate -> candidate.parts().stream()).toList();
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      boolean isPackage = part.kind == Part.Kind.PACKAGE;
      boolean isWholeModules =
          part.isOfModules()
              && part.nodes.stream().map(assignment::domainOf).distinct().count() == 1;
      for (TypeNode node : part.nodes) {
        CodeType type = node.type();
        String unit = "package " + type.module() + " " + type.packageName();
        if (assignment.isPinned(node)) {
          unit = "domain " + assignment.domainOf(node);
        } else if (isWholeModules) {
          unit = "module " + type.module();
        } else if (isPackage) {
          unit = "part " + at + " " + assignment.domainOf(node);
        }
        unitByType.put(type.id(), unit);
      }
    }
  }

  String of(CodeType type) {
    return unitByType.getOrDefault(type.id(), "");
  }
}
