package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Stroke;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.SpellingSuggestions;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A mutable diagram that an importer or the Java API is still building. {@link DraftConverter}
 * turns it into a finished diagram.
 */
public final class DiagramDraft {
  /** The largest allowed magnitude of a coordinate or size. */
  public static final double MAX_COORDINATE = 1e6;

  private static final int MOST_ITEMS = 2000;
  private static final int MOST_STEPS = 5000;
  private static final int MAX_GROUP_DEPTH = 20;

  /** The name by which errors and warnings refer to this draft, such as its file name. */
  public final String name;

  public final List<DraftStep> steps = new ArrayList<>();
  public final List<Stroke> strokes = new ArrayList<>();
  public final List<Diagram.LegendEntry> legend = new ArrayList<>();
  public final Set<String> warnings = new LinkedHashSet<>();
  public Diagram.Kind kind = Diagram.Kind.GRAPH;
  public Diagram.FlowDirection way = Diagram.FlowDirection.AUTO;
  public String title = "";
  public String subtitle = "";
  public String caption = "";

  /** The number of columns of a grid layout, or 0 for no grid. */
  public int columns;

  /**
   * Whether the draft may fall back to a plain graph if it does not fit its kind. This is set when
   * the kind only records what a drawing was before the user edited it.
   */
  public boolean mayFallBackToGraph;

  private final Map<String, DraftNode> items = new LinkedHashMap<>();

  public DiagramDraft(String name) {
    this.name = name;
  }

  public static InputException inputError(String where, String cause) {
    return new InputException(where + ": " + cause);
  }

  public DraftNode add(String id, String where) {
    DraftNode earlier = items.get(id);
    if (earlier != null) {
      throw inputError(where, "the id '" + id + "' is used twice; first at " + earlier.where);
    } else if (items.size() == MOST_ITEMS) {
      throw inputError(
          where, "a diagram can have at most " + English.count(MOST_ITEMS, "node") + " and groups");
    }
    var item = new DraftNode(id, where);
    items.put(id, item);
    return item;
  }

  /** Adds a node, appending a number to its id if that id is taken. */
  public DraftNode addWithUniqueId(String id, String where) {
    return add(Words.unique(id, new HashSet<>(items.keySet())), where);
  }

  public Optional<DraftNode> find(String id) {
    return Optional.ofNullable(items.get(id));
  }

  public DraftNode require(String id, String where) {
    return find(id)
        .orElseThrow(
            () ->
                inputError(
                    where,
                    "no node or group has the id '"
                        + id
                        + "'"
                        + SpellingSuggestions.hint(id, items.keySet())));
  }

  public List<DraftNode> items() {
    return List.copyOf(items.values());
  }

  public List<DraftEdge> edges() {
    return steps.stream().filter(DraftEdge.class::isInstance).map(DraftEdge.class::cast).toList();
  }

  public DraftEdge connect(DraftNode from, DraftNode to, String where) {
    if (steps.size() >= MOST_STEPS) {
      throw inputError(where, "a diagram can have at most " + English.count(MOST_STEPS, "edge"));
    }
    var edge = new DraftEdge(from, to, where);
    steps.add(edge);
    return edge;
  }

  public void put(DraftNode child, DraftNode group, String where) {
    if (child.parent != null) {
      throw inputError(
          where,
          child.parent.equals(group)
              ? "'" + child.id + "' is listed twice in the group '" + group.id + "'"
              : "'"
                  + child.id
                  + "' is in two groups, '"
                  + child.parent.id
                  + "' and '"
                  + group.id
                  + "'");
    } else if (group.selfAndAncestors().anyMatch(child::equals)) {
      throw inputError(where, "the group '" + child.id + "' would lie inside itself");
    }
    child.parent = group;
  }

  /**
   * Removes a node or group and its edges. The contents of a removed group move to the group around
   * it.
   */
  public void remove(DraftNode item) {
    items.remove(item.id, item);
    steps.removeIf(
        step ->
            (step instanceof DraftEdge edge && edge.touches(item))
                || (step instanceof DraftStep.ActivationChange busy
                    && busy.participant().equals(item)));
    items.values().stream()
        .filter(child -> item.equals(child.parent))
        .forEach(child -> child.parent = item.parent);
  }

  /** Puts each node or group that has no parent into the smallest group whose bounds contain it. */
  public void nestByPosition() {
    List<DraftNode> bySize =
        items.values().stream()
            .filter(item -> item.bounds() != null)
            .sorted(
                Comparator.comparingDouble(
                        (DraftNode item) -> item.spot.width() * item.spot.height())
                    .thenComparing(item -> item.isGroup))
            .toList();
    for (int at = 0; at < bySize.size(); at++) {
      DraftNode item = bySize.get(at);
      if (item.parent == null) {
        item.parent =
            bySize.subList(at + 1, bySize.size()).stream()
                .filter(group -> canEnclose(group, item))
                .findFirst()
                .orElse(null);
      }
    }
  }

  /**
   * Discards all positions and routes, so that everything is laid out again. Free-standing lines
   * are dropped with a warning, because they mean nothing without the positions around them.
   */
  public void clearPositions() {
    items.values().forEach(item -> item.spot = LayoutConstraints.NodeConstraint.ANY);
    edges().forEach(edge -> edge.route = List.of());
    if (!strokes.isEmpty()) {
      warnings.add(
          name
              + ": a new layout leaves out "
              + English.count(strokes.size(), "free line")
              + " or unlabelled shape");
      strokes.clear();
    }
  }

  void requireShallow() {
    items.values().stream()
        .filter(item -> item.selfAndAncestors().skip(MAX_GROUP_DEPTH).findAny().isPresent())
        .findFirst()
        .ifPresent(
            item -> {
              throw inputError(
                  item.where, "groups can be nested at most " + MAX_GROUP_DEPTH + " deep");
            });
  }

  /** Returns whether a group's bounds contain a node, and nesting them would form no cycle. */
  private static boolean canEnclose(DraftNode group, DraftNode item) {
    return group.isGroup
        && Objects.requireNonNull(group.bounds())
            .grown(2)
            .contains(Objects.requireNonNull(item.bounds()))
        && group.selfAndAncestors().noneMatch(item::equals);
  }
}
