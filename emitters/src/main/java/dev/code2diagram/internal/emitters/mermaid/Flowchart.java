package dev.code2diagram.internal.emitters.mermaid;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Node;
import dev.code2diagram.internal.emitters.diagram.Zone;
import dev.code2diagram.internal.emitters.scene.Palette;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Boxes and zones as a flowchart. */
final class Flowchart {
  private final Diagram diagram;
  private final MermaidText text = new MermaidText();
  private final StringBuilder source = new StringBuilder();
  private final Palette palette;
  private final String direction;
  private final StringBuilder styles = new StringBuilder();

  private Flowchart(Diagram diagram, Palette palette, boolean sideways) {
    this.diagram = diagram;
    this.palette = palette;
    this.direction = sideways ? "LR" : "TB";
  }

  static String write(Diagram diagram, Palette palette, boolean sideways) {
    var chart = new Flowchart(diagram, palette, sideways);
    chart.inFlowOrder(diagram.nodes()).forEach(node -> chart.node(node, "  "));
    for (int at = 0; at < diagram.arrows().size(); at++) {
      chart.arrow(diagram.arrows().get(at), at);
    }
    chart.keepBandsBelow(diagram.nodes());
    return "flowchart " + chart.direction + "\n" + chart.source + chart.styles;
  }

  private void node(Node node, String indent) {
    String id = text.id(node.id());
    if (node instanceof Zone zone && !zone.boxes().isEmpty()) {
      String label =
          zone.band() && !zone.subtitle().isEmpty()
              ? zone.title() + " · " + zone.subtitle()
              : zone.title();
      source
          .append(indent)
          .append("subgraph ")
          .append(id)
          .append("[\"")
          .append(MermaidText.escape(label))
          .append("\"]\n")
          .append(indent)
          .append("  direction " + direction + "\n");
      inFlowOrder(zone.boxes()).forEach(box -> node(box, indent + "  "));
      source.append(indent).append("end\n");
    } else {
      String second =
          node instanceof Box box
                  && (box.subtitle().isEmpty() || diagram.kind() == Diagram.Kind.FLOWCHART)
              ? (box.subtitle() + " " + box.detail()).strip()
              : node.subtitle();
      if (node instanceof Box box && !box.compartments().isEmpty()) {
        second =
            box.compartments().stream()
                .map(rows -> rows.stream().map(Box.Row::text).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
      }
      String label =
          MermaidText.escape(node.title().isBlank() ? "(unnamed)" : node.title())
              + (second.isEmpty() ? "" : "<br><small>" + MermaidText.escape(second) + "</small>");
      source.append(indent).append(id).append(shaped(node, "\"" + label + "\"")).append('\n');
    }
    styles
        .append("  style ")
        .append(id)
        .append(' ')
        .append(MermaidText.style(node, palette))
        .append('\n');
  }

  /**
   * Mermaid breaks a cycle wherever its search starts, which is at the first box or the last
   * subgraph. So the nodes at the top of the flow go there.
   */
  private List<? extends Node> inFlowOrder(List<? extends Node> siblings) {
    Map<String, Integer> depths = new HashMap<>();
    for (int round = 0; round < siblings.size(); round++) {
      diagram.arrows().stream()
          .filter(arrow -> !arrow.kind().pointsUp)
          .forEach(
              arrow ->
                  depths.merge(arrow.to(), depths.getOrDefault(arrow.from(), 0) + 1, Math::max));
    }
    return siblings.stream()
        .sorted(
            Comparator.comparingInt(
                (Node node) -> depths.getOrDefault(node.id(), 0) * (node instanceof Zone ? -1 : 1)))
        .toList();
  }

  private void arrow(Arrow arrow, int position) {
    String label = arrow.label().isEmpty() ? "" : "|\"" + MermaidText.escape(arrow.label()) + "\"|";
    source
        .append("  ")
        .append(text.id(arrow.from()))
        .append(
            arrow.kind().head == Arrow.Head.NONE ? " ---" : arrow.kind().dashed ? " -.->" : " -->")
        .append(label)
        .append(' ')
        .append(text.id(arrow.to()))
        .append('\n');
    if (arrow.kind().warns()) {
      styles
          .append("  linkStyle ")
          .append(position)
          .append(" stroke:")
          .append(palette.warning())
          .append(",stroke-width:2px\n");
    }
  }

  /** By an invisible link from a node at the end of the flow. */
  private void keepBandsBelow(List<? extends Node> siblings) {
    Set<String> sources =
        diagram.arrows().stream()
            .filter(arrow -> !arrow.kind().pointsUp)
            .map(Arrow::from)
            .collect(Collectors.toSet());
    List<? extends Node> lowest =
        siblings.stream().filter(node -> !node.band() && !sources.contains(node.id())).toList();
    for (Node node : siblings) {
      if (node.band()) {
        lowest.forEach(
            above ->
                source
                    .append("  ")
                    .append(text.id(above.id()))
                    .append(" ~~~ ")
                    .append(text.id(node.id()))
                    .append('\n'));
      }
      if (node instanceof Zone zone) {
        keepBandsBelow(zone.boxes());
      }
    }
  }

  private static String shaped(Node node, String label) {
    return switch (node instanceof Box box ? box.style() : Box.Style.CARD) {
      case STORE -> "[(" + label + ")]";
      case DECISION -> "{{" + label + "}}";
      case TERMINAL -> "([" + label + "])";
      case CARD, TINTED, FOLDED, CLASS -> "(" + label + ")";
    };
  }
}
