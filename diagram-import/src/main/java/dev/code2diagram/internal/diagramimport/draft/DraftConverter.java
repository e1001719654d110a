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
 * The diagram that a draft stands for, with the places that it fixes. What cannot be drawn is
 * refused here, whichever way the draft was made.
 */
public final class DraftConverter {
  public final Diagram diagram;
  public final LayoutConstraints placement;

  private final DiagramDraft draft;
  private final Map<DraftNode, List<DraftNode>> children = new HashMap<>();
  private final Map<DraftNode, String> chosen = new HashMap<>();
  private final Diagram.Kind kind;

  /** The name is the stem of its file names. */
  public DraftConverter(DiagramDraft draft, String name) {
    this.draft = draft;
    if (draft.items().isEmpty() && draft.strokes.isEmpty()) {
      throw DiagramDraft.fault(draft.name, "the graph is empty; it needs at least one node");
    }
    draft.requireShallow();
    draft
        .items()
        .forEach(
            item -> children.computeIfAbsent(item.parent, parent -> new ArrayList<>()).add(item));
    Optional<InputException> misfit = DraftValidator.first(draft);
    if (misfit.isPresent() && !draft.mayLoseKind) {
      throw misfit.get();
    }
    kind = misfit.isPresent() ? Diagram.Kind.GRAPH : draft.kind;
    List<DraftNode> top = new ArrayList<>(children.getOrDefault(null, List.of()));
    if (kind == Diagram.Kind.MIND_MAP) {
      Set<DraftNode> reached =
          draft.edges().stream().map(edge -> edge.to).collect(Collectors.toSet());
      top.sort(Comparator.comparing(reached::contains));
    }
    chooseColours(top);
    var script = new SequenceConverter(draft, kind);
    diagram =
        new Diagram(
            name,
            kind,
            draft.title.strip(),
            draft.subtitle.strip(),
            draft.caption.strip(),
            nodes(top, "", false),
            script.arrows,
            draft.legend,
            script.fragments,
            script.activations,
            draft.way,
            true);
    placement =
        new LayoutConstraints(
            draft.items().stream().collect(Collectors.toMap(item -> item.id, item -> item.spot)),
            script.routes,
            List.copyOf(draft.strokes),
            draft.columns);
  }

  /**
   * Outermost groups, or a mind map's branches, take the accents in turn. Without either, and
   * without any colour, all is blue.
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
        .forEach(item -> chosen.put(item, accents.get(chosen.size() % accents.size())));
    if (kind == Diagram.Kind.MIND_MAP) {
      Map<DraftNode, DraftNode> above =
          draft.edges().stream().collect(Collectors.toMap(edge -> edge.to, edge -> edge.from));
      top.forEach(
          item ->
              Stream.iterate(item, Objects::nonNull, above::get)
                  .map(this::colourOf)
                  .filter(colour -> !colour.isEmpty())
                  .findFirst()
                  .ifPresent(colour -> chosen.put(item, colour)));
    } else if (chosen.isEmpty() && used.isEmpty()) {
      draft.items().stream()
          .filter(
              item -> !item.isGroup && item.shape != Box.Style.TEXT && item.shape != Box.Style.NOTE)
          .forEach(item -> chosen.put(item, accents.get(0)));
    }
  }

  private String colourOf(DraftNode item) {
    return item.colour.isEmpty()
        ? chosen.getOrDefault(item, item.shape == Box.Style.NOTE ? "amber" : "")
        : item.colour;
  }

  private List<DiagramNode> nodes(List<DraftNode> items, String around, boolean isOnTint) {
    List<DiagramNode> nodes = new ArrayList<>();
    for (DraftNode item : items) {
      String colour =
          colourOf(item).isEmpty() && (item.shape != Box.Style.TEXT || item.icon != null)
              ? around
              : colourOf(item);
      boolean isFrame = item.isFrame && item.parent == null;
      // Tint and card alternate, so that each stands out from what is around it.
      var dress =
          new NodeStyle(
              colour.startsWith("#") ? colour : "",
              isFrame || (isOnTint && colour.equals(around)),
              item.icon);
      DomainColour accent = GraphKeywords.stored(DomainColour.class, colour);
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
                  nodes(children.getOrDefault(item, List.of()), colour, !dress.plain()),
                  accent,
                  link,
                  false,
                  dress,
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
                  dress));
    }
    return nodes;
  }

  private Box.Style shapeOf(DraftNode item) {
    return !item.compartments.isEmpty()
        ? Box.Style.CLASS
        : item.shape != null && item.shape != Box.Style.CLASS
            ? item.shape
            : kind == Diagram.Kind.STATES ? Box.Style.TERMINAL : Box.Style.TINTED;
  }
}
