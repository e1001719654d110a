package dev.code2diagram.internal.cli;

import dev.code2diagram.Drawing;
import dev.code2diagram.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Builds random drawings whose labels need escaping. For one seed, a larger graph starts with the
 * nodes and edges of a smaller one.
 */
final class RandomDrawings {
  private static final List<String> WORDS =
      List.of(
          "Orders",
          "end",
          "List<T>",
          "\"q\"",
          "a|b",
          "#1;",
          "**b**",
          "[x](y)",
          "`c`",
          "%%",
          "Straße",
          "订单",
          "a\\nb",
          "<br>",
          "&amp;",
          "-->",
          "$$x$$",
          "fa:fa-car",
          "ReportingDataWarehouseLoader",
          "→",
          "two\nlines",
          "direction LR");
  private static final List<String> SHAPES =
      List.of(
          "box",
          "box",
          "box",
          "pill",
          "ellipse",
          "diamond",
          "hexagon",
          "cylinder",
          "parallelogram",
          "trapezoid",
          "note",
          "text");

  private RandomDrawings() {}

  static Drawing graph(long seed, int size) {
    var random = new Random(seed);
    Drawing drawing =
        Drawing.create()
            .direction(random.nextBoolean() ? "down" : "right")
            .title(random.nextBoolean() ? "" : "Title");
    List<Shape> groups = new ArrayList<>();
    List<Shape> boxes = new ArrayList<>();
    for (int at = 0; at < size; at++) {
      Shape box =
          drawing.box(at + " " + words(random)).shape(SHAPES.get(random.nextInt(SHAPES.size())));
      boxes.add(random.nextInt(5) == 0 ? box.icon("cloud").subtitle(words(random)) : box);
      if (random.nextInt(5) == 0) {
        Shape group = drawing.group("G" + at + " " + words(random), box);
        groups.stream()
            .filter(outer -> random.nextInt(4) == 0)
            .findFirst()
            .ifPresent(outer -> outer.add(group));
        groups.add(group);
      } else if (!groups.isEmpty() && random.nextBoolean()) {
        groups.get(groups.size() - 1).add(box);
      }
      for (int edges = random.nextInt(3); edges > 0; edges--) {
        drawing
            .connect(boxes.get(random.nextInt(boxes.size())), box)
            .label(random.nextBoolean() ? words(random) : "")
            .style(random.nextBoolean() ? "solid" : "dashed");
      }
    }
    return drawing;
  }

  static Drawing sequence(long seed) {
    var random = new Random(seed);
    Drawing drawing = Drawing.create();
    List<Shape> heads =
        IntStream.range(0, 1 + random.nextInt(6))
            .mapToObj(at -> drawing.box(at + " " + words(random)))
            .toList();
    for (int messages = 1 + random.nextInt(12); messages > 0; messages--) {
      drawing
          .message(
              heads.get(random.nextInt(heads.size())),
              heads.get(random.nextInt(heads.size())),
              words(random))
          .kind(List.of("call", "reply", "async", "error").get(random.nextInt(4)));
    }
    return drawing;
  }

  private static String words(Random random) {
    return random
        .ints(1 + random.nextInt(3), 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" "));
  }
}
