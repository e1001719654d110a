package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.ArrowRoute;
import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.PlacedNode;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.emitters.view.diagram.Activation;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.SequenceFragment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Participants in a row, and messages one below the other, inside their frames. */
final class SequenceLayout {
  private static final double WIDEST_HEAD = 190;
  private static final double LEAST_GAP = 16;
  private static final double WIDEST_STEP = 226;
  private static final double FRAME_REACH = 46;
  private static final double FRAME_INSET = 9;
  private static final double NOTE_PADDING = 10;
  private static final double LOOP = 30;
  private static final double BAR = 8;

  private final Diagram diagram;
  private final Map<String, Double> centres = new HashMap<>();
  private final List<ArrowRoute> routes = new ArrayList<>();
  private final List<TextBlock> texts = new ArrayList<>();
  private final List<Scene.Guide> guides = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();
  private final double widestStep;
  private double y;

  private SequenceLayout(Diagram diagram) {
    this.diagram = diagram;
    widestStep =
        diagram.authored()
            ? Math.max(110, Math.min(300, 1650.0 / diagram.nodes().size()))
            : WIDEST_STEP;
  }

  static Scene compose(Diagram diagram, LayoutConstraints placement) {
    var layout = new SequenceLayout(diagram);
    List<PlacedNode> heads =
        layout.inARow(diagram.authored() ? layout.wholeHeads(placement) : layout.heads());
    double top = heads.stream().mapToDouble(head -> head.bounds().bottom()).max().orElse(0);
    layout.y = top + 14;
    layout.messages(0, diagram.arrows().size(), 0);
    double bottom = layout.y + 8;
    List<Scene.Guide> lifelines =
        heads.stream()
            .map(
                head ->
                    new Scene.Guide(
                        Scene.Guide.Kind.LIFELINE,
                        new Rect(layout.centre(head.node().id()), top, 0, bottom - top)))
            .toList();
    return PageFrame.around(
        new LayoutBlock(heads, layout.routes, heads.get(heads.size() - 1).bounds().right(), bottom),
        diagram,
        layout.texts,
        Stream.of(lifelines, layout.activations(), layout.guides).flatMap(List::stream).toList());
  }

  private List<PlacedNode> heads() {
    List<Box> boxes = diagram.nodes().stream().map(Box.class::cast).toList();
    ToDoubleFunction<Box> width = box -> Math.min(WIDEST_HEAD, BoxSizer.wantedWidth(box));
    double height =
        boxes.stream()
            .mapToDouble(box -> BoxSizer.shape(box, width.applyAsDouble(box), 0).bounds().height())
            .max()
            .orElse(0);
    return boxes.stream()
        .map(box -> BoxSizer.shape(box, width.applyAsDouble(box), height))
        .toList();
  }

  private List<PlacedNode> wholeHeads(LayoutConstraints placement) {
    return new AuthoredBoxSizer(placement, Math.min(WIDEST_HEAD, widestStep - LEAST_GAP), 1)
        .alike(diagram.nodes().stream().map(Box.class::cast).toList());
  }

  /** Standing on one line. */
  private List<PlacedNode> inARow(List<PlacedNode> heads) {
    double height = heads.stream().mapToDouble(head -> head.bounds().height()).max().orElse(0);
    List<PlacedNode> row = new ArrayList<>();
    double centre = 0;
    for (int at = 0; at < heads.size(); at++) {
      PlacedNode head = heads.get(at);
      double half = head.bounds().width() / 2;
      centre +=
          at == 0
              ? half
              : Math.max(
                  heads.get(at - 1).bounds().width() / 2 + LEAST_GAP + half,
                  Math.min(
                      widestStep, roomForLabels(heads.get(at - 1).node().id(), head.node().id())));
      centres.put(head.node().id(), centre);
      row.add(head.moved(new Point(centre - half, height - head.bounds().height())));
    }
    return row;
  }

  private double roomForLabels(String left, String right) {
    return 24
        + diagram.arrows().stream()
            .filter(
                arrow -> {
                  String other =
                      arrow.from().equals(left)
                          ? arrow.to()
                          : arrow.to().equals(left) ? arrow.from() : "";
                  return arrow.kind() == Arrow.Kind.NOTE_LEFT
                      ? arrow.from().equals(right)
                      : other.equals(right)
                          || (other.equals(left) && arrow.kind() != Arrow.Kind.NOTE_OVER);
                })
            .mapToDouble(
                arrow ->
                    arrow
                            .label()
                            .lines()
                            .mapToDouble(line -> TextMetrics.width(line, Font.SMALL))
                            .max()
                            .orElse(0)
                        + (arrow.kind().isNote() ? 2 * NOTE_PADDING : 0))
            .max()
            .orElse(0);
  }

  private void messages(int from, int to, int depth) {
    for (int at = from; at < to; ) {
      int first = at;
      SequenceFragment frame =
          diagram.fragments().stream()
              .filter(fragment -> fragment.first() == first && fragment.depth() == depth)
              .findFirst()
              .orElse(null);
      if (frame == null) {
        Arrow arrow = diagram.arrows().get(at++);
        if (arrow.kind().isNote()) {
          note(arrow);
        } else if (arrow.kind() == Arrow.Kind.UNSEEN) {
          y += 8;
        } else {
          message(arrow);
        }
        heights.add(y - 5);
      } else {
        frame(frame);
        at = frame.end();
      }
    }
  }

  /** The label stands above the line, at the end that sends. */
  private void message(Arrow arrow) {
    double from = centre(arrow.from());
    double to = centre(arrow.to());
    TextBlock.Tone tone =
        arrow.kind().warns()
            ? TextBlock.Tone.WARNING
            : arrow.kind() == Arrow.Kind.REPLY ? TextBlock.Tone.MUTED : TextBlock.Tone.INK;
    TextColumn column =
        new TextColumn(
                Math.min(from, to) + 10,
                y + 6,
                (from == to ? roomBeside(from, 1) : Math.abs(to - from)) - 20)
            .add(arrow.label(), Font.SMALL, tone, false, mostLines(3));
    TextBlock label =
        column.texts().stream()
            .map(
                text ->
                    to >= from ? text : text.moved(new Point(from - 10 - text.bounds().right(), 0)))
            .findFirst()
            .orElse(null);
    y = column.bottom() + (label == null ? 12 : 4);
    var start = new Point(from + Math.signum(to - from + 0.5) * barReach(arrow.from()), y);
    y += from == to ? 16 : 0;
    var end = new Point(to + Math.signum(from - to + 0.5) * barReach(arrow.to()), y);
    routes.add(
        new ArrowRoute(
            arrow,
            from == to
                ? List.of(start, new Point(from + LOOP, start.y()), new Point(from + LOOP, y), end)
                : List.of(start, end),
            label));
    y += 5;
  }

  private void note(Arrow note) {
    double from = centre(note.from());
    double span = Math.abs(centre(note.to()) - from);
    int side = note.kind() == Arrow.Kind.NOTE_LEFT ? -1 : 1;
    double room =
        note.kind() == Arrow.Kind.NOTE_OVER
            ? Math.max(span + 48, widestStep)
            : roomBeside(from, side) - 24;
    TextColumn column =
        new TextColumn(0, 0, room - 2 * NOTE_PADDING)
            .add(note.label(), Font.SMALL, TextBlock.Tone.INK, true, TextColumn.WHOLE);
    var size =
        new Rect(
            0, 0, Math.max(span + 48, column.usedWidth() + 2 * NOTE_PADDING), column.bottom() + 14);
    Rect sheet =
        size.centredOn(
            new Point(
                note.kind() == Arrow.Kind.NOTE_OVER
                    ? (from + centre(note.to())) / 2
                    : from + side * (12 + size.width() / 2),
                y + 10 + size.height() / 2));
    routes.add(
        new ArrowRoute(
            note,
            List.of(sheet.corner(), new Point(sheet.right(), sheet.bottom())),
            column.texts().stream()
                .map(text -> text.moved(sheet.centre().minus(text.bounds().centre())))
                .findFirst()
                .orElse(null)));
    y = sheet.bottom() + 2;
  }

  /** Up to the next lifeline to the right, for a side of 1, or to the left. */
  private double roomBeside(double centre, int side) {
    return centres.values().stream()
        .mapToDouble(other -> side * (other - centre))
        .filter(distance -> distance > 0)
        .min()
        .orElse(widestStep);
  }

  /**
   * How far the bar of a participant that is busy with the coming message reaches beyond its
   * lifeline.
   */
  private double barReach(String participant) {
    int at = heights.size();
    return diagram.activations().stream()
            .anyMatch(
                busy ->
                    busy.participant().equals(participant)
                        && busy.first() <= at
                        && at <= busy.last())
        ? BAR / 2
        : 0;
  }

  private List<Scene.Guide> activations() {
    List<Scene.Guide> bars = new ArrayList<>();
    for (Activation busy : diagram.activations()) {
      boolean isInner =
          diagram.activations().stream()
              .anyMatch(
                  other ->
                      other.participant().equals(busy.participant())
                          && other.first() < busy.first()
                          && other.last() >= busy.last());
      double top = heights.get(busy.first()) - 3;
      bars.add(
          new Scene.Guide(
              Scene.Guide.Kind.ACTIVATION,
              new Rect(
                  centre(busy.participant()) - (isInner ? 0 : BAR / 2),
                  top,
                  BAR,
                  Math.max(12, heights.get(busy.last()) + 3 - top))));
    }
    return bars;
  }

  private int mostLines(int whenGenerated) {
    return diagram.authored() ? TextColumn.WHOLE : whenGenerated;
  }

  private void frame(SequenceFragment fragment) {
    var reach =
        diagram.arrows().subList(fragment.first(), fragment.end()).stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .mapToDouble(this::centre)
            .summaryStatistics();
    double margin = Math.max(FRAME_INSET, FRAME_REACH - FRAME_INSET * fragment.depth());
    double left = reach.getMin() - margin;
    double width =
        Math.max(
            diagram.authored() ? 200 - 2 * FRAME_INSET * Math.min(4, fragment.depth()) : 0,
            reach.getMax() + margin - left);
    double top = y + 10;
    int position = guides.size();
    int firstRoute = routes.size();
    for (int at = 0; at < fragment.sections().size(); at++) {
      y += 10;
      if (at > 0) {
        guides.add(new Scene.Guide(Scene.Guide.Kind.DIVIDER, new Rect(left, y, width, 0)));
      }
      SequenceFragment.Section section = fragment.sections().get(at);
      TextColumn heading =
          new TextColumn(left + 8, y + 5, width - 16)
              .add(
                  fragment.word(section)
                      + (section.label().isEmpty() ? "" : " [" + section.label() + "]"),
                  Font.SMALL,
                  TextBlock.Tone.ACCENT,
                  false,
                  mostLines(2));
      texts.addAll(heading.texts());
      heading
          .texts()
          .forEach(
              text ->
                  guides.add(
                      new Scene.Guide(
                          Scene.Guide.Kind.TAG,
                          new Rect(
                              text.bounds().x() - 4,
                              text.bounds().y() - 1,
                              text.bounds().width() + 4,
                              text.bounds().height() + 2))));
      y = heading.bottom();
      messages(
          section.first(),
          at + 1 < fragment.sections().size()
              ? fragment.sections().get(at + 1).first()
              : fragment.end(),
          fragment.depth() + 1);
    }
    y += 8;
    // Notes, and messages to oneself, reach beyond the lifelines.
    Rect frame =
        Stream.concat(
                routes.subList(firstRoute, routes.size()).stream().flatMap(ArrowRoute::areas),
                guides.subList(position, guides.size()).stream()
                    .filter(guide -> guide.kind() == Scene.Guide.Kind.FRAME)
                    .map(Scene.Guide::bounds))
            .map(part -> new Rect(part.x() - FRAME_INSET, top, part.width() + 2 * FRAME_INSET, 0))
            .reduce(new Rect(left, top, width, y - top), Rect::union);
    guides
        .subList(position, guides.size())
        .replaceAll(
            guide ->
                guide.kind() == Scene.Guide.Kind.DIVIDER
                        && guide.bounds().x() == left
                        && guide.bounds().width() == width
                    ? new Scene.Guide(
                        guide.kind(), new Rect(frame.x(), guide.bounds().y(), frame.width(), 0))
                    : guide);
    guides.add(position, new Scene.Guide(Scene.Guide.Kind.FRAME, frame));
  }

  private double centre(String participant) {
    return centres.getOrDefault(participant, 0.0);
  }
}
