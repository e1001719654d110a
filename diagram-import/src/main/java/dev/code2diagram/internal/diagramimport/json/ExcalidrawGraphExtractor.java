package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.NamedColours;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Infers a graph from the shapes that a user drew in Excalidraw. A shape with text or arrows is a
 * node, a shape around nodes is a group, and the rest is decoration.
 */
final class ExcalidrawGraphExtractor {
  /** How near, in pixels, an arrow's unbound end must come to a shape to count as touching it. */
  private static final double TOUCH_DISTANCE = 24;

  /** A line must span more than this fraction of a box's width to divide it into compartments. */
  private static final double MIN_DIVIDER_FRACTION = 0.6;

  private static final double MAX_DIVIDER_HEIGHT = 6;
  private static final double MAX_BINDING_GAP = 12;

  /** A text must start within this distance of a group's top to count as its heading. */
  private static final double HEADING_HEIGHT = 70;

  private final List<ExcalidrawElement> elements;
  private final Map<String, ExcalidrawElement> labels;
  private final DiagramDraft draft;
  private final List<ExcalidrawElement> shapes;
  private final Set<String> bound;

  /**
   * Creates an extractor that adds to the draft. {@code labels} holds the bound texts by the id of
   * their container.
   */
  ExcalidrawGraphExtractor(
      List<ExcalidrawElement> elements, Map<String, ExcalidrawElement> labels, DiagramDraft draft) {
    this.elements = elements;
    this.labels = labels;
    this.draft = draft;
    shapes =
        elements.stream()
            .filter(element -> element.isShape() && element.role().matches("|node|group"))
            .sorted(Comparator.comparingDouble(shape -> shape.area().area()))
            .toList();
    bound =
        elements.stream()
            .flatMap(
                arrow ->
                    ExcalidrawJson.ENDS.stream()
                        .map(end -> ExcalidrawJson.target(arrow.value().json, end)))
            .collect(Collectors.toSet());
  }

  /**
   * Adds the nodes and groups that the user drew to the draft, and records each in {@code items}
   * under the ids of its elements.
   */
  void addItems(Map<String, DraftNode> items, Function<ExcalidrawElement, Optional<Icon>> images) {
    addPictures(items);
    Set<ExcalidrawElement> attached = Set.copyOf(labels.values());
    List<ExcalidrawElement> free =
        elements.stream()
            .filter(
                element ->
                    element.role().isEmpty()
                        && !items.containsKey(element.id())
                        && !attached.contains(element))
            .toList();
    List<ExcalidrawElement> hosts =
        shapes.stream()
            .filter(shape -> !items.containsKey(shape.id()) || !shape.role().isEmpty())
            .toList();
    Map<String, List<ExcalidrawElement>> inside =
        free.stream()
            .filter(element -> element.isText() ? !element.text().isBlank() : isDivider(element))
            .sorted(Comparator.comparingDouble(part -> part.area().centre().y()))
            .collect(Collectors.groupingBy(part -> idOfHost(part, hosts)));
    Predicate<ExcalidrawElement> isNode =
        shape ->
            labels.containsKey(shape.id())
                || bound.contains(shape.id())
                || inside.getOrDefault(shape.id(), List.of()).stream()
                    .anyMatch(ExcalidrawElement::isText)
                || !shape.type().matches("rectangle|ellipse|diamond");
    List<Rect> nodes =
        Stream.concat(
                items.values().stream().map(DraftNode::bounds),
                hosts.stream()
                    .filter(isNode)
                    .filter(shape -> !shape.type().equals("image") || bound.contains(shape.id()))
                    .map(ExcalidrawElement::area))
            .filter(Objects::nonNull)
            .toList();
    for (ExcalidrawElement shape : free.stream().filter(ExcalidrawElement::isShape).toList()) {
      List<ExcalidrawElement> contents = inside.getOrDefault(shape.id(), List.of());
      boolean isGroup = shape.isFrame() || surroundsAny(shape, nodes) || liesSideBySide(contents);
      if (isGroup || isNode.test(shape)) {
        Stream<ExcalidrawElement> within =
            contents.stream()
                .filter(
                    part -> isGroup ? isHeadingOf(shape, part, contents) : isPartOf(shape, part));
        List<ExcalidrawElement> own =
            Stream.concat(Stream.ofNullable(labels.get(shape.id())), within)
                .limit(isGroup ? 1 : Long.MAX_VALUE)
                .toList();
        DraftNode item = item(shape, own, images);
        item.isGroup = isGroup;
        own.stream()
            .filter(heading -> isGroup)
            .forEach(heading -> item.spot = item.spot.headedAt(heading.area().centre()));
        Stream.concat(Stream.of(shape), own.stream()).forEach(part -> items.put(part.id(), item));
      }
    }
    free.stream()
        .filter(text -> text.isText() && !text.text().isBlank() && !items.containsKey(text.id()))
        .forEach(text -> items.put(text.id(), addFreeText(text)));
    labels.forEach(
        (container, text) ->
            Optional.ofNullable(items.get(container))
                .ifPresent(item -> items.put(text.id(), item)));
  }

  /** Returns the id of the first shape that holds a text or divider, or an empty string. */
  private static String idOfHost(ExcalidrawElement part, List<ExcalidrawElement> hosts) {
    // A part may stick out of its shape a little, and a wide part a little more.
    double tolerance = 6 + part.area().width() / 8;
    for (ExcalidrawElement shape : hosts) {
      if (shape.area().contains(part.area().centre())
          && shape.area().grown(tolerance).contains(part.area())) {
        return shape.id();
      }
    }
    return "";
  }

  private static boolean surroundsAny(ExcalidrawElement shape, List<Rect> nodes) {
    Rect outer = shape.area();
    return !shape.type().equals("image")
        && nodes.stream().anyMatch(inner -> inner.area() < outer.area() && outer.contains(inner));
  }

  private static boolean isHeadingOf(
      ExcalidrawElement group, ExcalidrawElement part, List<ExcalidrawElement> contents) {
    return part.isText()
        && !group.isFrame()
        && part.area().y() < group.area().y() + HEADING_HEIGHT
        && !liesSideBySide(contents.stream().limit(2).toList());
  }

  private static boolean isPartOf(ExcalidrawElement box, ExcalidrawElement part) {
    return part.isText() || part.area().width() > MIN_DIVIDER_FRACTION * box.area().width();
  }

  /**
   * Turns each Excalidraw group of several shapes that has a caption or an arrow into one node with
   * an icon. Items from a library are drawn that way.
   */
  private void addPictures(Map<String, DraftNode> items) {
    Map<String, List<ExcalidrawElement>> groups = new LinkedHashMap<>();
    for (ExcalidrawElement element : elements) {
      for (JsonValue group : element.value().get("groupIds").items()) {
        groups.computeIfAbsent(group.text(), id -> new ArrayList<>()).add(element);
      }
    }
    for (List<ExcalidrawElement> group :
        groups.values().stream()
            .sorted(Comparator.comparingInt(members -> -members.size()))
            .toList()) {
      List<ExcalidrawElement> texts = group.stream().filter(ExcalidrawElement::isText).toList();
      List<ExcalidrawElement> lines = group.stream().filter(member -> !member.isText()).toList();
      Rect area = group.stream().map(ExcalidrawElement::area).reduce(Rect::union).orElseThrow();
      boolean isCard =
          lines.stream()
              .anyMatch(
                  shape ->
                      shape.type().equals("rectangle")
                          && texts.stream().anyMatch(text -> shape.area().contains(text.area())));
      boolean isPlain =
          group.stream()
              .allMatch(
                  member ->
                      member.role().isEmpty()
                          && !items.containsKey(member.id())
                          && !labels.containsKey(member.id())
                          && !member.type().matches("image|arrow|frame"));
      if (isPlain
          && !isCard
          && lines.size() > 1
          && texts.size() < 3
          && (!texts.isEmpty() || group.stream().anyMatch(member -> bound.contains(member.id())))) {
        DraftNode item = draft.addWithUniqueId(lines.get(0).id(), lines.get(0).value().where());
        item.label = texts.stream().map(ExcalidrawElement::text).collect(Collectors.joining("\n"));
        item.shape = Box.Style.TEXT;
        item.icon =
            ExcalidrawStrokeConverter.icon(lines.stream().map(ExcalidrawElement::value).toList())
                .orElse(null);
        item.spot =
            LayoutConstraints.NodeConstraint.of(
                area, texts.isEmpty() ? 0 : texts.get(0).fontSize());
        group.forEach(member -> items.put(member.id(), item));
      }
    }
  }

  /**
   * Returns whether any texts among the parts, which are sorted from top to bottom, share a row.
   * Such texts cannot be a single label.
   */
  private static boolean liesSideBySide(List<ExcalidrawElement> parts) {
    List<Rect> texts =
        parts.stream().filter(ExcalidrawElement::isText).map(ExcalidrawElement::area).toList();
    return IntStream.range(1, texts.size())
        .anyMatch(
            at ->
                texts.get(at).centre().y() < texts.get(at - 1).bottom()
                    && (texts.get(at).x() > texts.get(at - 1).right()
                        || texts.get(at).right() < texts.get(at - 1).x()));
  }

  /** Returns whether an element is a horizontal line, which inside a box separates compartments. */
  private static boolean isDivider(ExcalidrawElement element) {
    return element.type().equals("line") && element.area().height() < MAX_DIVIDER_HEIGHT;
  }

  /**
   * Adds the arrows between nodes to the draft as edges, and all other lines as free-standing
   * strokes.
   */
  void addLines(Map<String, DraftNode> items) {
    for (ExcalidrawElement element : elements) {
      if (!items.containsKey(element.id())
          && !element.isText()
          && element.role().matches("|edge")) {
        List<Point> points = ExcalidrawStrokeConverter.points(element.value());
        boolean mayJoin = element.type().equals("arrow") && points.size() > 1;
        DraftNode from =
            mayJoin ? end(element, ExcalidrawJson.ENDS.get(0), points.get(0), items) : null;
        DraftNode to =
            mayJoin
                ? end(element, ExcalidrawJson.ENDS.get(1), points.get(points.size() - 1), items)
                : null;
        ExcalidrawElement label = labels.get(element.id());
        if (from != null && to != null && (!from.equals(to) || points.size() > 2)) {
          DraftEdge edge = draft.connect(from, to, element.value().where());
          ShapeMetadataReader.edge(element.metadata(), edge);
          style(element, edge);
          edge.label = label == null ? "" : label.text();
          edge.route = closingGaps(points, element);
        } else {
          ExcalidrawStrokeConverter.stroke(element.value()).ifPresent(draft.strokes::add);
          Optional.ofNullable(label).ifPresent(this::addFreeText);
        }
      }
    }
  }

  static void style(ExcalidrawElement arrow, DraftEdge edge) {
    JsonNode json = arrow.value().json;
    edge.line = ExcalidrawStrokeConverter.line(json);
    edge.strength = ExcalidrawStrokeConverter.strength(json);
    edge.head = ExcalidrawStrokeConverter.head(json);
    edge.tail = ExcalidrawStrokeConverter.tail(json);
    edge.colour =
        edge.kind != null && edge.kind.warns() && !arrow.isRecoloured()
            ? ""
            : NamedColours.ofInk(arrow.get("strokeColor"));
  }

  /** Adds a node for a shape. {@code parts} are its texts and dividers, from top to bottom. */
  private DraftNode item(
      ExcalidrawElement shape,
      List<ExcalidrawElement> parts,
      Function<ExcalidrawElement, Optional<Icon>> images) {
    List<ExcalidrawElement> texts =
        parts.stream()
            .dropWhile(part -> !part.isText())
            .takeWhile(ExcalidrawElement::isText)
            .toList();
    List<List<Box.Row>> compartments = new ArrayList<>();
    parts.stream()
        .dropWhile(part -> !part.isText())
        .skip(texts.size())
        .forEach(
            part -> {
              if (part.isText()) {
                part.text()
                    .lines()
                    .filter(row -> !row.isBlank())
                    .map(GraphKeywords::row)
                    .forEach(compartments.get(compartments.size() - 1)::add);
              } else {
                compartments.add(new ArrayList<>());
              }
            });
    DraftNode item = draft.addWithUniqueId(shape.id(), shape.value().where());
    item.label =
        shape.isFrame() ? shape.text() : texts.isEmpty() ? shape.get("link") : texts.get(0).text();
    item.subtitle =
        texts.stream().skip(1).map(ExcalidrawElement::text).collect(Collectors.joining("\n"));
    item.link = shape.get("link");
    item.isFrame = shape.isFrame();
    item.compartments = compartments;
    item.colour = NamedColours.ofShape(shape.get("backgroundColor"), shape.get("strokeColor"));
    item.icon = images.apply(shape).orElse(null);
    item.shape =
        switch (shape.type()) {
          case "ellipse" -> Box.Style.ELLIPSE;
          case "diamond" -> Box.Style.DIAMOND;
          default ->
              item.icon != null
                  ? Box.Style.TEXT
                  : ExcalidrawStrokeConverter.line(shape.value().json) == Arrow.Line.SOLID
                      ? Box.Style.TINTED
                      : Box.Style.FOLDED;
        };
    item.spot =
        LayoutConstraints.NodeConstraint.of(
            shape.area(), texts.isEmpty() ? 0 : texts.get(0).fontSize());
    if (shape.type().equals("image") && item.icon == null) {
      draft.warnings.add(
          shape.value().where() + ": the file does not hold this image, so a box stands for it");
    }
    if (shape.value().get("angle").number() != 0) {
      draft.warnings.add(draft.name + ": turned boxes are drawn upright");
    }
    return item;
  }

  private DraftNode addFreeText(ExcalidrawElement text) {
    DraftNode item = draft.addWithUniqueId(text.id(), text.value().where());
    item.label = text.text();
    item.link = text.get("link");
    item.shape = Box.Style.TEXT;
    item.colour = NamedColours.ofInk(text.get("strokeColor"));
    item.spot = LayoutConstraints.NodeConstraint.of(text.area(), text.fontSize());
    return item;
  }

  /** Returns the node that an arrow's end is bound to, else the node that it touches, else null. */
  private @Nullable DraftNode end(
      ExcalidrawElement arrow, String end, Point point, Map<String, DraftNode> items) {
    DraftNode target = items.get(ExcalidrawJson.target(arrow.value().json, end));
    return target != null
        ? target
        : DoubleStream.of(0, TOUCH_DISTANCE / 2, TOUCH_DISTANCE)
            .boxed()
            .flatMap(
                reach -> shapes.stream().filter(shape -> shape.area().grown(reach).contains(point)))
            .map(shape -> items.get(shape.id()))
            .filter(item -> item != null && !item.isGroup)
            .findFirst()
            .orElse(null);
  }

  /**
   * Extends an arrow's points to the borders of its shapes, because a bound arrow in Excalidraw
   * stops short of them.
   */
  private static List<Point> closingGaps(List<Point> points, ExcalidrawElement arrow) {
    List<Point> route = new ArrayList<>(points);
    int last = points.size() - 1;
    ToDoubleFunction<String> gap =
        end ->
            Math.max(
                0, Math.min(MAX_BINDING_GAP, arrow.value().json.path(end).path("gap").asDouble()));
    route.set(
        0, points.get(0).towards(points.get(1), -gap.applyAsDouble(ExcalidrawJson.ENDS.get(0))));
    route.set(
        last,
        points
            .get(last)
            .towards(points.get(last - 1), -gap.applyAsDouble(ExcalidrawJson.ENDS.get(1))));
    return route;
  }
}
