package dev.code2diagram.internal.diagramimport.mermaid;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.support.InputException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads what follows a node's id in a Mermaid flowchart: a label in brackets that give its shape,
 * or its properties. An unsupported shape becomes the nearest supported one.
 */
final class MermaidNodeShapes {
  private record Brackets(String open, Pattern opening, Pattern inside, Box.Style shape) {}

  /**
   * The brackets of each shape. Longer openings come first, so that {@code ((} is not read as
   * {@code (}.
   */
  private static final List<Brackets> BRACKETS =
      List.of(
          brackets("(((", "\\)\\)\\)", Box.Style.ELLIPSE),
          brackets("((", "\\)\\)", Box.Style.ELLIPSE),
          brackets("([", "]\\)", Box.Style.TERMINAL),
          brackets("[(", "\\)]", Box.Style.STORE),
          brackets("[[", "]]", Box.Style.TINTED),
          brackets("{{", "}}", Box.Style.DECISION),
          brackets("[/", "[/\\\\]]", Box.Style.PARALLELOGRAM),
          brackets("[\\", "[/\\\\]]", Box.Style.PARALLELOGRAM),
          brackets("[", "]", Box.Style.TINTED),
          brackets("(", "\\)", Box.Style.TINTED),
          brackets("{", "}", Box.Style.DIAMOND),
          brackets(">", "]", Box.Style.NOTE));

  static final Pattern PROPERTIES = Pattern.compile("@\\{((?:\"[^\"]*+\"|[^\"}])*+)}");

  private MermaidNodeShapes() {}

  static void read(TextCursor cursor, DraftNode item, DiagramDraft draft) {
    String where = cursor.where();
    for (Brackets brackets : BRACKETS) {
      if (cursor.take(brackets.opening()).isPresent()) {
        MatchResult inside =
            cursor.take(brackets.inside()).orElseThrow(() -> notClosed(brackets, item, where));
        MermaidLabel.of(inside.group(1)).putOn(item);
        item.shape =
            brackets.shape() == Box.Style.PARALLELOGRAM
                    && brackets.open().charAt(1) != inside.group(2).charAt(0)
                ? Box.Style.TRAPEZOID
                : brackets.shape();
        break;
      }
    }
    cursor.take(PROPERTIES).ifPresent(found -> properties(found.group(1), item, where, draft));
  }

  private static void properties(String text, DraftNode item, String where, DiagramDraft draft) {
    MermaidReader.mapping(
            text.contains("\n")
                ? text.replaceAll("(?m),\\h*+$", "").stripIndent()
                : "{" + text + "}",
            where)
        .forEach(
            (key, value) -> {
              switch (key) {
                case "label" -> MermaidLabel.of(value).putOn(item);
                case "shape" -> item.shape = named(value);
                default ->
                    draft.warnings.add(
                        where + ": the property '" + TextCursor.brief(key) + "' is ignored");
              }
            });
  }

  private static Box.Style named(String name) {
    return switch (name) {
      case "stadium", "pill", "terminal" -> Box.Style.TERMINAL;
      case "cyl", "cylinder", "database", "db", "das", "h-cyl", "lin-cyl", "disk" ->
          Box.Style.STORE;
      case "circle", "circ", "dbl-circ", "double-circle", "cloud" -> Box.Style.ELLIPSE;
      case "sm-circ",
          "small-circle",
          "start",
          "stop",
          "fr-circ",
          "framed-circle",
          "f-circ",
          "junction" ->
          Box.Style.DOT;
      case "diam", "diamond", "decision", "question" -> Box.Style.DIAMOND;
      case "hex", "hexagon", "prepare" -> Box.Style.DECISION;
      case "lean-r", "lean-right", "lean-l", "lean-left", "in-out", "out-in" ->
          Box.Style.PARALLELOGRAM;
      case "trap-b", "trap-t", "trapezoid", "inv-trapezoid", "priority", "manual" ->
          Box.Style.TRAPEZOID;
      case "doc",
          "document",
          "docs",
          "documents",
          "card",
          "notch-rect",
          "comment",
          "brace",
          "braces",
          "odd" ->
          Box.Style.NOTE;
      case "text" -> Box.Style.TEXT;
      default -> Box.Style.TINTED;
    };
  }

  /**
   * Builds the patterns for one pair of brackets. A quoted label may span lines; an unquoted one
   * ends with its line.
   */
  private static Brackets brackets(String open, String close, Box.Style shape) {
    return new Brackets(
        open,
        Pattern.compile(Pattern.quote(open)),
        Pattern.compile("\\s*+(\"[^\"]*+\"|(?:(?!" + close + ")[^\\n])*+)\\s*+(" + close + ")"),
        shape);
  }

  private static InputException notClosed(Brackets brackets, DraftNode item, String where) {
    return DiagramDraft.inputError(
        where,
        "the '"
            + brackets.open()
            + "' after '"
            + TextCursor.brief(item.id)
            + "' is not closed; put a label with brackets or quotes in it in double quotes");
  }
}
