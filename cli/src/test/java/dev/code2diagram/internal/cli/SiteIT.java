package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The site as a reader uses it, in real Chromium. The steps and what they expect are in the
 * scripts.
 */
class SiteIT {
  @TempDir static Path scratch;
  private static Chromium chromium;

  @BeforeAll
  static void generate() throws Exception {
    chromium = Chromium.required();
    Run.of(Run.BOOKSHOP, "-o", scratch.resolve("a folder/below")).succeeded();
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
    assertThat(chromium.check("visit.mjs", feature, scratch.resolve("a folder/below")))
        .contains(feature + " works");
  }

  @Test
  void humpsOfRandomNamesAreFound() throws Exception {
    assertThat(chromium.check("matching.mjs")).contains("500 names found");
  }

  @Test
  void anOpenPageFollowsAnEdit() throws Exception {
    Path repo =
        Trees.write(
            scratch.resolve("repo"),
            Map.of("a/Cart.java", "package a; /** Before the edit. */ class Cart {}"));
    try (var serving =
        new Serving(repo, "--watch", "--port", 0, "-o", scratch.resolve("watched"))) {
      assertThat(
              chromium.check(
                  "reload.mjs",
                  "http://127.0.0.1:" + serving.port + "/packages/a.html",
                  repo.resolve("a/Cart.java")))
          .contains("After the edit.");
    }
  }
}
