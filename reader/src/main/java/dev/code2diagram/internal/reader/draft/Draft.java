package dev.code2diagram.internal.reader.draft;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Stroke;
import dev.code2diagram.internal.emitters.layout.Placement;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Suggestions;
import dev.code2diagram.internal.model.Words;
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
 * A diagram that is being read or written, and may still change. {@link Assembly} makes the diagram
 * of it.
 */
public final class Draft {
  /** No coordinate or size is larger. */
  public static final double FARTHEST = 1e6;

  private static final int MOST_ITEMS = 2000;
  private static final int MOST_STEPS = 5000;
  private static final int DEEPEST = 20;

  /** For messages. */
  public final String name;

  public final List<Step> steps = new ArrayList<>();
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

  private final Map<String, Item> items = new LinkedHashMap<>();

  public Draft(String name) {
    this.name = name;
  }

  public static InputException fault(String where, String cause) {
    return new InputException(where + ": " + cause);
  }

  public Item add(String id, String where) {
    Item earlier = items.get(id);
    if (earlier != null) {
      throw fault(where, "the id '" + id + "' is used twice; first at " + earlier.where);
    } else if (items.size() == MOST_ITEMS) {
      throw fault(
          where, "a diagram can have at most " + Prose.count(MOST_ITEMS, "node") + " and groups");
    }
    var item = new Item(id, where);
    items.put(id, item);
    return item;
  }

  /** With a number after the id if that is taken. */
  public Item addAnother(String id, String where) {
    return add(Words.unique(id, new HashSet<>(items.keySet())), where);
  }

  public Optional<Item> find(String id) {
    return Optional.ofNullable(items.get(id));
  }

  public Item require(String id, String where) {
    return find(id)
        .orElseThrow(
            () ->
                fault(
                    where,
                    "no node or group has the id '"
                        + id
                        + "'"
                        + Suggestions.hint(id, items.keySet())));
  }

  public List<Item> items() {
    return List.copyOf(items.values());
  }

  public List<Edge> edges() {
    return steps.stream().filter(Edge.class::isInstance).map(Edge.class::cast).toList();
  }

  public Edge connect(Item from, Item to, String where) {
    if (steps.size() >= MOST_STEPS) {
      throw fault(where, "a diagram can have at most " + Prose.count(MOST_STEPS, "edge"));
    }
    var edge = new Edge(from, to, where);
    steps.add(edge);
    return edge;
  }

  public void put(Item child, Item group, String where) {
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
  public void remove(Item item) {
    items.remove(item.id, item);
    steps.removeIf(
        step ->
            (step instanceof Edge edge && edge.touches(item))
                || (step instanceof Step.Busy busy && busy.participant().equals(item)));
    items.values().stream()
        .filter(child -> item.equals(child.parent))
        .forEach(child -> child.parent = item.parent);
  }

  /** Puts each item into the smallest group that lies around it. */
  public void nestByPlace() {
    List<Item> bySize =
        items.values().stream()
            .filter(item -> item.bounds() != null)
            .sorted(
                Comparator.comparingDouble((Item item) -> item.spot.width() * item.spot.height())
                    .thenComparing(item -> item.isGroup))
            .toList();
    for (int at = 0; at < bySize.size(); at++) {
      Item item = bySize.get(at);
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
    items.values().forEach(item -> item.spot = Placement.Spot.ANY);
    edges().forEach(edge -> edge.route = List.of());
    if (!strokes.isEmpty()) {
      warnings.add(
          name
              + ": a new layout leaves out "
              + Prose.count(strokes.size(), "free line")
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
