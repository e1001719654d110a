package dev.code2diagram.internal.reader.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.model.Accent;
import dev.code2diagram.internal.reader.draft.Colours;
import dev.code2diagram.internal.reader.draft.Draft;
import dev.code2diagram.internal.reader.draft.Edge;
import dev.code2diagram.internal.reader.draft.Icons;
import dev.code2diagram.internal.reader.draft.Item;
import dev.code2diagram.internal.reader.draft.Vocabulary;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads back what {@link Meaning} wrote. A word of a later release is passed over. */
final class Meanings {
  private Meanings() {}

  static void diagram(JsonNode meaning, Draft draft) {
    Diagram.Kind kind =
        Objects.requireNonNullElse(
            Vocabulary.stored(Diagram.Kind.class, meaning.path("kind").asText()),
            Diagram.Kind.GRAPH);
    Diagram.Way way =
        Objects.requireNonNullElse(
            Vocabulary.stored(Diagram.Way.class, meaning.path("direction").asText()),
            Diagram.Way.AUTO);
    draft.kind =
        kind == Diagram.Kind.DATA_FLOW || kind == Diagram.Kind.FLOWCHART
            ? Diagram.Kind.GRAPH
            : kind;
    draft.way = kind == Diagram.Kind.DATA_FLOW ? Diagram.Way.RIGHT : way;
    draft.mayLoseKind = true;
  }

  static void item(JsonNode meaning, Item item) {
    Stream.of(Box.Style.values())
        .filter(
            style -> style != Box.Style.CARD && style.word().equals(meaning.path("shape").asText()))
        .forEach(style -> item.shape = style);
    Colours.parse(meaning.path("color").asText()).ifPresent(colour -> item.colour = colour);
    Icons.ours(meaning.path("icon").asText()).ifPresent(icon -> item.icon = icon);
    item.isGroup |= meaning.path("role").asText().equals("group");
  }

  static void edge(JsonNode meaning, Edge edge) {
    edge.kind = Vocabulary.stored(Arrow.Kind.class, meaning.path("kind").asText());
    edge.line = Vocabulary.stored(Arrow.Line.class, meaning.path("style").asText());
    edge.head = Vocabulary.stored(Arrow.Head.class, meaning.path("head").asText());
    edge.tail = Vocabulary.stored(Arrow.Head.class, meaning.path("tail").asText());
  }

  static Optional<Diagram.Key> key(JsonNode meaning) {
    String label = meaning.path("label").asText();
    return Optional.ofNullable(Vocabulary.stored(Arrow.Kind.class, meaning.path("kind").asText()))
        .<Diagram.Key>map(kind -> new Diagram.Key.Line(kind, label))
        .or(
            () ->
                Optional.ofNullable(Vocabulary.stored(Accent.class, meaning.path("color").asText()))
                    .map(accent -> new Diagram.Key.Colour(accent, label)));
  }
}
