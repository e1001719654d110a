package dev.code2diagram.internal.emitters.view.diagram;

import dev.code2diagram.internal.model.DomainColour;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tinted area of a diagram that groups boxes or other zones.
 *
 * @param isFrame whether the zone is written as a frame in Excalidraw, and without a tint in other
 *     formats
 */
public record Zone(
    String id,
    String title,
    String subtitle,
    List<DiagramNode> nodes,
    @Nullable DomainColour accent,
    String link,
    boolean band,
    NodeStyle nodeStyle,
    boolean isFrame)
    implements DiagramNode {
  public Zone {
    nodes = List.copyOf(nodes);
  }

  public Zone(
      String id,
      String title,
      String subtitle,
      List<Box> boxes,
      @Nullable DomainColour accent,
      String link,
      boolean band) {
    this(id, title, subtitle, List.copyOf(boxes), accent, link, band, NodeStyle.NONE, false);
  }

  public List<Box> boxes() {
    return nodes.stream().filter(Box.class::isInstance).map(Box.class::cast).toList();
  }

  /** Returns the given nodes and all nodes nested in them, each zone before its contents. */
  public static Stream<DiagramNode> flattened(List<DiagramNode> nodes) {
    return nodes.stream()
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node),
                    node instanceof Zone zone ? flattened(zone.nodes) : Stream.empty()));
  }
}
