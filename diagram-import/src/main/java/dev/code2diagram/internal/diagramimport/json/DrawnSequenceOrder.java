package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.DraftStep;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recovers the order of the messages and frames in a drawn sequence diagram from their vertical
 * positions.
 */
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

  /**
   * Adds a message between the participants that its metadata names, unless one of them has been
   * deleted.
   */
  void message(JsonNode metadata, double y, String where, Consumer<DraftEdge> finish) {
    events.add(new Event(y, () -> connect(metadata, where).ifPresent(finish)));
  }

  private Optional<DraftEdge> connect(JsonNode metadata, String where) {
    Optional<DraftNode> from = draft.find(metadata.path("from").asText());
    Optional<DraftNode> to = draft.find(metadata.path("to").asText());
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    DraftEdge edge = draft.connect(from.get(), to.get(), where);
    ShapeMetadataReader.edge(metadata, edge);
    return Optional.of(edge);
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
                  isArm
                      ? new DraftStep.FrameBranch(label)
                      : new DraftStep.FrameStart(word, label, where));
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
      draft.steps.add(new DraftStep.FrameEnd());
      depth--;
    }
  }
}
