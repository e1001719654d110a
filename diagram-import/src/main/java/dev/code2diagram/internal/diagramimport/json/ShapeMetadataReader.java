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

/**
 * Reads back the metadata that {@code ShapeMetadata} wrote into an Excalidraw or canvas file.
 * Unknown values, which a later release may write, are ignored.
 */
final class ShapeMetadataReader {
  private ShapeMetadataReader() {}

  static void diagram(JsonNode metadata, DiagramDraft draft) {
    Diagram.Kind kind =
        Objects.requireNonNullElse(
            GraphKeywords.storedConstant(Diagram.Kind.class, metadata.path("kind").asText()),
            Diagram.Kind.GRAPH);
    Diagram.FlowDirection way =
        Objects.requireNonNullElse(
            GraphKeywords.storedConstant(
                Diagram.FlowDirection.class, metadata.path("direction").asText()),
            Diagram.FlowDirection.AUTO);
    draft.kind =
        kind == Diagram.Kind.DATA_FLOW
                || kind == Diagram.Kind.FLOWCHART
                || kind == Diagram.Kind.SYSTEM
            ? Diagram.Kind.GRAPH
            : kind;
    draft.way = kind == Diagram.Kind.DATA_FLOW ? Diagram.FlowDirection.RIGHT : way;
    draft.mayFallBackToGraph = true;
  }

  static void item(JsonNode metadata, DraftNode item) {
    Stream.of(Box.Style.values())
        .filter(
            style ->
                style != Box.Style.CARD && style.word().equals(metadata.path("shape").asText()))
        .forEach(style -> item.shape = style);
    NamedColours.parse(metadata.path("color").asText()).ifPresent(colour -> item.colour = colour);
    IconRegistry.builtIn(metadata.path("icon").asText()).ifPresent(icon -> item.icon = icon);
    item.isGroup |= metadata.path("role").asText().equals("group");
  }

  static void edge(JsonNode metadata, DraftEdge edge) {
    edge.kind = GraphKeywords.storedConstant(Arrow.Kind.class, metadata.path("kind").asText());
    edge.line = GraphKeywords.storedConstant(Arrow.Line.class, metadata.path("style").asText());
    edge.head = GraphKeywords.storedConstant(Arrow.Head.class, metadata.path("head").asText());
    edge.tail = GraphKeywords.storedConstant(Arrow.Head.class, metadata.path("tail").asText());
  }

  static Optional<Diagram.LegendEntry> key(JsonNode metadata) {
    String label = metadata.path("label").asText();
    Arrow.Kind kind =
        GraphKeywords.storedConstant(Arrow.Kind.class, metadata.path("kind").asText());
    if (kind != null) {
      return Optional.of(new Diagram.LegendEntry.Line(kind, label));
    }
    DomainColour accent =
        GraphKeywords.storedConstant(DomainColour.class, metadata.path("color").asText());
    return accent == null
        ? Optional.empty()
        : Optional.of(new Diagram.LegendEntry.Colour(accent, label));
  }
}
