package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.support.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks that a draft has the structure that its kind of diagram needs, for example that a mind map
 * is a tree.
 */
final class DraftValidator {
  private static final int DEEPEST_BRANCH = 50;

  private DraftValidator() {}

  /** Returns the first problem that keeps a draft from being drawn as its kind, if there is one. */
  static Optional<InputException> firstProblem(DiagramDraft draft) {
    return switch (draft.kind) {
      case SEQUENCE -> checkHasOnlyNodes(draft, "a sequence");
      case MIND_MAP -> checkHasOnlyNodes(draft, "a mind map").or(() -> checkTree(draft));
      case SWIMLANE -> checkLanes(draft);
      default -> Optional.empty();
    };
  }

  private static Optional<InputException> checkLanes(DiagramDraft draft) {
    for (DraftNode item : draft.items()) {
      if (item.isGroup != (item.parent == null)) {
        String cause = item.isGroup ? "' is a group inside a lane" : "' is in no lane";
        return problem(
            item.where,
            "'" + item.id + cause + "; in a swimlane, each group is a lane and holds nodes");
      }
    }
    for (DraftEdge edge : draft.edges()) {
      if (edge.from.isGroup || edge.to.isGroup) {
        return problem(edge.where, "in a swimlane, an edge joins nodes and not lanes");
      }
    }
    return Optional.empty();
  }

  private static Optional<InputException> checkHasOnlyNodes(DiagramDraft draft, String kind) {
    if (draft.items().isEmpty()) {
      return problem(draft.name, kind + " needs at least one node");
    }
    return draft.items().stream()
        .filter(item -> item.isGroup)
        .findFirst()
        .flatMap(group -> problem(group.where, kind + " can have no groups"));
  }

  private static Optional<InputException> checkTree(DiagramDraft draft) {
    Map<DraftNode, DraftNode> parents = new HashMap<>();
    for (DraftEdge edge : draft.edges()) {
      if (parents.put(edge.to, edge.from) != null) {
        return problem(
            edge.where, "a second edge leads to '" + edge.to.id + "'; a mind map is a tree");
      }
    }
    List<DraftNode> roots =
        draft.items().stream().filter(item -> !parents.containsKey(item)).toList();
    if (roots.size() > 1) {
      DraftNode extra = roots.get(1);
      return problem(extra.where, "no edge leads to '" + extra.id + "'; a mind map has one root");
    }
    for (DraftNode item : draft.items()) {
      long depth =
          Stream.iterate(item, Objects::nonNull, parents::get).limit(DEEPEST_BRANCH + 1).count();
      if (depth > DEEPEST_BRANCH) {
        return problem(
            item.where,
            "'"
                + item.id
                + "' lies on a cycle or over "
                + DEEPEST_BRANCH
                + " levels deep; a mind map is a tree");
      }
    }
    return Optional.empty();
  }

  private static Optional<InputException> problem(String where, String cause) {
    return Optional.of(DiagramDraft.inputError(where, cause));
  }
}
