package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that draw one diagram: {@code classes}, {@code swimlane} and {@code flowchart}. */
class SingleDiagramCommandsTest {
  @TempDir Path scratch;

  @Test
  void classesDrawsATypeWithItsNeighboursOrAPackage() {
    assertThat(Commands.run("classes", Fixtures.BOOKSHOP, "Order").succeeded().out())
        .contains(
            "Around Order",
            "[\"BaseEntity\"]",
            "[\"OrderLine\"]",
            "[\"OrderService\"]",
            "<|--",
            "\"0..*\"");
    assertThat(Commands.run("classes", Fixtures.BOOKSHOP, "bookshop.payments").succeeded().out())
        .contains("Package example.bookshop.payments", "[\"CardGateway\"]");
  }

  @ParameterizedTest
  @CsvSource({"Ordr, the nearest are example.bookshop.orders.Order", "web, is ambiguous"})
  void classesListsCandidates(String name, String message) {
    CommandResult run = Commands.run("classes", Fixtures.BOOKSHOP, name, "-q");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aSwimlaneHasALaneForEachDomainThatTheFlowPasses() {
    assertThat(
            Commands.run("swimlane", Fixtures.BOOKSHOP, "OrderService#place")
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.contains("subgraph"))
                .map(line -> line.replaceAll(".*\\[\"|\"]", "")))
        .containsExactlyInAnyOrder("Orders", "Catalog", "Payments", "Outside");
  }

  @Test
  void aFlowchartFollowsJumpsAndHidesStrings() throws IOException {
    assertThat(
            flowchart(
                """
            outer:
            for (int row : rows) {
              while (more()) {
                if (skip()) continue outer;
                if (stop()) break outer;
                log.debug("x");
                work("S3CRET");
              }
            }
            switch (mode) { case 1: case 2: low(); default: return; }
            """))
        .containsExactlyInAnyOrder(
            "run(rows) > for each row in rows",
            "for each row in rows >next while more()",
            "while more() >yes skip()?",
            "skip()? >yes for each row in rows",
            "while more() >no for each row in rows",
            "skip()? >no stop()?",
            "stop()? >no work(\"…\")",
            "work(\"…\") > while more()",
            "stop()? >yes switch mode",
            "for each row in rows >done switch mode",
            "switch mode >1, 2 low()",
            "low() > return",
            "switch mode >otherwise return");
  }

  @Test
  void aLongMethodIsFoldedToFit() throws IOException {
    List<String> arrows = flowchart("if (a()) { if (b()) { c(); } } ".repeat(40));
    assertThat(arrows).hasSizeLessThan(40).anyMatch(arrow -> arrow.contains("more statements"));
  }

  @Test
  void aPngHasItsScaleAndBackgroundAndLegibleInk() throws IOException {
    BufferedImage small = png("--scale", "1", "--background", "transparent");
    BufferedImage large = png("--scale", "3", "--background", "#102");

    assertThat(large.getWidth()).isEqualTo(3 * small.getWidth());
    assertThat(small.getRGB(0, 0) >>> 24).isZero();
    assertThat(large.getRGB(0, 0)).isEqualTo(0xFF110022);
    // This area holds the title, which must have the dark scheme's text colour.
    assertThat(large.getRGB(90, 70, 400, 100, null, 0, 400)).contains(0xFFE6EBF2);
  }

  @Test
  void aPngNeedsNoFontSystem() throws Exception {
    Path file = scratch.resolve("order.png");
    CommandResult run =
        Commands.runProcess(
                scratch,
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "classes",
                Fixtures.THROTTLE,
                "policies",
                "-o",
                file)
            .succeeded();

    assertThat(ImageIO.read(file.toFile()).getWidth()).isGreaterThan(1000);
    assertThat(run.out().contains("FontManager")).as("Java's font system was started").isFalse();
  }

  @Test
  void onlyOurOwnFilesAreReplaced() throws IOException {
    for (String extension : List.of("png", "canvas", "svg", "mmd", "excalidraw")) {
      Path file = scratch.resolve("a." + extension);
      Commands.run("classes", Fixtures.THROTTLE, "policies", "-o", file).succeeded();
      Commands.run("classes", Fixtures.THROTTLE, "policies", "-o", file).succeeded();
      Files.writeString(file, "mine");
      assertThat(Commands.run("classes", Fixtures.THROTTLE, "policies", "-o", file).status())
          .isEqualTo(2);
      assertThat(file).hasContent("mine");
    }
  }

  private BufferedImage png(String... options) throws IOException {
    Path file = scratch.resolve("p.png");
    Commands.run(
            Stream.concat(
                    Stream.of("classes", Fixtures.THROTTLE, "policies", "-o", file),
                    Stream.of(options))
                .toArray())
        .succeeded();
    return ImageIO.read(file.toFile());
  }

  /** Draws a method with this body, and returns each arrow as {@code from >label to}. */
  private List<String> flowchart(String body) throws IOException {
    Path repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of("A.java", "class A { void run(int[] rows) { " + body + " } }"));

    Commands.run("flowchart", repo, "A#run", "-o", scratch.resolve("f.canvas")).succeeded();
    var file =
        new com.fasterxml.jackson.databind.ObjectMapper()
            .readTree(scratch.resolve("f.canvas").toFile());
    Map<String, String> texts = new HashMap<>();
    file.path("nodes")
        .forEach(
            node ->
                texts.put(
                    node.path("id").asText(),
                    node.path("text").asText().replaceAll("\\*\\*|\\\\", "")));
    List<String> arrows = new ArrayList<>();
    file.path("edges")
        .forEach(
            edge ->
                arrows.add(
                    texts.get(edge.path("fromNode").asText())
                        + " >"
                        + edge.path("label").asText()
                        + " "
                        + texts.get(edge.path("toNode").asText())));
    return arrows;
  }
}
