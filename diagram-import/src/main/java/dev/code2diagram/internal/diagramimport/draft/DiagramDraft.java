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
 * A diagram that is being read or written, and may still change. {@link DraftConverter} makes the
 * diagram of it.
 */
public final class DiagramDraft {
  /** No coordinate or size is larger. */
  public static final double FARTHEST = 1e6;

  private static final int MOST_ITEMS = 2000;
  private static final int MOST_STEPS = 5000;
  private static final int DEEPEST = 20;

  /** For messages. */
  public final String name;

  public final List<DraftStep> steps = new ArrayList<>();
  public final List<Stroke> strokes = new ArrayList<>();
  public final List<Diagram.Key> legend = new ArrayList<>();
  public final Set<String> warnings = new LinkedHashSet<>();
  public Diagram.Kind kind = Diagram.Kind.GRAPH;
  public Diagram.Way way = Diagram.Way.AUTO;
  public String title = "";
  public String subtitle = "";
  public String caption = "";

  /** Of a grid, or 0. */
  public int columns;

  /**
   * Whether the kind only says how the drawing began, so that it is a plain graph if it no longer
   * suits.
   */
  public boolean mayLoseKind;

  private final Map<String, DraftNode> items = new LinkedHashMap<>();

  public DiagramDraft(String name) {
    this.name = name;
  }

  public static InputException fault(String where, String cause) {
    return new InputException(where + ": " + cause);
  }

  public DraftNode add(String id, String where) {
    DraftNode earlier = items.get(id);
    if (earlier != null) {
      throw fault(where, "the id '" + id + "' is used twice; first at " + earlier.where);
    } else if (items.size() == MOST_ITEMS) {
      throw fault(
          where, "a diagram can have at most " + English.count(MOST_ITEMS, "node") + " and groups");
    }
    var item = new DraftNode(id, where);
    items.put(id, item);
    return item;
  }

  /** With a number after the id if that is taken. */
  public DraftNode addAnother(String id, String where) {
    return add(Words.unique(id, new HashSet<>(items.keySet())), where);
  }

  public Optional<DraftNode> find(String id) {
    return Optional.ofNullable(items.get(id));
  }

  public DraftNode require(String id, String where) {
    return find(id)
        .orElseThrow(
            () ->
                fault(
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
      throw fault(where, "a diagram can have at most " + English.count(MOST_STEPS, "edge"));
    }
    var edge = new DraftEdge(from, to, where);
    steps.add(edge);
    return edge;
  }

  public void put(DraftNode child, DraftNode group, String where) {
    if (child.parent != null) {
      throw fault(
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
    } else if (group.lineage().anyMatch(child::equals)) {
      throw fault(where, "the group '" + child.id + "' would lie inside itself");
    }
    child.parent = group;
  }

  /** With its edges. What a group held stays, in the group around it. */
  public void remove(DraftNode item) {
    items.remove(item.id, item);
    steps.removeIf(
        step ->
            (step instanceof DraftEdge edge && edge.touches(item))
                || (step instanceof DraftStep.Busy busy && busy.participant().equals(item)));
    items.values().stream()
        .filter(child -> item.equals(child.parent))
        .forEach(child -> child.parent = item.parent);
  }

  /** Puts each item into the smallest group that lies around it. */
  public void nestByPlace() {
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
                .filter(
                    group ->
                        group.isGroup
                            && Objects.requireNonNull(group.bounds())
                                .grown(2)
                                .contains(Objects.requireNonNull(item.bounds()))
                            && group.lineage().noneMatch(item::equals))
                .findFirst()
                .orElse(null);
      }
    }
  }

  /** So that all is laid out afresh. A free line means nothing without the places around it. */
  public void forgetPlaces() {
    items.values().forEach(item -> item.spot = LayoutConstraints.Spot.ANY);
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
        .filter(item -> item.lineage().skip(DEEPEST).findAny().isPresent())
        .findFirst()
        .ifPresent(
            item -> {
              throw fault(item.where, "groups can be nested at most " + DEEPEST + " deep");
            });
  }
}
