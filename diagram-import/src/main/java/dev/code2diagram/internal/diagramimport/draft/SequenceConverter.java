package dev.code2diagram.internal.diagramimport.draft;

import dev.code2diagram.internal.emitters.layout.geometry.Point;
import dev.code2diagram.internal.emitters.view.diagram.Activation;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.SequenceFragment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Converts a draft's steps into arrows, and into the sequence frames and activations that refer to
 * those arrows by index.
 */
final class SequenceConverter {
  private static final int MAX_FRAME_DEPTH = 20;

  final List<Arrow> arrows = new ArrayList<>();
  final Map<Integer, List<Point>> routes = new HashMap<>();
  final List<SequenceFragment> fragments = new ArrayList<>();
  final List<Activation> activations = new ArrayList<>();

  private final DiagramDraft draft;
  private final Deque<Frame> open = new ArrayDeque<>();
  private final Map<DraftNode, Deque<Integer>> activationStarts = new LinkedHashMap<>();

  private record Frame(DraftStep.FrameStart start, List<SequenceFragment.Section> sections) {}

  SequenceConverter(DiagramDraft draft, Diagram.Kind kind) {
    this.draft = draft;
    Arrow.Kind usual =
        switch (kind) {
          case SEQUENCE -> Arrow.Kind.CALL;
          case CLASSES -> Arrow.Kind.HOLDS;
          case ENTITIES -> Arrow.Kind.ONE_TO_MANY;
          case MIND_MAP -> Arrow.Kind.CONTAINS;
          default -> Arrow.Kind.DEPENDS;
        };
    for (DraftStep step : draft.steps) {
      if (step instanceof DraftEdge edge) {
        add(edge, edge.arrow(usual), kind);
      } else if (step instanceof DraftStep.FrameStart start) {
        open(start, kind);
      } else if (step instanceof DraftStep.ActivationChange change) {
        changeActivation(change);
      } else if (!open.isEmpty()) {
        endArm();
        if (step instanceof DraftStep.FrameBranch arm) {
          open.element().sections().add(new SequenceFragment.Section(arm.label(), arrows.size()));
        } else {
          close();
        }
      }
    }
    if (!open.isEmpty()) {
      throw DiagramDraft.inputError(
          open.element().start().where(),
          "this '" + open.element().start().operator() + "' has no 'end'");
    }
    activationStarts.forEach(
        (participant, starts) ->
            starts.forEach(
                first ->
                    activations.add(new Activation(participant.id, first, arrows.size() - 1))));
    activations.removeIf(activation -> activation.last() < 0);
    activations.sort(Comparator.comparingInt(Activation::first));
    fragments.sort(
        Comparator.comparingInt(SequenceFragment::depth).thenComparingInt(SequenceFragment::first));
  }

  private void add(DraftEdge edge, Arrow arrow, Diagram.Kind kind) {
    if (arrow.kind().isNote() && kind != Diagram.Kind.SEQUENCE) {
      throw DiagramDraft.inputError(
          edge.where,
          "only a sequence has notes among its edges; elsewhere, use a node of the shape 'note'");
    }
    if (edge.route.size() > 1) {
      routes.put(arrows.size(), edge.route);
    }
    arrows.add(arrow);
  }

  private void open(DraftStep.FrameStart start, Diagram.Kind kind) {
    if (kind != Diagram.Kind.SEQUENCE) {
      throw DiagramDraft.inputError(
          start.where(), "only a sequence has blocks such as '" + start.operator() + "'");
    }
    if (open.size() == MAX_FRAME_DEPTH) {
      throw DiagramDraft.inputError(
          start.where(), "blocks can be nested at most " + MAX_FRAME_DEPTH + " deep");
    }
    open.push(
        new Frame(
            start,
            new ArrayList<>(List.of(new SequenceFragment.Section(start.label(), arrows.size())))));
  }

  /**
   * Ends a branch of a frame. An empty branch gets an invisible arrow, so that it still has a
   * height.
   */
  private void endArm() {
    List<SequenceFragment.Section> sections = open.element().sections();
    if (sections.get(sections.size() - 1).first() == arrows.size()) {
      String anyone =
          arrows.isEmpty() ? draft.items().get(0).id : arrows.get(arrows.size() - 1).from();
      arrows.add(new Arrow(anyone, anyone, Arrow.Kind.UNSEEN, "", 0));
    }
  }

  private void close() {
    Frame frame = open.pop();
    fragments.add(
        new SequenceFragment(
            frame.start().operator(), List.copyOf(frame.sections()), arrows.size(), open.size()));
  }

  private void changeActivation(DraftStep.ActivationChange change) {
    Deque<Integer> starts =
        activationStarts.computeIfAbsent(change.participant(), participant -> new ArrayDeque<>());
    if (change.starts()) {
      starts.push(Math.max(0, arrows.size() - 1));
    } else if (!starts.isEmpty()) {
      activations.add(new Activation(change.participant().id, starts.pop(), arrows.size() - 1));
    }
  }
}
