package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Fragment;
import dev.code2diagram.internal.emitters.scene.Figure;
import dev.code2diagram.internal.emitters.scene.Font;
import dev.code2diagram.internal.emitters.scene.Point;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Route;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Participants in a row, and messages one below the other, inside their frames. */
final class SequenceLayout {
  private static final double WIDEST_HEAD = 190;
  private static final double LEAST_GAP = 16;
  private static final double WIDEST_STEP = 226;
  private static final double FRAME_REACH = 46;
  private static final double FRAME_INSET = 9;

  private final Diagram diagram;
  private final Map<String, Double> centres = new HashMap<>();
  private final List<Route> routes = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();
  private final List<Scene.Guide> guides = new ArrayList<>();
  private double y;

  private SequenceLayout(Diagram diagram) {
    this.diagram = diagram;
  }

  static Scene compose(Diagram diagram) {
    var layout = new SequenceLayout(diagram);
    List<Figure> heads = layout.heads();
    double top = heads.get(0).bounds().bottom();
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
    return Page.around(
        new Block(heads, layout.routes, heads.get(heads.size() - 1).bounds().right(), bottom),
        diagram,
        layout.texts,
        Stream.concat(lifelines.stream(), layout.guides.stream()).toList());
  }

  private List<Figure> heads() {
    List<Box> boxes = diagram.nodes().stream().map(Box.class::cast).toList();
    ToDoubleFunction<Box> width = box -> Math.min(WIDEST_HEAD, BoxShapes.wantedWidth(box));
    double height =
        boxes.stream()
            .mapToDouble(box -> BoxShapes.shape(box, width.applyAsDouble(box), 0).bounds().height())
            .max()
            .orElse(0);
    List<Figure> heads = new ArrayList<>();
    double centre = 0;
    for (int at = 0; at < boxes.size(); at++) {
      double half = width.applyAsDouble(boxes.get(at)) / 2;
      centre +=
          at == 0
              ? half
              : Math.max(
                  width.applyAsDouble(boxes.get(at - 1)) / 2 + LEAST_GAP + half,
                  Math.min(WIDEST_STEP, roomForLabels(boxes.get(at - 1), boxes.get(at))));
      centres.put(boxes.get(at).id(), centre);
      heads.add(
          BoxShapes.shape(boxes.get(at), 2 * half, height).moved(new Point(centre - half, 0)));
    }
    return heads;
  }

  private double roomForLabels(Box left, Box right) {
    return 24
        + diagram.arrows().stream()
            .filter(arrow -> Set.of(left.id(), right.id()).equals(Set.of(arrow.from(), arrow.to())))
            .mapToDouble(arrow -> TextMetrics.width(arrow.label(), Font.SMALL))
            .max()
            .orElse(0);
  }

  private void messages(int from, int to, int depth) {
    for (int at = from; at < to; ) {
      int first = at;
      Fragment frame =
          diagram.fragments().stream()
              .filter(fragment -> fragment.first() == first && fragment.depth() == depth)
              .findFirst()
              .orElse(null);
      if (frame == null) {
        message(diagram.arrows().get(at++));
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
    Text.Tone tone =
        arrow.kind().warns()
            ? Text.Tone.WARNING
            : arrow.kind() == Arrow.Kind.REPLY ? Text.Tone.MUTED : Text.Tone.INK;
    TextColumn column =
        new TextColumn(Math.min(from, to) + 10, y + 6, Math.abs(to - from) - 20)
            .add(arrow.label(), Font.SMALL, tone, false, 3);
    Text label =
        column.texts().stream()
            .map(
                text ->
                    to > from ? text : text.moved(new Point(from - 10 - text.bounds().right(), 0)))
            .findFirst()
            .orElse(null);
    y = column.bottom() + 4;
    routes.add(new Route(arrow, List.of(new Point(from, y), new Point(to, y)), label));
    y += 5;
  }

  private void frame(Fragment fragment) {
    var reach =
        diagram.arrows().subList(fragment.first(), fragment.end()).stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .mapToDouble(this::centre)
            .summaryStatistics();
    double margin = FRAME_REACH - FRAME_INSET * fragment.depth();
    double left = reach.getMin() - margin;
    double width = reach.getMax() + margin - left;
    double top = y + 10;
    int position = guides.size();
    for (int at = 0; at < fragment.sections().size(); at++) {
      y += 10;
      if (at > 0) {
        guides.add(new Scene.Guide(Scene.Guide.Kind.DIVIDER, new Rect(left, y, width, 0)));
      }
      Fragment.Section section = fragment.sections().get(at);
      TextColumn heading =
          new TextColumn(left + 8, y + 5, width - 16)
              .add(
                  (at == 0 ? fragment.operator() : "else") + " [" + section.label() + "]",
                  Font.SMALL,
                  Text.Tone.ACCENT,
                  false,
                  2);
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
    guides.add(
        position, new Scene.Guide(Scene.Guide.Kind.FRAME, new Rect(left, top, width, y - top)));
  }

  private double centre(String participant) {
    return centres.getOrDefault(participant, 0.0);
  }
}
