package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** Lists and verifies the snapshots in a history folder. */
final class SnapshotFolders {
  private SnapshotFolders() {}

  static List<String> names(Path base) throws IOException {
    try (Stream<Path> entries = Files.list(base)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> name.startsWith("site-"))
          .sorted()
          .toList();
    }
  }

  /**
   * Asserts that every snapshot has all its files, and that the index and {@code latest} link only
   * to files that exist.
   */
  static void assertWhole(Path base) throws IOException {
    for (String name : names(base)) {
      for (String line : Files.readAllLines(base.resolve(name).resolve(".code2diagram-files"))) {
        assertThat(base.resolve(name).resolve(line.substring(line.indexOf("  ") + 2)))
            .hasSize(Long.parseLong(line.substring(9, line.indexOf("  "))));
      }
    }
    for (Path page : List.of(base.resolve("index.html"), base.resolve("latest/index.html"))) {
      assertThat(Files.readString(page)).endsWith("</html>\n");
      assertThat(
              Jsoup.parse(page)
                  .select("a[href^=site-], a[href^=latest], #page-menu a:not([href^=#])")
                  .eachAttr("href"))
          .isNotEmpty()
          .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }
    assertThat(
            new ObjectMapper().readTree(base.resolve("latest/model.json").toFile()).path("types"))
        .isNotEmpty();
  }
}
