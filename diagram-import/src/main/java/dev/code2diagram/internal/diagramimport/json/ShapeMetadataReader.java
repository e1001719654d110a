package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.diagramimport.draft.NamedColours;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.DomainColour;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads back what {@link Meaning} wrote. A word of a later release is passed over. */
final class ShapeMetadataReader {
  private ShapeMetadataReader() {}

  static void diagram(JsonNode meaning, DiagramDraft draft) {
    Diagram.Kind kind =
        Objects.requireNonNullElse(
            GraphKeywords.stored(Diagram.Kind.class, meaning.path("kind").asText()),
            Diagram.Kind.GRAPH);
    Diagram.Way way =
        Objects.requireNonNullElse(
            GraphKeywords.stored(Diagram.Way.class, meaning.path("direction").asText()),
            Diagram.Way.AUTO);
    draft.kind =
        kind == Diagram.Kind.DATA_FLOW || kind == Diagram.Kind.FLOWCHART
            ? Diagram.Kind.GRAPH
            : kind;
    draft.way = kind == Diagram.Kind.DATA_FLOW ? Diagram.Way.RIGHT : way;
    draft.mayLoseKind = true;
  }

  static void item(JsonNode meaning, DraftNode item) {
    Stream.of(Box.Style.values())
        .filter(
            style -> style != Box.Style.CARD && style.word().equals(meaning.path("shape").asText()))
        .forEach(style -> item.shape = style);
    NamedColours.parse(meaning.path("color").asText()).ifPresent(colour -> item.colour = colour);
    IconRegistry.ours(meaning.path("icon").asText()).ifPresent(icon -> item.icon = icon);
    item.isGroup |= meaning.path("role").asText().equals("group");
  }

  static void edge(JsonNode meaning, DraftEdge edge) {
    edge.kind = GraphKeywords.stored(Arrow.Kind.class, meaning.path("kind").asText());
    edge.line = GraphKeywords.stored(Arrow.Line.class, meaning.path("style").asText());
    edge.head = GraphKeywords.stored(Arrow.Head.class, meaning.path("head").asText());
    edge.tail = GraphKeywords.stored(Arrow.Head.class, meaning.path("tail").asText());
  }

  static Optional<Diagram.Key> key(JsonNode meaning) {
    String label = meaning.path("label").asText();
    return Optional.ofNullable(
            GraphKeywords.stored(Arrow.Kind.class, meaning.path("kind").asText()))
        .<Diagram.Key>map(kind -> new Diagram.Key.Line(kind, label))
        .or(
            () ->
                Optional.ofNullable(
                        GraphKeywords.stored(DomainColour.class, meaning.path("color").asText()))
                    .map(accent -> new Diagram.Key.Colour(accent, label)));
  }
}
