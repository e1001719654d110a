package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages quote the authors, point to current examples, and say what they leave out. */
class ExplainingPagesTest {
  private static final String JAVA = "src/main/java/shop/";
  private static final String HEAD =
      "package shop; import jakarta.persistence.*; import org.springframework.stereotype.*; import org.springframework.web.bind.annotation.*; import org.springframework.beans.factory.annotation.*;\n";

  @TempDir static Path scratch;
  private static Path out;

  @BeforeAll
  static void generate() throws IOException, GitAPIException {
    Map<String, String> files = new HashMap<>();
    files.put("pom.xml", "<project><artifactId>shop</artifactId></project>");
    files.put(
        "README.md",
        """
        # Shop
        A **Release** is the configuration that clients see.
        ## Running the tests
        ```sh
        mvn test -Pquick
        ```
        ## Pictures
        ```mermaid
        flowchart LR
          a["Till <script>window.ran=1</script>"] --> b[Stock]
          click b "nowhere.md"
        ```
        ```mermaid
        pie
          "Books" : 3
        ```
        """);
    files.put(
        "CONTRIBUTING.md", "# Contributing\n## Adding a new payment method\nWrite a class.\n");
    files.put(
        ".github/workflows/ci.yml",
        """
        on: [push]
        jobs:
          build:
            steps:
              - run: mvn -B package -Dversion=${{ github.sha }}
              - run: mvn -B -Pall package
              - run: mvn -B verify
        """);
    files.put(
        JAVA + "Namespace.java",
        HEAD
            + "/** A namespace groups related items. */ @Entity public class Namespace { @Id Long id; String name; }");
    files.put(
        JAVA + "Release.java",
        HEAD + "@Entity public class Release { @Id Long id; Long namespaceId; String text; }");
    files.put(
        JAVA + "Item.java",
        HEAD + "/** The item entity. */ @Entity public class Item { @Id Long id; String text; }");
    files.put(
        JAVA + "Releases.java",
        HEAD
            + "public interface Releases extends org.springframework.data.repository.CrudRepository<Release, Long> {}");
    files.put(
        JAVA + "ReleaseService.java",
        HEAD
            + """
            @Service public class ReleaseService {
              @Autowired Releases releases;
              @Value("${shop.limit}") int limit;
              public void findA() {} public void findB() {} public void findC() {}
              public void findD() {} public void findE() {} public void findF() {}
              public void publish(Release release) { releases.save(release); java.nio.file.Files.writeString(null, "x"); }
              public String region() { return System.getenv(Keys.REGION.name()); }
              /** @deprecated use publish */
              public void push() {}
              enum Keys { REGION }
            }
            """);
    files.put(JAVA + "OldController.java", controller("@Deprecated", "Old", "a", "b", "c"));
    files.put(JAVA + "BigController.java", controller("", "Big", "d", "e"));
    files.put(
        "src/main/resources/db/migration/V9__items.sql",
        "create table item (id bigint primary key, text varchar(9));");
    files.put(
        "src/main/resources/db/migration/V10__names.sql",
        "create table namespace (id bigint primary key, name varchar(9));");
    files.put(
        JAVA + "OpaqueController.java",
        HEAD
            + "@RestController class OpaqueController { @GetMapping(other.Paths.ALL) void all() {} }");
    files.put(
        JAVA + "Copy.java",
        HEAD
            + "/** A namespace groups related items. */ @Entity public class Copy { @Id Long id; }");

    files.put("api/go.mod", "module example.org/api\n");
    files.put(
        "api/api.go",
        "package api\n\n// Deprecated: use Open.\nfunc Dial() {}\n\nfunc Open() {}\n");
    files.put("api/build.go", "//go:build ignore\n\npackage main\n\nfunc main() {}\n");
    files.put(
        "web/cart.ts", "export class Cart {\n  /** @deprecated */ total = 0;\n  sum = 0;\n}\n");
    files.put(
        "rates/rates.py",
        "@deprecated(\n    'use quote',\n)\ndef price():\n    pass\n\ndef quote():\n    pass\n");
    files.put("web/package.json", "{\"name\": \"web\"}");
    files.put("rates/pyproject.toml", "[project]\nname = \"rates\"\n");
    files.put("route/Cargo.toml", "[package]\nname = \"route\"\n");
    files.put(
        "route/src/lib.rs",
        "#[deprecated(\n  note = \"gone\"\n)]\n#[derive(Debug)]\npub struct Path;\npub struct Route;\n");
    Path repo = FileTrees.write(scratch.resolve("repo"), files);
    try (var git = TestGitRepository.start(repo, "git@github.com:acme/shop.git")) {
      git.commit("Start");
      FileTrees.write(repo, Map.of(JAVA + "NewController.java", controller("", "New", "f")));
      git.commit("Add a route", Instant.parse("2026-01-02T12:00:00Z"));
    }
    out = scratch.resolve("out");
    Commands.run(repo, "-o", out, "--domains", "1").succeeded();
  }

  private static String controller(String annotation, String name, String... routes) {
    String methods =
        Stream.of(routes)
            .map(
                route ->
                    "@PostMapping(\"/"
                        + route
                        + "\") public void "
                        + route
                        + "(Release release) { service.publish(release); }\n")
            .collect(Collectors.joining());
    return HEAD
        + annotation
        + " @RestController public class "
        + name
        + "Controller { @Autowired ReleaseService service;\n"
        + methods
        + "}";
  }

  @Test
  void theAuthorsCommandsComeFirstThenTheCisAndOursOnlyFillTheGaps() throws IOException {
    Document start = page("start.html");
    assertThat(start.select(".command").eachText())
        .startsWith("mvn test -Pquick")
        .containsSubsequence(
            "cd web && npm install", "mvn -B -Pall package", "cd api && go build ./...")
        .contains("cd api && go test ./...")
        .doesNotContain(
            "mvn test", "mvn -B verify", "mvn package -DskipTests", "cd api && go run .");
    assertThat(start.select(".instructions a").attr("href"))
        .isEqualTo("documents/readme.html#on-running-the-tests");
    assertThat(Files.readString(out.resolve("ARCHITECTURE.md")))
        .contains("```sh\nmvn test -Pquick\n```");
  }

  @Test
  void startHereSaysWhereTheDataIsKept() throws IOException {
    assertThat(page("start.html").select("#storage ~ *").text())
        .contains(
            "Mapped by Release",
            "The code writes to the file system, for example in: ReleaseService.publish");
  }

  @Test
  void conceptsAndTheReadingListQuoteTheAuthorsOrSayNothing() throws IOException {
    Document start = page("start.html");
    assertThat(start.select("#concepts + dl dt").eachText())
        .startsWith("Release")
        .doesNotContain("Copy");
    assertThat(start.select(".reading").text())
        .contains(
            "A Release is the configuration that clients see.", "A namespace groups related items.")
        .doesNotContain("The item entity", "OldController", "is used by");
  }

  @Test
  void adviceNamesTheMostRecentExampleFirstAndNoDeprecatedOne() throws IOException {
    assertThat(
            page("start.html")
                .select("section:has(#add-an-endpoint) .beside li > a:first-child")
                .eachText())
        .containsExactly("NewController.f", "BigController.d");
  }

  @Test
  void adviceIncludesTheMigrationsAndTheAuthorsOwn() throws IOException {
    Document start = page("start.html");
    assertThat(start.select("section:has(#add-a-table-or-column)").text())
        .contains("src/main/resources/db/migration such as V10__names.sql");
    assertThat(start.select("#adding ~ ul").text()).contains("Adding a new payment method");
  }

  @Test
  void deprecationIsMarkedOnRoutesTypesAndMembersOfEveryLanguage() throws IOException {
    assertThat(
            page("reference/endpoints.html")
                .select("tr:has(.tag:containsOwn(deprecated)) .route")
                .eachText())
        .containsExactly("/a", "/b", "/c");
    List<String> marked = new ArrayList<>();
    for (String path : FileTrees.read(out.resolve("packages")).keySet()) {
      marked.addAll(
          page("packages/" + path)
              .select(":is(header, .members li):has(> .tag:containsOwn(deprecated)) > :is(h2, b)")
              .eachText());
    }
    assertThat(marked)
        .containsExactlyInAnyOrder("OldController", "push", "Dial", "total", "price", "Path");
  }

  @Test
  void theSettingsSayWhereTheyAreIncomplete() throws IOException {
    assertThat(page("reference/configuration.html").select(".incomplete").text())
        .contains("Some settings are missing from this site.", "ReleaseService.java:8");
    assertThat(page("coverage.html").select("#missing-settings")).hasSize(1);
  }

  @Test
  void aCountOrAPartOfAnIncompleteListDoesNotReadAsATotal() throws IOException {
    assertThat(page("index.html").select(".figures li").eachText())
        .anyMatch(figure -> figure.matches("at least \\d+ endpoints"))
        .contains("4 tables");
    Document domain = page(page("index.html").select("#domains + ul h3 a").attr("href"));
    assertThat(domain.select("main").text())
        .contains("Some routes are missing from this site, so this list may be incomplete.")
        .doesNotContain("Some tables are missing");
  }

  @Test
  void aClassDiagramShowsWhatTheFlowsUseAndNoWiring() throws IOException {
    String diagrams =
        FileTrees.read(out.resolve("diagrams")).entrySet().stream()
            .filter(file -> file.getKey().matches("classes-.*\\.mmd"))
            .map(Map.Entry::getValue)
            .collect(Collectors.joining());
    assertThat(diagrams)
        .contains("[\"Release\"]", "+publish(")
        .doesNotContain("releases:", "limit:", "findF", "push(");
  }

  @Test
  void anInferredRelationIsDashedAndLabelled() throws IOException {
    assertThat(Files.readString(out.resolve("diagrams/entities.mmd")))
        .containsOnlyOnce("||..o{")
        .contains(": \"inferred\"");
  }

  @Test
  void aMermaidBlockIsDrawnOrSaysWhyNot() throws IOException {
    var article = page("documents/readme.html").select("article");
    assertThat(article.select("figure svg")).hasSize(1);
    assertThat(article.select("figure svg").text()).contains("Till", "Stock");
    assertThat(article.select("script, svg a")).isEmpty();
    assertThat(article.select("details pre").text()).startsWith("flowchart LR");
    assertThat(article.select(".absent").text())
        .startsWith("This Mermaid diagram is not drawn: in its line 1, 'pie' is not supported");
    assertThat(article.select(".absent + pre").text()).startsWith("pie");
  }

  private static Document page(String path) throws IOException {
    return Jsoup.parse(out.resolve(path));
  }
}
