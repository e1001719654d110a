package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code diff} command, on revisions, folders and stored models. */
class DiffTest {
  private static final String CATALOG = "catalog/src/main/java/example/bookshop/catalog/";
  @TempDir Path scratch;
  private Path repo;

  @BeforeEach
  void commitTheBookshop() throws Exception {
    repo = FileTrees.bookshop(scratch.resolve("repo"));
    TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Start").close();
  }

  @Test
  void shiftedLinesAndReformattingAreNoChange() throws IOException {
    var random = new Random(3);
    for (var file : FileTrees.read(Fixtures.BOOKSHOP).entrySet()) {
      if (file.getKey().endsWith(".java")) {
        FileTrees.write(
            repo,
            Map.of(
                file.getKey(),
                "// A remark.\n".repeat(random.nextInt(9))
                    + file.getValue().replace("  ", "\t").replace("{\n", "\n{\r\n\n")));
      }
    }
    assertThat(diff("--exit-code").succeeded().out()).contains("No architectural change.");
  }

  @Test
  void additionsAreListedWithTheirEvidenceAndTheWorkTreeIsLeftAlone() throws IOException {
    FileTrees.write(
        repo,
        Map.of(
            CATALOG + "Review.java",
            """
 package example.bookshop.catalog; import jakarta.persistence.Entity; import jakarta.persistence.Id; import org.springframework.web.bind.annotation.GetMapping; import org.springframework.web.bind.annotation.RestController;
 @Entity @RestController public class Review {
   @Id long id;
   example.bookshop.orders.Order order;
   @GetMapping("/reviews") String all() { return ""; }
 }"""));
    FileTrees.write(
        repo,
        Map.of(
            "catalog/pom.xml",
            Files.readString(repo.resolve("catalog/pom.xml"))
                .replaceFirst(
                    "<dependencies>",
                    "<dependencies><dependency><groupId>org.acme</groupId><artifactId>stars</artifactId><version>2</version></dependency><dependency><groupId>\\${project.groupId}</groupId><artifactId>bookshop-orders</artifactId></dependency>")));
    var before = FileTrees.read(repo);
    CommandResult run = diff("--exit-code");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "+ example.bookshop.catalog.Review: in Catalog",
            "+ Catalog → Orders: 1 use\n      + Review → Order  " + CATALOG + "Review.java:4",
            "+ domains Catalog and Orders",
            "+ GET /reviews",
            "+ review",
            "+ org.acme:stars: 2",
            "~ bookshop-catalog: now depends on bookshop-orders");
    assertThat(FileTrees.read(repo)).isEqualTo(before);
    assertThat(Commands.run("diff", repo, "HEAD", "--repo", repo).succeeded().out())
        .contains(
            "- example.bookshop.catalog.Review",
            "- Catalog → Orders",
            "- domains Catalog and Orders",
            "- GET /reviews",
            "- review",
            "- org.acme:stars");
  }

  @Test
  void aRenamedPackageMovesItsTypesAndNothingElse() throws IOException {
    FileTrees.replace(repo, "example.bookshop", "store.books");
    assertThat(diff().succeeded().out())
        .contains(
            "\n33 types moved.\n",
            "→ store.books.orders.Order: from package example.bookshop.orders\n");
  }

  @Test
  void aRenamedTypeAndRouteAreOneChangeEach() throws IOException {
    FileTrees.replace(repo, "OrderService", "Ordering");
    FileTrees.replace(repo, "books\")", "titles\")");
    assertThat(diff().succeeded().out())
        .contains(
            "1 endpoint changed, 1 type moved.",
            "Ordering: was called OrderService",
            "GET /api/titles: was GET /api/books");
  }

  @Test
  void modelsFoldersAndRevisionsAgreeInEveryFormat() throws Exception {
    Commands.run(repo, "-o", scratch.resolve("old")).succeeded();
    FileTrees.write(
        repo, Map.of(CATALOG + "Shelf.java", "package example.bookshop.catalog; class Shelf {}"));
    TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Shelve").close();
    Commands.run("analyze", repo, "-o", scratch.resolve("new.json")).succeeded();
    Commands.run(
            "diff",
            scratch.resolve("old"),
            scratch.resolve("new.json"),
            "-o",
            scratch.resolve("d.json"),
            "-o",
            scratch.resolve("d.md"),
            "-o",
            scratch.resolve("d.svg"))
        .succeeded();
    var json = new ObjectMapper();
    assertThat(
            json.readTree(
                    Commands.run(
                            "diff",
                            "HEAD~1",
                            "trunk",
                            "--repo",
                            "file://" + repo,
                            "--format",
                            "json")
                        .succeeded()
                        .out())
                .path("changes"))
        .hasSize(1)
        .isEqualTo(json.readTree(scratch.resolve("d.json").toFile()).path("changes"));
    assertThat(Files.readString(scratch.resolve("d.md")))
        .contains("```mermaid", "- Added `example.bookshop.catalog.Shelf`");
    assertThat(Files.readString(scratch.resolve("d.svg"))).contains("+ Shelf");
  }

  @Test
  void aHugeChangeStillFitsACommentAndNotifiesNobody() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (int at = 0; at < 200; at++) {
      String name = "Long".repeat(50) + at;
      files.put(
          CATALOG + name + ".java",
          "package example.bookshop.catalog; import jakarta.persistence.Entity; import org.springframework.web.bind.annotation.RestController; import org.springframework.web.bind.annotation.GetMapping; @Entity @RestController class "
              + name
              + " { @GetMapping(\"/<b>@all/"
              + name
              + "\") void get() {} }");
    }
    FileTrees.write(repo, files);
    assertThat(diff("--format", "markdown").succeeded().out())
        .hasSizeLessThan(65_536)
        .contains("200 types added", " more\n")
        .doesNotContain("<b>", "@all");
  }

  @ParameterizedTest
  @CsvSource({"nowhere, no revision", "HEAD~5, fetch it first", "pom.xml, not a whole model.json"})
  void anUnknownRevisionOrModelIsNamedInTheError(String side, String cause) {
    CommandResult run = Commands.run("diff", side, "HEAD", "--repo", repo);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(side, cause).hasLineCount(1);
  }

  private CommandResult diff(Object... more) {
    return Commands.run(
        Stream.concat(Stream.of("diff", "HEAD", repo, "--repo", repo), Stream.of(more)).toArray());
  }

  @Test
  void aFirstCommitAndOneWithAFaultyConfigurationCanBeCompared() throws Exception {
    Path fresh =
        FileTrees.write(scratch.resolve("fresh"), Map.of("code2diagram.yaml", "rules: [{bad: 1}]"));
    TestGitRepository.start(fresh, "git@github.com:acme/shop.git").commit("Start").close();
    FileTrees.write(fresh, Map.of("code2diagram.yaml", "", "a/A.java", "package a; class A {}"));
    CommandResult run = Commands.run("diff", "HEAD", ".", "--repo", fresh).succeeded();
    assertThat(run.out()).contains("to the work tree", "1 type added");
    assertThat(run.err()).contains("HEAD (", "unknown key 'bad'");
  }

  @Test
  void aTypeInAnUnreadableFileIsReportedAsPerhapsRemoved() throws IOException {
    FileTrees.write(repo, Map.of(CATALOG + "Author.java", "not Java {"));
    assertThat(diff().succeeded().out())
        .contains("Author: from Catalog; perhaps only because its file cannot be read");
  }

  @Test
  void aFileOfTheUsersIsNotReplaced() throws IOException {
    Path own = Files.writeString(scratch.resolve("own.json"), "{\n  \"from\": \"me\"\n}");
    assertThat(diff("-o", own).status()).isEqualTo(2);
    assertThat(own).content().contains("me");
  }
}
