package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the site's structure and coverage pages say about a repository small enough to count by
 * hand.
 */
class StructurePagesTest {
  @TempDir static Path scratch;

  /**
   * Web uses Service twice and Service uses Model twice. Model uses Web once, which closes a cycle.
   * After the first commit, Orders is edited three times and Page twice.
   */
  @BeforeAll
  static void generate() throws Exception {
    Path repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of(
                "code2diagram.yaml",
                    "domains: [{name: Web, packages: [web]}, {name: Service, packages: [service]}, {name: Model, packages: [model]}]",
                "src/main/java/web/Page.java",
                    "package web;\npublic class Page { service.Orders orders; void show() { orders.place(); } }",
                "src/main/java/web/Form.java",
                    "package web;\n\nclass Form extends service.Orders {}",
                "src/main/java/service/Orders.java",
                    "package service;\npublic class Orders { model.Order order; model.Line line; org.acme.Bank bank; public void place() { bank.open().pay(); } }",
                "src/main/java/model/Order.java",
                    "package model;\n\n\npublic class Order { web.Page page; }",
                "src/main/java/model/Line.java", "package model; public class Line {}",
                "src/main/java/model/Broken.java", "not Java at all",
                "src/test/java/web/PageTest.java", "package web; class PageTest {}"));
    try (var git = TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Start")) {
      for (String edited :
          List.of("service/Orders", "web/Page", "service/Orders", "web/Page", "service/Orders")) {
        Path file = repo.resolve("src/main/java/" + edited + ".java");
        Files.writeString(file, Files.readString(file) + "\n");
        git.commit("Edit");
      }
    }
    Commands.run(repo, "-o", scratch.resolve("out")).succeeded();
  }

  @Test
  void theMatrixCountsDependenciesAndMarksTheOneAgainstTheFlow() throws IOException {
    Document page = page("structure.html");
    assertThat(page.select(".matrix thead th").eachText())
        .containsExactly("uses →", "Web", "Service", "Model");
    assertThat(HtmlTables.rows(page, ".matrix"))
        .containsExactly("Web |  | 2 |", "Service |  |  | 2", "Model | 1 |  |");
    assertThat(page.select(".matrix a.against").eachAttr("href"))
        .containsExactly("evidence/model.uses.web.html");
  }

  @Test
  void aCellsEvidenceNamesEachUserWithItsKindOfUseAndItsLine() throws IOException {
    Document page = page("evidence/web.uses.service.html");
    assertThat(page.select(".lead").text())
        .isEqualTo("2 dependencies: from 2 types of Web to 1 type of Service.");
    assertThat(HtmlTables.rows(page, ".evidence"))
        .containsExactly(
            "Orders", "| Form | extends | Form.java:3", "| Page | field | Page.java:2");
  }

  @Test
  void everyCellOfTheBookshopsMatrixHasAsManyRowsOfEvidenceAsItCounts() throws IOException {
    SharedOutput bookshop = SharedOutput.of(Fixtures.BOOKSHOP);
    assertThat(bookshop.page("structure.html").select(".matrix a"))
        .hasSize(10)
        .allSatisfy(
            cell ->
                assertThat(
                        bookshop.page(cell.attr("href")).select(".evidence tbody tr:not(.group)"))
                    .hasSize(Integer.parseInt(cell.text())));
  }

  @Test
  void couplingCountsTypesInBothDirectionsAndGivesTheInstability() throws IOException {
    Document page = page("structure.html");
    assertThat(HtmlTables.rows(page, "[aria-label=Coupling of domains]"))
        .containsExactlyInAnyOrder(
            "Web | 1 | 1 | 50%", "Service | 2 | 2 | 50%", "Model | 1 | 1 | 50%");
    assertThat(
            HtmlTables.rows(SharedOutput.of(Fixtures.BOOKSHOP).page("structure.html"), ".coupling"))
        .contains(
            "Orders | 0 | 9 | 100%",
            "Payments | 2 | 1 | 33%",
            "Common | 16 | 0 | 0%",
            "example.bookshop.orders | 1 | 8 | 89%");
  }

  @Test
  void cyclesShowTheLightestDependencyThatWouldBreakThem() throws IOException {
    Document page = page("cycles.html");
    assertThat(page.select("main dt").eachText()).containsExactly("Model → Web 1", "model → web 1");
    assertThat(page.select("main dd").eachText()).containsOnly("Order uses Page Order.java:4");
    assertThat(page.select("main h2 + p").eachText())
        .containsOnly("Removing 1 dependency would break it.");
    assertThat(page("structure.html").select(".lead a").attr("href")).isEqualTo("cycles.html");
  }

  @Test
  void aRepositoryWithoutCyclesHasNoPageForThem() {
    assertThat(SharedOutput.of(Fixtures.BOOKSHOP).file("cycles.html")).doesNotExist();
  }

  @Test
  void hotSpotsRankFilesByTheirCommits() throws IOException {
    assertThat(HtmlTables.rows(page("hot-spots.html"), "table"))
        .containsExactly(
            "Orders Service | 3 | 1 | 1 | 2 | 2024-05-06", "Page Web | 2 | 1 | 1 | 1 | 2024-05-06");
  }

  @Test
  void coverageCountsCallsByHowFarTheyWereResolved() throws IOException {
    assertThat(HtmlTables.rows(page("coverage.html"), "#calls + p + div"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("Resolved").endsWith("| 1 | 33%"),
            row -> assertThat(row).startsWith("In a library").endsWith("| 1 | 33%"),
            row -> assertThat(row).startsWith("Unknown").endsWith("| 1 | 33%"));
  }

  @Test
  void coverageNamesWhatWasLeftOutAndWhatCouldNotBeRead() throws IOException {
    Document page = page("coverage.html");
    assertThat(page.select("#skipped + dl").text())
        .contains("1 file Test code", "src/test/java/web/PageTest.java");
    assertThat(page.select("main").text()).contains("Broken.java");
  }

  /** The layout drops arrows as a last resort, which no diagram of these fixtures should need. */
  @ParameterizedTest
  @ValueSource(strings = {"bookshop", "ticketing", "parcels", "throttle", "depot"})
  void noDiagramOfAFixtureDropsArrowsToAvoidCrossings(String fixture) throws IOException {
    assertThat(FileTrees.read(SharedOutput.of(Fixtures.named(fixture)).file("diagrams")))
        .containsKey("overview.svg")
        .allSatisfy(
            (name, content) ->
                assertThat(content.contains("to avoid crossings")).as(name).isFalse());
  }

  private static Document page(String path) throws IOException {
    return Jsoup.parse(scratch.resolve("out").resolve(path));
  }
}
