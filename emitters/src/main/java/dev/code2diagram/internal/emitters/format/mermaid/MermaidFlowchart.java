package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a diagram of boxes and zones as a Mermaid {@code flowchart}. */
final class MermaidFlowchart {
  private static final int CARDS_PER_ROW = 5;
  private final Diagram diagram;
  private final MermaidText text;
  private final StringBuilder source = new StringBuilder();
  private final Palette palette;
  private final String direction;
  private final StringBuilder styles = new StringBuilder();

  private MermaidFlowchart(Diagram diagram, Palette palette, boolean sideways) {
    this.diagram = diagram;
    this.palette = palette;
    this.text = new MermaidText(diagram);
    this.direction = MermaidText.directionWord(diagram, sideways);
  }

  static String write(Diagram diagram, Palette palette, boolean sideways) {
    var chart = new MermaidFlowchart(diagram, palette, sideways);
    chart.inFlowOrder(diagram.nodes()).forEach(node -> chart.node(node, "  "));
    for (int at = 0; at < diagram.arrows().size(); at++) {
      chart.arrow(diagram.arrows().get(at), at);
    }
    chart.keepBandsBelow(diagram.nodes());
    if (diagram.kind() == Diagram.Kind.SYSTEM) {
      chart.wrapZones();
    }
    return "flowchart " + chart.direction + "\n" + chart.source + chart.styles;
  }

  private void node(DiagramNode node, String indent) {
    String id = text.id(node.id());
    if (node instanceof Zone zone && (!zone.nodes().isEmpty() || diagram.authored())) {
      String label =
          diagram.authored()
              ? label(zone.title(), zone.subtitle())
              : MermaidEscaper.QUOTED.line(
                  zone.band() && !zone.subtitle().isEmpty()
                      ? zone.title() + " · " + zone.subtitle()
                      : zone.title());
      source
          .append(indent)
          .append("subgraph ")
          .append(id)
          .append("[\"")
          .append(label)
          .append("\"]\n")
          .append(indent)
          .append("  direction " + direction + "\n");
      inFlowOrder(zone.nodes()).forEach(inner -> node(inner, indent + "  "));
      source.append(indent).append("end\n");
    } else {
      String secondLine =
          node instanceof Box box
                  && (box.subtitle().isEmpty()
                      || diagram.kind() == Diagram.Kind.FLOWCHART
                      || diagram.authored())
              ? (box.subtitle() + " " + box.detail()).strip()
              : node.subtitle();
      if (node instanceof Box box && !box.compartments().isEmpty()) {
        secondLine =
            (diagram.authored() && !box.subtitle().isEmpty() ? box.subtitle() + "\n" : "")
                + compartments(box);
      }
      source
          .append(indent)
          .append(id)
          .append(shaped(node, "\"" + label(node.title(), secondLine) + "\""))
          .append(node instanceof Zone ? ":::" + MermaidWriter.EMPTY_ZONE : "")
          .append('\n');
    }
    if (diagram.authored() && !node.link().isEmpty() && node instanceof Box) {
      styles.append("  click ").append(id).append(" \"").append(node.link()).append("\"\n");
    }
    styles
        .append("  style ")
        .append(id)
        .append(' ')
        .append(MermaidText.style(node, palette))
        .append('\n');
  }

  private String label(String title, String secondLine) {
    return MermaidEscaper.withTags(
        (!title.isBlank()
                ? MermaidEscaper.QUOTED.lines(title)
                : diagram.authored() ? " " : "(unnamed)")
            + (secondLine.isEmpty()
                ? ""
                : "<br><small>" + MermaidEscaper.QUOTED.lines(secondLine) + "</small>"));
  }

  /**
   * Orders siblings so that Mermaid breaks cycles at the top of the flow. Mermaid breaks a cycle
   * wherever its search starts, which is at the first box or the last subgraph.
   */
  private List<? extends DiagramNode> inFlowOrder(List<? extends DiagramNode> siblings) {
    if (diagram.authored()) {
      return siblings;
    }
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
                (DiagramNode node) ->
                    depths.getOrDefault(node.id(), 0) * (node instanceof Zone ? -1 : 1)))
        .toList();
  }

  private void arrow(Arrow arrow, int position) {
    boolean isReversed = isReversed(arrow);
    String label =
        arrow.label().isEmpty()
            ? ""
            : "|\"" + MermaidEscaper.withTags(MermaidEscaper.QUOTED.lines(arrow.label())) + "\"|";
    source
        .append("  ")
        .append(text.id(isReversed ? arrow.to() : arrow.from()))
        .append(' ')
        .append(link(arrow))
        .append(label)
        .append(' ')
        .append(text.id(isReversed ? arrow.from() : arrow.to()))
        .append('\n');
    if (arrow.kind().warns() || !arrow.colour().isEmpty()) {
      styles
          .append("  linkStyle ")
          .append(position)
          .append(" stroke:")
          .append(palette.stroke(arrow))
          .append(",stroke-width:2px\n");
    }
  }

  /**
   * Returns whether an arrow must be written with its ends swapped, because Mermaid has no link
   * with a head only at its start.
   */
  private static boolean isReversed(Arrow arrow) {
    return arrow.head() == Arrow.Head.NONE
        && (arrow.tail() == Arrow.Head.SOLID || arrow.tail() == Arrow.Head.OPEN);
  }

  private String link(Arrow arrow) {
    if (arrow.kind() == Arrow.Kind.UNSEEN) {
      return "~~~";
    }
    Arrow.Head tip = isReversed(arrow) ? arrow.tail() : arrow.head();
    String head =
        switch (tip) {
          case NONE -> "";
          case DOT -> "o";
          case CROSS -> "x";
          default -> ">";
        };
    String tail =
        arrow.head() == Arrow.Head.NONE || arrow.tail() == Arrow.Head.NONE
            ? ""
            : head.replace('>', '<');
    String stroke = diagram.authored() && arrow.strength() >= 1 ? "=" : "-";
    return tail
        + (arrow.line() != Arrow.Line.SOLID ? "-.-" : stroke.repeat(head.isEmpty() ? 3 : 2))
        + head;
  }

  /**
   * Keeps each band (a full-width strip) at the bottom, with invisible links from the nodes at the
   * end of the flow.
   */
  private void keepBandsBelow(List<? extends DiagramNode> siblings) {
    Set<String> sources =
        diagram.arrows().stream()
            .filter(arrow -> !arrow.kind().pointsUp)
            .map(Arrow::from)
            .collect(Collectors.toSet());
    List<? extends DiagramNode> lowest =
        siblings.stream().filter(node -> !node.band() && !sources.contains(node.id())).toList();
    for (DiagramNode node : siblings) {
      if (node.band()) {
        lowest.forEach(above -> keepAbove(above, node));
      }
      if (node instanceof Zone zone) {
        keepBandsBelow(zone.boxes());
      }
    }
  }

  /** Breaks the boxes of each zone into rows, where Mermaid would put them all in a single one. */
  private void wrapZones() {
    for (DiagramNode node : diagram.nodes()) {
      List<Box> cards = node instanceof Zone zone ? zone.boxes() : List.of();
      for (int at = CARDS_PER_ROW; at < cards.size(); at++) {
        keepAbove(cards.get(at - CARDS_PER_ROW), cards.get(at));
      }
    }
  }

  private void keepAbove(DiagramNode upper, DiagramNode lower) {
    source
        .append("  ")
        .append(text.id(upper.id()))
        .append(" ~~~ ")
        .append(text.id(lower.id()))
        .append('\n');
  }

  private static String shaped(DiagramNode node, String label) {
    return switch (node instanceof Box box ? box.style() : Box.Style.CARD) {
      case STORE -> "[(" + label + ")]";
      case DECISION -> "{{" + label + "}}";
      case TERMINAL -> "([" + label + "])";
      case ELLIPSE, DOT -> "((" + label + "))";
      case DIAMOND -> "{" + label + "}";
      case PARALLELOGRAM -> "[/" + label + "/]";
      case TRAPEZOID -> "[/" + label + "\\]";
      case NOTE -> ">" + label + "]";
      case CARD, TINTED, FOLDED, CLASS, TEXT -> "(" + label + ")";
    };
  }

  private String compartments(Box box) {
    String betweenRows = diagram.authored() ? "\n" : " ";
    return box.compartments().stream()
        .map(rows -> rows.stream().map(Box.Row::text).collect(Collectors.joining(betweenRows)))
        .collect(Collectors.joining(diagram.authored() ? "\n" : "; "));
  }
}
