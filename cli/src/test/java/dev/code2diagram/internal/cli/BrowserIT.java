package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output in real Chromium, Excalidraw and Mermaid. */
class BrowserIT {
  @TempDir static Path scratch;
  private static Chromium chromium;

  @BeforeAll
  static void generate() throws Exception {
    chromium = Chromium.required();
    chromium.check("bundle.mjs");
    Run.of(Run.BOOKSHOP, "-o", scratch.resolve("bookshop")).succeeded();
    Path repo = Trees.awkward(scratch.resolve("repo"));
    Commits.start(repo, "git@github.com:acme/awkward.git")
        .commit("<script>window.ran=1</script>")
        .close();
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
    Path growing =
        Trees.write(
            scratch.resolve("growing"),
            Map.of(
                "src/end/Old.java",
                "package end; class Old {}",
                "src/end/Link.java",
                "package end; public class Link {}"));
    Run.of("snapshot", growing, "-o", scratch.resolve("history")).succeeded();
    Files.delete(growing.resolve("src/end/Old.java"));
    Run.of("snapshot", Trees.awkward(growing), "-o", scratch.resolve("history")).succeeded();
    for (String extension : List.of("svg", "excalidraw", "mmd")) {
      for (String command : List.of("swimlane", "flowchart")) {
        Run.of(
                command,
                Run.BOOKSHOP,
                "OrderService#place",
                "--style",
                "clean",
                "-o",
                scratch.resolve("on-demand/" + command + "." + extension))
            .succeeded();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bookshop", "awkward", "restyled", "on-demand", "history"})
  void everyFileOpensAndIsReadable(String output) throws Exception {
    assertThat(
            chromium.check(
                "main.mjs",
                scratch.resolve(output),
                "--max-per-kind",
                output.equals("bookshop") ? 8 : 2))
        .containsPattern("[1-9]\\d* passed, 0 failed");
  }

  @Test
  void routesSurviveADrag() throws Exception {
    assertThat(
            chromium.check(
                "drag.mjs", scratch.resolve("bookshop/diagrams/domain-orders.excalidraw")))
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
    assertThat(chromium.check("shown-text.mjs", scratch.resolve("end.mmd")))
        .contains("end(a$$b, c)", "a$$b[0] < 2 && c != ';' || c == '#'?", "c > '{'");
  }

  @Test
  void mermaidShowsTheJavaAsWritten() throws Exception {
    assertThat(
            chromium.check(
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
  @ValueSource(
      strings = {
        "index.html",
        "start.html",
        "domains/end.html",
        "packages/end.html",
        "documents/readme.html",
        "diagrams/domain-end.svg"
      })
  void markupInTheRepositoryStaysText(String file) throws Exception {
    assertThat(chromium.check("shown-text.mjs", scratch.resolve("awkward").resolve(file)))
        .contains("<script>window.");
  }

  @Test
  void pointingAtADomainLightsItsArrowsAndAClickOpensIt() throws Exception {
    assertThat(
            chromium
                .check("hover.mjs", scratch.resolve("bookshop/index.html"), "customers")
                .lines())
        .containsExactly("orders > customers", "callers: > customers", "Customers · Bookshop");
  }
}
