package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output in real Chromium, Excalidraw and Mermaid. */
class BrowserIT {
  @TempDir static Path scratch;
  private static String chromium;

  @BeforeAll
  static void generate() throws Exception {
    chromium = onPath(System.getenv().getOrDefault("CHROMIUM", "chromium"));
    require(
        !chromium.isEmpty() && !onPath("node").isEmpty() && !onPath("npm").isEmpty(),
        "Chromium (on the PATH or in CHROMIUM), Node and npm are needed");
    require(
        Files.isDirectory(Run.HOME.resolve("node_modules"))
            || Run.process(Run.HOME, Map.of(), "npm", "ci").status() == 0,
        "'npm ci' failed");
    check("bundle.mjs");
    Run.of(Run.BOOKSHOP, "-o", scratch.resolve("bookshop")).succeeded();
    Path repo = Trees.awkward(scratch.resolve("repo"));
    Run.of(repo, "-o", scratch.resolve("awkward")).succeeded();
    Run.of(
            repo,
            "-o",
            scratch.resolve("restyled"),
            "--theme",
            "blueprint",
            "--style",
            "sketch",
            "--direction",
            "right")
        .succeeded();
    for (String extension : List.of("svg", "excalidraw", "mmd")) {
      for (String command : List.of("swimlane", "flowchart")) {
        Run.of(
                command,
                Run.BOOKSHOP,
                "OrderService#place",
                "--style",
                "clean",
                "-o",
                scratch.resolve("restyled/" + command + "." + extension))
            .succeeded();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bookshop", "awkward", "restyled"})
  void everyFileOpensAndIsReadable(String output) throws Exception {
    assertThat(check("main.mjs", scratch.resolve(output)))
        .containsPattern("\\d\\d passed, 0 failed");
  }

  @Test
  void routesSurviveADrag() throws Exception {
    assertThat(check("drag.mjs", scratch.resolve("bookshop/diagrams/domain-orders.excalidraw")))
        .contains("arrows followed the drag");
  }

  @Test
  void mermaidShowsConditionsAsWritten() throws Exception {
    Path repo =
        Trees.write(
            scratch.resolve("conditions"),
            Map.of(
                "End.java",
                "class End { int end(int[] a$$b, char c) { if (a$$b[0] < 2 && c != ';' || c == '#') { return c > '{' ? 1 : 2; } return 0; } }"));
    Run.of("flowchart", repo, "End#end", "-o", scratch.resolve("end.mmd")).succeeded();
    assertThat(check("shown-text.mjs", scratch.resolve("end.mmd")))
        .contains("end(a$$b, c)", "a$$b[0] < 2 && c != ';' || c == '#'?", "c > '{'");
  }

  @Test
  void mermaidShowsTheJavaAsWritten() throws Exception {
    assertThat(
            check(
                "shown-text.mjs",
                scratch.resolve("awkward/diagrams/classes-end.mmd"),
                scratch.resolve("awkward/diagrams/overview.mmd"),
                scratch.resolve(
                    "awkward/diagrams/flow-get-o-id-img-src-x-onerror-window-ran-1.mmd")))
        .contains(
            "~a$$b$$c: Map<String, List<Link>>",
            "~__init__: int",
            "+style(Set<Link>) : int[]",
            "Straße",
            "GET /o/{id};#<img src=x onerror=window.ran=1>",
            "List<Link>",
            "订单",
            "<b> \"q\" %%{init}%% #1; direction LR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "domains/end.html", "diagrams/domain-end.svg"})
  void markupInTheRepositoryStaysText(String file) throws Exception {
    assertThat(check("shown-text.mjs", scratch.resolve("awkward").resolve(file)))
        .contains("<script>window.");
  }

  @Test
  void pointingAtADomainLightsItsArrowsAndAClickOpensIt() throws Exception {
    assertThat(check("hover.mjs", scratch.resolve("bookshop/index.html"), "customers").lines())
        .containsExactly("orders > customers", "callers: > customers", "Customers · Bookshop");
  }

  private static String check(String script, Object... arguments) throws Exception {
    Object[] command =
        Stream.concat(Stream.of("node", "browser/checks/" + script), Stream.of(arguments))
            .toArray();
    return Run.process(Run.HOME, Map.of("CHROMIUM", chromium), command).succeeded().out();
  }

  private static void require(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CODE2DIAGRAM_REQUIRE_BROWSER")).as(what).isNull();
      System.err.println("SKIPPED: the browser tests. " + what);
    }
    Assumptions.assumeTrue(present, what);
  }

  private static String onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder).resolve(program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElse("");
  }
}
