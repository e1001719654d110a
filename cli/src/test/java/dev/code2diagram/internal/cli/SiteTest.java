package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The site's guide, source links, documents, escaping and custom templates. */
class SiteTest {
  private static final String CART =
      "package shop; /** Holds lines. */ public class Cart { OrderLine line; }";
  private static final Map<String, String> SHOP =
      Map.of(
          "src/shop/Cart.java",
          CART,
          "src/shop/OrderLine.java",
          "package shop; class OrderLine {}");
  @TempDir Path scratch;

  @Test
  void theGuideTellsHowToStartAndWhatToRead() throws IOException {
    SharedOutput output = SharedOutput.of(Fixtures.BOOKSHOP);
    Document start = output.page("start.html");
    assertThat(start.select(".command").eachText()).contains("mvn install -DskipTests", "mvn test");
    assertThat(start.select(".reading b").eachText())
        .hasSize(10)
        .doesNotHaveDuplicates()
        .startsWith("BookshopApplication", "OrderController", "OrderService");
    assertThat(output.page("walkthroughs/post-api-orders.html").select("#step-6 .lit").text())
        .contains("collect(");
    assertThat(Files.readString(output.file("domains/orders.md")))
        .contains("## What it needs", "POST /api/orders");
  }

  @Test
  void aSmallRepositoryGetsNoEmptyPageOrSection() throws IOException {
    Commands.run(repo(Map.of()), "-o", out()).succeeded();
    assertThat(page("index.html").select("#page-menu > ul > li > a").eachText())
        .doesNotContain("Endpoints", "Data", "Errors", "Hot spots", "Documents", "Cycles");
    for (String path : FileTrees.read(out()).keySet()) {
      if (path.endsWith(".html")) {
        assertThat(
                page(path)
                    .select(
                        "main :is(p, ul, ol, dl, tbody, h2):not(:has(*)):matches(^$), main > h2 + h2, main > h2:last-child"))
            .as(path)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://me:S3CRET@github.com/acme/shop.git, https://github.com/acme/shop/blob/%s/src/shop/Cart.java#L1",
    "git@github.com-work:acme/shop, https://github.com/acme/shop/blob/%s/src/shop/Cart.java#L1",
    "ssh://git@gitlab.example.org:2222/acme/team/shop.git, https://gitlab.example.org/acme/team/shop/-/blob/%s/src/shop/Cart.java#L1",
    "https://x-token-auth:S3/CR@ET@bitbucket.org/acme/shop, https://bitbucket.org/acme/shop/src/%s/src/shop/Cart.java#lines-1",
    "git@work.github.com:acme/shop.git, https://github.com/acme/shop/blob/%s/src/shop/Cart.java#L1",
    "git@github-work:acme/shop.git, ''",
    "https://bitbucket.example.org/bitbucket/scm/acme/shop.git, https://bitbucket.example.org/bitbucket/projects/acme/repos/shop/browse/src/shop/Cart.java?at=%s#1",
    "https://S3CRET@git.example.org/shop.git, ''"
  })
  void sourceLinksLeadToTheCommitWithoutCredentials(String remote, String link) throws Exception {
    Path repo = repo(Map.of());
    try (var commits = TestGitRepository.start(repo, remote).commit("Set password=S3CRET")) {
      Commands.run(repo, "-o", out()).succeeded();
      assertThat(page("packages/shop.html").select("a.place[title$=Cart.java]").attr("href"))
          .isEqualTo(link.replace("%s", commits.head()));
      assertThat(page("index.html").text())
          .contains(commits.head().substring(0, 7) + " on trunk, 2024-05-06");
      assertThat(FileTrees.read(out()).toString()).doesNotContain("S3CRET", "CR@ET");
    }
  }

  @Test
  void historyGivesHotSpotsAndAnEditedFileHasNoLink() throws Exception {
    Path repo = repo(Map.of());
    try (var commits =
        TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Start")) {
      for (int edit = 1; edit <= 3; edit++) {
        FileTrees.write(repo, Map.of("src/shop/Cart.java", CART + "\n".repeat(edit)));
        commits.commit("Edit");
      }
    }
    FileTrees.write(repo, Map.of("src/shop/Cart.java", "\n\n" + CART));
    Commands.run(repo, "-o", out()).succeeded();
    assertThat(page("hot-spots.html").select("tbody tr").eachText())
        .singleElement()
        .asString()
        .matches("Cart .* 3 1 1 0 2024-05-06");
    assertThat(page("packages/shop.html").select("a.place").eachText())
        .containsExactly("OrderLine.java:1");
    assertThat(page("index.html").text()).contains("uncommitted changes to 1 file");
  }

  @Test
  void documentsKeepTheirLinksAndPictures() throws IOException {
    Path repo =
        repo(
            Map.of(
                "README.md",
                    "# Shop\n\n> Note: this remark is long enough to be taken for prose.\n\nA shop that keeps each OrderLine in a `Cart`, for as long as it takes.\n\n## More\n\n[Why](docs/adr/1%20carts.md#the-choice), [gone](gone.md), [up](../outside.md) ![map](docs/map.gif)",
                "docs/adr/1 carts.md",
                    "# Use carts\n\nStatus: accepted\n\n## The choice\n\nSee [the code](../../src/shop/Cart.java). `db.password=S3CRET`",
                "docs/map.gif", "GIF89a"));
    FileTrees.write(scratch, Map.of("outside.md", "private"));
    Commands.run(repo, "-o", out()).succeeded();
    assertThat(page("index.html").select(".opening").text()).startsWith("A shop");
    Document readme = page("documents/readme.html");
    assertThat(readme.select("article a").eachAttr("href"))
        .containsExactly(
            "../packages/shop.html#OrderLine",
            "../packages/shop.html#Cart",
            "../documents/docs-adr-1-carts.html#on-the-choice");
    assertThat(out().resolve("documents").resolve(readme.select("article img").attr("src")))
        .hasContent("GIF89a");
    assertThat(page("documents/docs-adr-1-carts.html").select("article").html())
        .contains("id=\"on-the-choice\"", "shop.html#Cart")
        .doesNotContain("S3CRET");
    assertThat(page("documents.html").select("main").text())
        .contains("Decision records Use carts Accepted");
  }

  @Test
  void markupStaysTextOnEveryPage() throws Exception {
    Path repo = FileTrees.awkward(scratch.resolve("repo"));
    TestGitRepository.start(repo, "git@github.com:acme/shop.git")
        .commit("<script>window.ran=2</script>")
        .close();
    Commands.run(repo, "-o", out(), "--title", "</title><script>window.ran=3</script>").succeeded();
    assertThat(page("index.html").text())
        .contains("<script>window.ran=1", "<script>window.ran=2", "<script>window.ran=3");
    for (var file : FileTrees.read(out()).entrySet()) {
      if (file.getKey().endsWith(".html")) {
        assertThat(
                page(file.getKey())
                    .select("script:not([src$=site.js]), iframe, img, [^on], [href^=javascript]"))
            .as(file.getKey())
            .isEmpty();
      } else if (file.getKey().matches(".*(\\.md|search-index\\.js)")) {
        assertThat(file.getValue().replaceAll("`[^`\\n]*`", ""))
            .as(file.getKey())
            .doesNotContain("<script", "<img");
      }
    }
  }

  @Test
  void aTemplateFolderReplacesAndAdds() throws IOException {
    Path own =
        FileTrees.write(
            scratch.resolve("look"),
            Map.of(
                "footer.mustache",
                "\uFEFF{{> motto}} {{project}}",
                "motto.mustache",
                "Made by",
                "custom.css",
                "h1 { color: teal }",
                "logo.svg",
                "<svg/>",
                "fotoer.mustache",
                ""));
    CommandResult run =
        Commands.run(repo(Map.of()), "-o", out(), "--template", own, "--title", "Our <Shop>")
            .succeeded();
    assertThat(page("packages/shop.html").select("body > footer").text())
        .isEqualTo("Made by Our <Shop>");
    assertThat(Files.readString(out().resolve("assets/site.css")))
        .contains("--paper")
        .endsWith("h1 { color: teal }");
    assertThat(out().resolve("assets/logo.svg")).exists();
    assertThat(run.err()).contains("fotoer.mustache replaces no template").doesNotContain("motto");
  }

  @ParameterizedTest
  @CsvSource({"{{#open}}, footer", "{{> nowhere}}, nowhere.mustache", "{{> footer}}, footer"})
  void aFaultyTemplateIsNamedAndNothingIsWritten(String template, String cause) throws IOException {
    Path own = FileTrees.write(scratch.resolve("look"), Map.of("footer.mustache", template));
    CommandResult run = Commands.run(repo(Map.of()), "-o", out(), "--template", own, "-q");
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(own.toString(), cause).hasLineCount(1);
    assertThat(out().resolve("index.html")).doesNotExist();
  }

  @Test
  void aLargePackageIsSpreadOverPagesThatLinkToEachOther() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (int at = 0; at < 400; at++) {
      files.put(
          "src/big/T" + at + ".java",
          "package big; class T" + at + " { T" + ((at + 200) % 400) + " other; }");
    }
    Commands.run(repo(files), "-o", out()).succeeded();
    String link =
        page("packages/big.html")
            .select("section:has(#T99), section:has(#T199)")
            .select("dd a")
            .attr("href");
    assertThat(link).isEqualTo("big-2.html#T399");
    assertThat(page("packages/big-2.html").select("h2#T399")).hasSize(1);
  }

  private Path repo(Map<String, String> more) throws IOException {
    return FileTrees.write(FileTrees.write(scratch.resolve("repo"), SHOP), more);
  }

  private Path out() {
    return scratch.resolve("out");
  }

  private Document page(String path) throws IOException {
    return Jsoup.parse(out().resolve(path));
  }

  @Test
  void gitHubsMarkdownAndItsFolderAreUnderstood() throws IOException {
    Commands.run(
            repo(
                Map.of(
                    "README.md",
                    "---\ntitle: Shop\n---\n# Shop\n\n- [x] done\n\n> [!TIP]\n> Mind[^1] this.\n\n![logo](<.github/our logo.gif>)\n\n[^1]: Really\n",
                    ".github/our logo.gif",
                    "GIF89a",
                    ".github/CONTRIBUTING.md",
                    "Be kind.",
                    "docs/history-service.md",
                    "It keeps history.")),
            "-o",
            out())
        .succeeded();
    Document readme = page("documents/readme.html");
    assertThat(readme.select("article").text())
        .startsWith("☑ done Tip: Mind1 this.")
        .contains("Really");
    assertThat(readme.select("article img").attr("src")).endsWith("our-logo.gif");
    assertThat(page("documents.html").select("main").text())
        .contains(".github/CONTRIBUTING.md", "docs/history-service.md");
  }
}
