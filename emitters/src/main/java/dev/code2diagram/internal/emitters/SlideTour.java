package dev.code2diagram.internal.emitters;

import dev.code2diagram.internal.emitters.format.excalidraw.SlideWriter;
import dev.code2diagram.internal.emitters.layout.DiagramLayout;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.SequenceFragment;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the slides of an architecture tour: a title, the running system, the overview, each
 * domain, the main flows and the data.
 */
final class SlideTour {
  private static final int MOST_FLOWS = 3;
  private static final int MOST_DATA_SLIDES_PER_KIND = 2;
  private static final int MESSAGES_PER_SLIDE = 18;
  private static final double SMALLEST_COMFORTABLE_SCALE = 0.9;

  private SlideTour() {}

  /** Returns the slides in order, given the laid-out diagrams keyed by name. */
  static List<Scene> of(Codebase codebase, Map<String, Scene> scenes) {
    Function<Diagram.Kind, Stream<Scene>> ofKind =
        kind -> scenes.values().stream().filter(scene -> scene.diagram().kind() == kind);
    Stream<Scene> parts =
        Stream.concat(
                Stream.of(OutputPaths.SYSTEM, OutputPaths.OVERVIEW),
                codebase.domains().stream().map(OutputPaths::domainDiagram))
            .map(scenes::get)
            .filter(Objects::nonNull);
    return Stream.of(
            Stream.of(
                title(
                    codebase, Objects.requireNonNull(scenes.get(OutputPaths.OVERVIEW)).diagram())),
            parts.map(SlideTour::largest),
            ofKind.apply(Diagram.Kind.SEQUENCE).limit(MOST_FLOWS).flatMap(SlideTour::inParts),
            Stream.of(Diagram.Kind.DATA_FLOW, Diagram.Kind.ENTITIES)
                .flatMap(kind -> ofKind.apply(kind).limit(MOST_DATA_SLIDES_PER_KIND))
                .map(SlideTour::largest))
        .flatMap(Function.identity())
        .toList();
  }

  private static Scene title(Codebase codebase, Diagram overview) {
    List<DiagramNode> nodes =
        new ArrayList<>(
            List.of(
                Box.of(" name", Box.Style.TEXT, codebase.name(), "", null, ""),
                Box.of(
                    " about",
                    Box.Style.TEXT,
                    "An architecture tour",
                    overview.subtitle(),
                    null,
                    "")));
    Map<String, LayoutConstraints.NodeConstraint> spots =
        new HashMap<>(
            Map.of(
                " name",
                LayoutConstraints.NodeConstraint.of(new Rect(-330, 0, 660, 100), 72),
                " about",
                LayoutConstraints.NodeConstraint.of(new Rect(-280, 150, 560, 80), 26)));
    List<Domain> domains = codebase.domains();
    int columns = domains.size() > 4 ? (domains.size() + 1) / 2 : domains.size();
    for (int at = 0; at < domains.size(); at++) {
      Domain domain = domains.get(at);
      int row = at / columns;
      nodes.add(Box.of(domain.id(), Box.Style.TINTED, domain.name(), "", domain.accent(), ""));
      spots.put(
          domain.id(),
          LayoutConstraints.NodeConstraint.of(
              new Rect(
                  300 * (at % columns - Math.min(columns, domains.size() - row * columns) / 2.0)
                      + 10,
                  320 + 100.0 * row,
                  280,
                  80),
              22));
    }
    return DiagramLayout.compose(
        new Diagram(
            "title",
            Diagram.Kind.GRAPH,
            "",
            "",
            "",
            nodes,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Diagram.FlowDirection.AUTO,
            true),
        new LayoutConstraints(spots, Map.of(), List.of(), 0));
  }

  /**
   * Returns the layout that appears larger on a slide. A slide is wider than a page, so a tall
   * diagram may fit it better when drawn from left to right.
   */
  private static Scene largest(Scene scene) {
    Scene turned =
        SlideWriter.scaleOf(scene) < SMALLEST_COMFORTABLE_SCALE
            ? DiagramLayout.compose(scene.diagram(), DiagramStyle.Direction.RIGHT)
            : scene;
    return SlideWriter.scaleOf(turned) > SlideWriter.scaleOf(scene) ? turned : scene;
  }

  /** Splits a sequence diagram that is too long for one slide over several slides. */
  private static Stream<Scene> inParts(Scene scene) {
    Diagram whole = scene.diagram();
    int messages = whole.arrows().size();
    int rows = messages + 2 * whole.fragments().size();
    int parts = (rows + MESSAGES_PER_SLIDE - 1) / MESSAGES_PER_SLIDE;
    if (SlideWriter.scaleOf(scene) >= SMALLEST_COMFORTABLE_SCALE || parts < 2 || parts > messages) {
      return Stream.of(scene);
    }
    return IntStream.range(0, parts).mapToObj(part -> sequencePart(whole, part, parts));
  }

  private static Scene sequencePart(Diagram whole, int part, int parts) {
    int messages = whole.arrows().size();
    int from = part * messages / parts;
    int to = (part + 1) * messages / parts;
    List<SequenceFragment> frames =
        whole.fragments().stream()
            .filter(frame -> frame.first() < to && frame.end() > from)
            .map(frame -> clipped(frame, from, to))
            .toList();
    var diagram =
        new Diagram(
            whole.name() + "/" + part,
            whole.kind(),
            whole.title() + " (" + (part + 1) + " of " + parts + ")",
            whole.subtitle(),
            to == messages ? whole.caption() : "",
            whole.nodes(),
            whole.arrows().subList(from, to),
            whole.legend(),
            frames);
    return DiagramLayout.compose(diagram, DiagramStyle.Direction.AUTO);
  }

  private static SequenceFragment clipped(SequenceFragment frame, int from, int to) {
    int begun =
        (int)
            Math.max(
                0,
                frame.sections().stream().filter(section -> section.first() <= from).count() - 1);
    return new SequenceFragment(
        frame.operator(),
        frame.sections().stream()
            .skip(begun)
            .filter(section -> section.first() < to)
            .map(
                section ->
                    new SequenceFragment.Section(
                        section.label(), Math.max(0, section.first() - from)))
            .toList(),
        Math.min(frame.end(), to) - from,
        frame.depth());
  }
}
