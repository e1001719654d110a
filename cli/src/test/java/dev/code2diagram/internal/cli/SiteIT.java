package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Uses the site in real Chromium as a reader would. The steps and their assertions are in the
 * scripts of {@code browser/checks}.
 */
class SiteIT {

  private static SharedChromium chromium;
  @TempDir Path scratch;

  @BeforeAll
  static void connect() throws Exception {
    chromium = SharedChromium.required();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search",
        "walkthrough",
        "toggle",
        "drillDown",
        "zoom",
        "scheme",
        "phone",
        "withoutScripts"
      })
  void aReaderCanUse(String feature) throws Exception {
    assertThat(chromium.check("visit.mjs", feature, SharedOutput.of(Fixtures.BOOKSHOP).folder()))
        .contains(feature + " works");
  }

  @Test
  void aDiagramWithoutAFileCanBeDownloaded() throws Exception {
    String handlers =
        IntStream.range(0, 13)
            .mapToObj(
                ("@GetMapping(\"/doors/d%1$d\") void open%1$d() { check%1$d(); } void check%1$d() {\n"
                        + "if (isLocked) throw new IllegalStateException();\nif (isStuck) throw new IllegalStateException();\nif (isGone) throw new IllegalStateException(); }")
                    ::formatted)
            .collect(Collectors.joining("\n"));
    Path repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of(
                "a/Doors.java",
                "package a; import org.springframework.web.bind.annotation.*; @RestController class Doors { boolean isLocked, isStuck, isGone;"
                    + handlers
                    + "}"));
    Commands.run(repo, "-o", scratch.resolve("out")).succeeded();

    assertThat(chromium.check("visit.mjs", "download", scratch.resolve("out")))
        .contains("download works");
  }

  @Test
  void searchFindsNamesByTheirCamelCaseInitials() throws Exception {
    assertThat(chromium.check("matching.mjs")).contains("500 names found");
  }

  @Test
  void anOpenPageFollowsAnEdit() throws Exception {
    Path repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of("a/Cart.java", "package a; /** Before the edit. */ class Cart {}"));
    try (var server =
        new RunningServer(repo, "--watch", "--port", 0, "-o", scratch.resolve("watched"))) {
      assertThat(
              chromium.check(
                  "reload.mjs",
                  "http://127.0.0.1:" + server.port + "/packages/a.html",
                  repo.resolve("a/Cart.java")))
          .contains("After the edit.");
    }
  }
}
