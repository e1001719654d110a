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
 * Finds the graph in what people drew. A shape with words or arrows is a node, one around nodes is
 * a group, and the rest is decoration.
 */
final class ExcalidrawGraphExtractor {
  /** How near a loose end must come to a shape to count as touching it. */
  private static final double REACH = 24;

  private static final double HEADING = 70;

  private final List<ExcalidrawElement> elements;
  private final Map<String, ExcalidrawElement> labels;
  private final DiagramDraft draft;
  private final List<ExcalidrawElement> shapes;
  private final Set<String> bound;

  /** Labels are the bound texts, by the ids of their containers. */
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
                        .map(end -> ExcalidrawJson.target(arrow.field().json, end)))
            .collect(Collectors.toSet());
  }

  /** Adds to the items, by the ids of their elements. */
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
            .filter(element -> element.isText() ? !element.words().isBlank() : isRule(element))
            .sorted(Comparator.comparingDouble(part -> part.area().centre().y()))
            .collect(
                Collectors.groupingBy(
                    part ->
                        hosts.stream()
                            .filter(
                                shape ->
                                    shape.area().contains(part.area().centre())
                                        && shape
                                            .area()
                                            .grown(6 + part.area().width() / 8)
                                            .contains(part.area()))
                            .findFirst()
                            .map(ExcalidrawElement::id)
                            .orElse("")));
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
      boolean isGroup =
          shape.isFrame()
              || (!shape.type().equals("image")
                  && nodes.stream()
                      .anyMatch(
                          inner ->
                              inner.area() < shape.area().area() && shape.area().contains(inner)))
              || liesSideBySide(inside.getOrDefault(shape.id(), List.of()));
      if (isGroup || isNode.test(shape)) {
        Stream<ExcalidrawElement> within =
            inside.getOrDefault(shape.id(), List.of()).stream()
                .filter(
                    part ->
                        isGroup
                            ? part.isText()
                                && !shape.isFrame()
                                && part.area().y() < shape.area().y() + HEADING
                                && !liesSideBySide(
                                    inside.getOrDefault(shape.id(), List.of()).stream()
                                        .limit(2)
                                        .toList())
                            : part.isText() || part.area().width() > 0.6 * shape.area().width());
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
        .filter(text -> text.isText() && !text.words().isBlank() && !items.containsKey(text.id()))
        .forEach(text -> items.put(text.id(), remark(text)));
    labels.forEach(
        (container, text) ->
            Optional.ofNullable(items.get(container))
                .ifPresent(item -> items.put(text.id(), item)));
  }

  /**
   * Several shapes in a group, with a caption or an arrow, are one picture, as a library's items
   * are.
   */
  private void addPictures(Map<String, DraftNode> items) {
    Map<String, List<ExcalidrawElement>> groups = new LinkedHashMap<>();
    elements.forEach(
        element ->
            element
                .field()
                .get("groupIds")
                .items()
                .forEach(
                    group ->
                        groups
                            .computeIfAbsent(group.text(), id -> new ArrayList<>())
                            .add(element)));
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
        DraftNode item = draft.addAnother(lines.get(0).id(), lines.get(0).field().where());
        item.label = texts.stream().map(ExcalidrawElement::words).collect(Collectors.joining("\n"));
        item.shape = Box.Style.TEXT;
        item.icon =
            ExcalidrawStrokeConverter.icon(lines.stream().map(ExcalidrawElement::field).toList())
                .orElse(null);
        item.spot = LayoutConstraints.Spot.of(area, texts.isEmpty() ? 0 : texts.get(0).fontSize());
        group.forEach(member -> items.put(member.id(), item));
      }
    }
  }

  /**
   * Whether some of these, which come from the top down, share a row. Such texts are no one label.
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

  /** A level line, which in a box parts its compartments. */
  private static boolean isRule(ExcalidrawElement element) {
    return element.type().equals("line") && element.area().height() < 6;
  }

  /** Arrows between items become edges, and all other lines strokes. */
  void addLines(Map<String, DraftNode> items) {
    for (ExcalidrawElement element : elements) {
      if (!items.containsKey(element.id())
          && !element.isText()
          && element.role().matches("|edge")) {
        List<Point> points = ExcalidrawStrokeConverter.points(element.field());
        boolean mayJoin = element.type().equals("arrow") && points.size() > 1;
        DraftNode from =
            mayJoin ? end(element, ExcalidrawJson.ENDS.get(0), points.get(0), items) : null;
        DraftNode to =
            mayJoin
                ? end(element, ExcalidrawJson.ENDS.get(1), points.get(points.size() - 1), items)
                : null;
        ExcalidrawElement label = labels.get(element.id());
        if (from != null && to != null && (!from.equals(to) || points.size() > 2)) {
          DraftEdge edge = draft.connect(from, to, element.field().where());
          ShapeMetadataReader.edge(element.meaning(), edge);
          style(element, edge);
          edge.label = label == null ? "" : label.words();
          edge.route = closingGaps(points, element);
        } else {
          ExcalidrawStrokeConverter.stroke(element.field()).ifPresent(draft.strokes::add);
          Optional.ofNullable(label).ifPresent(this::remark);
        }
      }
    }
  }

  static void style(ExcalidrawElement arrow, DraftEdge edge) {
    JsonNode json = arrow.field().json;
    edge.line = ExcalidrawStrokeConverter.line(json);
    edge.strength = ExcalidrawStrokeConverter.strength(json);
    edge.head = ExcalidrawStrokeConverter.head(json);
    edge.tail = ExcalidrawStrokeConverter.tail(json);
    edge.colour =
        edge.kind != null && edge.kind.warns() && !arrow.isRecoloured()
            ? ""
            : NamedColours.ofInk(arrow.get("strokeColor"));
  }

  /** Its parts are texts and rules, from the top down. */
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
                part.words()
                    .lines()
                    .filter(row -> !row.isBlank())
                    .map(GraphKeywords::row)
                    .forEach(compartments.get(compartments.size() - 1)::add);
              } else {
                compartments.add(new ArrayList<>());
              }
            });
    DraftNode item = draft.addAnother(shape.id(), shape.field().where());
    item.label =
        shape.isFrame()
            ? shape.words()
            : texts.isEmpty() ? shape.get("link") : texts.get(0).words();
    item.subtitle =
        texts.stream().skip(1).map(ExcalidrawElement::words).collect(Collectors.joining("\n"));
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
                  : ExcalidrawStrokeConverter.line(shape.field().json) == Arrow.Line.SOLID
                      ? Box.Style.TINTED
                      : Box.Style.FOLDED;
        };
    item.spot =
        LayoutConstraints.Spot.of(shape.area(), texts.isEmpty() ? 0 : texts.get(0).fontSize());
    if (shape.type().equals("image") && item.icon == null) {
      draft.warnings.add(
          shape.field().where() + ": the file does not hold this image, so a box stands for it");
    }
    if (shape.field().get("angle").number() != 0) {
      draft.warnings.add(draft.name + ": turned boxes are drawn upright");
    }
    return item;
  }

  private DraftNode remark(ExcalidrawElement text) {
    DraftNode item = draft.addAnother(text.id(), text.field().where());
    item.label = text.words();
    item.link = text.get("link");
    item.shape = Box.Style.TEXT;
    item.colour = NamedColours.ofInk(text.get("strokeColor"));
    item.spot = LayoutConstraints.Spot.of(text.area(), text.fontSize());
    return item;
  }

  /** What it is bound to, or else the node that it touches. */
  private @Nullable DraftNode end(
      ExcalidrawElement arrow, String end, Point point, Map<String, DraftNode> items) {
    DraftNode target = items.get(ExcalidrawJson.target(arrow.field().json, end));
    return target != null
        ? target
        : DoubleStream.of(0, REACH / 2, REACH)
            .boxed()
            .flatMap(
                reach -> shapes.stream().filter(shape -> shape.area().grown(reach).contains(point)))
            .map(shape -> items.get(shape.id()))
            .filter(item -> item != null && !item.isGroup)
            .findFirst()
            .orElse(null);
  }

  /** A bound arrow stops short of its shapes, and a route goes up to them. */
  private static List<Point> closingGaps(List<Point> points, ExcalidrawElement arrow) {
    List<Point> route = new ArrayList<>(points);
    int last = points.size() - 1;
    ToDoubleFunction<String> gap =
        end -> Math.max(0, Math.min(12, arrow.field().json.path(end).path("gap").asDouble()));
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
