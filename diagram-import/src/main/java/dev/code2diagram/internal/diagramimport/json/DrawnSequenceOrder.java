package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.DraftStep;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a drawn sequence back in order, by how far down each of its parts lies. */
final class DrawnSequenceOrder {
  private static final Pattern HEADING =
      Pattern.compile("(?s)(alt|opt|loop|par|critical|break|else|and|option)(?: \\[(.*)])?");

  private record Event(double y, Runnable action) {}

  private final DiagramDraft draft;
  private final List<Event> events = new ArrayList<>();
  private int depth;

  DrawnSequenceOrder(DiagramDraft draft) {
    this.draft = draft;
  }

  /** Between the participants that the meaning names, if they are still there. */
  void message(JsonNode meaning, double y, String where, Consumer<DraftEdge> finish) {
    events.add(
        new Event(
            y,
            () ->
                draft
                    .find(meaning.path("from").asText())
                    .ifPresent(
                        from ->
                            draft
                                .find(meaning.path("to").asText())
                                .ifPresent(
                                    to -> {
                                      DraftEdge edge = draft.connect(from, to, where);
                                      ShapeMetadataReader.edge(meaning, edge);
                                      finish.accept(edge);
                                    }))));
  }

  void heading(String text, double y, String where) {
    Matcher parts = HEADING.matcher(text);
    String word = parts.matches() ? parts.group(1) : "opt";
    String label = parts.matches() ? Objects.requireNonNullElse(parts.group(2), "") : text;
    boolean isArm = word.matches("else|and|option");
    events.add(
        new Event(
            y,
            () -> {
              draft.steps.add(
                  isArm ? new DraftStep.Arm(label) : new DraftStep.Open(word, label, where));
              depth += isArm ? 0 : 1;
            }));
  }

  void frame(Rect bounds) {
    events.add(new Event(bounds.bottom(), this::close));
  }

  void finish() {
    events.stream()
        .sorted(Comparator.comparingDouble(Event::y))
        .forEach(event -> event.action().run());
    while (depth > 0) {
      close();
    }
  }

  private void close() {
    if (depth > 0) {
      draft.steps.add(new DraftStep.Close());
      depth--;
    }
  }
}
