package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.NodeStyle;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Converts a draft into a finished diagram and its layout constraints. A draft that cannot be drawn
 * is rejected here, whichever way it was made.
 */
public final class DraftConverter {
  public final Diagram diagram;
  public final LayoutConstraints constraints;

  private final DiagramDraft draft;
  private final Map<DraftNode, List<DraftNode>> children = new HashMap<>();
  private final Map<DraftNode, String> chosenColours = new HashMap<>();
  private final Diagram.Kind kind;

  /** Converts the draft. {@code name} is the base name of the diagram's output files. */
  public DraftConverter(DiagramDraft draft, String name) {
    this.draft = draft;
    if (draft.items().isEmpty() && draft.strokes.isEmpty()) {
      throw DiagramDraft.inputError(draft.name, "the graph is empty; it needs at least one node");
    }
    draft.requireShallow();
    draft
        .items()
        .forEach(
            item -> children.computeIfAbsent(item.parent, parent -> new ArrayList<>()).add(item));
    Optional<InputException> problem = DraftValidator.firstProblem(draft);
    if (problem.isPresent() && !draft.mayFallBackToGraph) {
      throw problem.get();
    }
    kind = problem.isPresent() ? Diagram.Kind.GRAPH : draft.kind;
    List<DraftNode> top = new ArrayList<>(children.getOrDefault(null, List.of()));
    if (kind == Diagram.Kind.MIND_MAP) {
      Set<DraftNode> reached =
          draft.edges().stream().map(edge -> edge.to).collect(Collectors.toSet());
      top.sort(Comparator.comparing(reached::contains));
    }
    chooseColours(top);
    var steps = new SequenceConverter(draft, kind);
    diagram =
        new Diagram(
            name,
            kind,
            draft.title.strip(),
            draft.subtitle.strip(),
            draft.caption.strip(),
            nodes(top, "", false),
            steps.arrows,
            draft.legend,
            steps.fragments,
            steps.activations,
            draft.way,
            true);
    constraints =
        new LayoutConstraints(
            draft.items().stream().collect(Collectors.toMap(item -> item.id, item -> item.spot)),
            steps.routes,
            List.copyOf(draft.strokes),
            draft.columns);
  }

  /**
   * Chooses the colours that the author left open. Top-level groups, or a mind map's branches, take
   * the accent colours in turn. In a diagram with neither, and no colours of its own, the boxes are
   * blue.
   */
  private void chooseColours(List<DraftNode> top) {
    Set<String> used =
        draft.items().stream()
            .map(item -> item.colour)
            .filter(colour -> !colour.isEmpty())
            .collect(Collectors.toSet());
    List<String> accents =
        Stream.of(DomainColour.values())
            .map(English::word)
            .sorted(Comparator.comparing(used::contains))
            .toList();
    Stream<DraftNode> heads =
        kind == Diagram.Kind.MIND_MAP
            ? draft.edges().stream()
                .filter(edge -> edge.from.equals(top.get(0)))
                .map(edge -> edge.to)
            : top.stream().filter(item -> item.isGroup && !item.isFrame);
    heads
        .filter(item -> item.colour.isEmpty())
        .forEach(
            item -> chosenColours.put(item, accents.get(chosenColours.size() % accents.size())));
    if (kind == Diagram.Kind.MIND_MAP) {
      Map<DraftNode, DraftNode> above =
          draft.edges().stream().collect(Collectors.toMap(edge -> edge.to, edge -> edge.from));
      top.forEach(
          item ->
              Stream.iterate(item, Objects::nonNull, above::get)
                  .map(this::colourOf)
                  .filter(colour -> !colour.isEmpty())
                  .findFirst()
                  .ifPresent(colour -> chosenColours.put(item, colour)));
    } else if (chosenColours.isEmpty() && used.isEmpty()) {
      draft.items().stream()
          .filter(
              item -> !item.isGroup && item.shape != Box.Style.TEXT && item.shape != Box.Style.NOTE)
          .forEach(item -> chosenColours.put(item, accents.get(0)));
    }
  }

  private String colourOf(DraftNode item) {
    return item.colour.isEmpty()
        ? chosenColours.getOrDefault(item, item.shape == Box.Style.NOTE ? "amber" : "")
        : item.colour;
  }

  private List<DiagramNode> nodes(List<DraftNode> items, String outerColour, boolean isOnTint) {
    List<DiagramNode> nodes = new ArrayList<>();
    for (DraftNode item : items) {
      String colour =
          colourOf(item).isEmpty() && (item.shape != Box.Style.TEXT || item.icon != null)
              ? outerColour
              : colourOf(item);
      boolean isFrame = item.isFrame && item.parent == null;
      // Tinted and plain backgrounds alternate, so that each node stands out from the group around
      // it.
      var nodeStyle =
          new NodeStyle(
              colour.startsWith("#") ? colour : "",
              isFrame || (isOnTint && colour.equals(outerColour)),
              item.icon);
      DomainColour accent = GraphKeywords.storedConstant(DomainColour.class, colour);
      String link = GraphKeywords.link(item.link);
      if (link.isEmpty() && !item.link.isBlank()) {
        draft.warnings.add(
            item.where
                + ": the link is left out; only http, https, mailto, obsidian and relative ones are kept");
      }
      nodes.add(
          item.isGroup
              ? new Zone(
                  item.id,
                  item.label.strip(),
                  item.subtitle.strip(),
                  nodes(children.getOrDefault(item, List.of()), colour, !nodeStyle.plain()),
                  accent,
                  link,
                  false,
                  nodeStyle,
                  isFrame)
              : new Box(
                  item.id,
                  shapeOf(item),
                  item.label.strip(),
                  item.subtitle.strip(),
                  "",
                  item.compartments,
                  accent,
                  link,
                  false,
                  nodeStyle));
    }
    return nodes;
  }

  private Box.Style shapeOf(DraftNode item) {
    if (!item.compartments.isEmpty()) {
      return Box.Style.CLASS;
    }
    if (item.shape != null && item.shape != Box.Style.CLASS) {
      return item.shape;
    }
    return kind == Diagram.Kind.STATES ? Box.Style.TERMINAL : Box.Style.TINTED;
  }
}
