package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pages tell a newcomer to learn, run and change holds for the repository. */
class NewcomerAdviceTest {
  private static final String GO_MAIN = "package main\n\nfunc main() {}\n";

  @TempDir Path scratch;

  @Test
  void theMostUsedStoredTypesAreTheConceptsEvenWithoutAComment() throws IOException {
    Map<String, String> files = new HashMap<>();
    String entity = "@jakarta.persistence.Entity class %s { @jakarta.persistence.Id Long id; }";
    files.put("src/a/Book.java", "package a; " + entity.formatted("Book"));
    files.put(
        "src/a/ShelfEntity.java",
        "package a; /** https://example.org/issues/shelves/7 */ "
            + entity.formatted("ShelfEntity"));
    files.put(
        "src/a/Token.java",
        "package a; /** Lets a reader fetch the feed. */ " + entity.formatted("Token"));
    for (int at = 0; at < 4; at++) {
      files.put(
          "src/a/Desk" + at + ".java",
          "package a; class Desk"
              + at
              + " { Book book; "
              + (at > 0 ? "ShelfEntity shelf;" : "")
              + " }");
    }
    Document start = generate(files);
    assertThat(start.select("#concepts + dl dt").eachText()).containsExactly("Book", "Shelf");
    assertThat(start.select("#concepts + dl").text())
        .contains("Stored in")
        .doesNotContain("example.org", "comment");
  }

  @Test
  void goProgramsThatShareAFolderAreRunOneByOne() throws IOException {
    Document start =
        generate(
            Map.of(
                "go.mod",
                "module example.org/a\n",
                "export.go",
                GO_MAIN,
                "load.go",
                GO_MAIN,
                "scripts/go.mod",
                "module example.org/scripts\n",
                "scripts/tidy.go",
                GO_MAIN));
    assertThat(start.select(".command").eachText())
        .containsExactly("go run export.go", "go run load.go");
  }

  @Test
  void aGuideToRunningIsQuotedWithItsParentHeadingAndItsStepsByHand() throws IOException {
    Document start =
        generate(
            Map.of(
                "src/a/App.java",
                "package a; class App {}",
                "docs/installing-and-running.md",
                """
        # Installation
        ## With PostgreSQL
        ### How to run
        1. Copy the settings

           ```sh
           cp env-example .env
           ```
        1. Change `HOST` in it
        1. Start it:

           ```sh
           npm run start
           ```
        """));
    assertThat(start.select(".instructions").text())
        .startsWith("With PostgreSQL › How to run")
        .endsWith("cp env-example .env Change HOST in it. Start it: npm run start");
    assertThat(start.select(".instructions a").attr("href")).endsWith("#on-how-to-run");
  }

  @Test
  void versionedScriptsAreMigrationsInAnyFolder() throws IOException {
    Document start =
        generate(
            Map.of(
                "src/main/java/a/Book.java",
                "package a; @jakarta.persistence.Entity class Book { @jakarta.persistence.Id Long id; }",
                "src/main/resources/pg/V1_1.0__BOOK.sql",
                "create table book (id bigint primary key);"));
    assertThat(start.select("section:has(#add-a-table-or-column)").text())
        .contains("The migrations are kept here", "src/main/resources/pg such as V1_1.0__BOOK.sql")
        .doesNotContain("may have to change");
    assertThat(page("reference/data.html").select("th").eachText()).contains("Some of its users");
  }

  @Test
  void aRustServerIsDescribedInItsOwnTerms() throws IOException {
    Document start =
        generate(
            Map.of(
                "Cargo.toml",
                "[package]\nname = \"paste\"\n[dependencies]\nactix-web = \"4\"\n",
                "src/main.rs",
                """
        use actix_web::{get, App};
        use aws_sdk_s3::Client;
        #[get("/a")]
        async fn a(files: Client) { files.list_buckets(); }
        #[get("/b")]
        async fn b() {}
        #[get("/c")]
        async fn c() {}
        fn main() { App::new().service(a).service(b).service(c); }
        """));
    assertThat(start.select("section:has(#add-an-endpoint)").text())
        .contains("register the handler with .service(…)");
    assertThat(page("index.html").select("#technology + dl").text())
        .contains("Amazon S3 file store");
    assertThat(page("coverage.html").text()).doesNotContain("JDK");
  }

  @Test
  void aDomainsCardDoesNotListItsTypesTwice() throws IOException {
    generate(
        Map.of(
            "src/a/Stock.java",
            "package a; class Stock { Till till; }",
            "src/a/Till.java",
            "package a; class Till {}"));
    assertThat(scratch.resolve("out/model.json")).content().contains("Built around");
    assertThat(page("index.html").select("#domains + ul").text())
        .contains("Stock")
        .doesNotContain("Built around");
  }

  private Document generate(Map<String, String> files) throws IOException {
    Commands.run(FileTrees.write(scratch.resolve("repo"), files), "-o", scratch.resolve("out"))
        .succeeded();
    return page("start.html");
  }

  private Document page(String path) throws IOException {
    return Jsoup.parse(scratch.resolve("out").resolve(path));
  }
}
