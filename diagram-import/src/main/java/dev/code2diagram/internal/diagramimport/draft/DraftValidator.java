package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.support.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What keeps a draft from being drawn as its kind. */
final class DraftValidator {
  private static final int DEEPEST_BRANCH = 50;

  private DraftValidator() {}

  static Optional<InputException> first(DiagramDraft draft) {
    return (switch (draft.kind) {
          case SEQUENCE -> groups(draft, "a sequence");
          case MIND_MAP -> Stream.concat(groups(draft, "a mind map"), tree(draft));
          case SWIMLANE ->
              Stream.concat(
                  draft.items().stream()
                      .filter(item -> item.isGroup != (item.parent == null))
                      .map(
                          item ->
                              DiagramDraft.fault(
                                  item.where,
                                  "'"
                                      + item.id
                                      + (item.isGroup
                                          ? "' is a group inside a lane"
                                          : "' is in no lane")
                                      + "; in a swimlane, each group is a lane and holds nodes")),
                  draft.edges().stream()
                      .filter(edge -> edge.from.isGroup || edge.to.isGroup)
                      .map(
                          edge ->
                              DiagramDraft.fault(
                                  edge.where, "in a swimlane, an edge joins nodes and not lanes")));
          default -> Stream.<InputException>empty();
        })
        .findFirst();
  }

  private static Stream<InputException> groups(DiagramDraft draft, String kind) {
    return draft.items().isEmpty()
        ? Stream.of(DiagramDraft.fault(draft.name, kind + " needs at least one node"))
        : draft.items().stream()
            .filter(item -> item.isGroup)
            .map(item -> DiagramDraft.fault(item.where, kind + " can have no groups"));
  }

  private static Stream<InputException> tree(DiagramDraft draft) {
    Map<DraftNode, DraftNode> above = new HashMap<>();
    for (DraftEdge edge : draft.edges()) {
      if (above.put(edge.to, edge.from) != null) {
        return Stream.of(
            DiagramDraft.fault(
                edge.where, "a second edge leads to '" + edge.to.id + "'; a mind map is a tree"));
      }
    }
    return Stream.concat(
        draft.items().stream()
            .filter(item -> !above.containsKey(item))
            .skip(1)
            .map(
                item ->
                    DiagramDraft.fault(
                        item.where, "no edge leads to '" + item.id + "'; a mind map has one root")),
        draft.items().stream()
            .filter(
                item ->
                    Stream.iterate(item, Objects::nonNull, above::get)
                            .limit(DEEPEST_BRANCH + 1)
                            .count()
                        > DEEPEST_BRANCH)
            .map(
                item ->
                    DiagramDraft.fault(
                        item.where,
                        "'"
                            + item.id
                            + "' lies on a cycle or over "
                            + DEEPEST_BRANCH
                            + " levels deep; a mind map is a tree")));
  }
}
