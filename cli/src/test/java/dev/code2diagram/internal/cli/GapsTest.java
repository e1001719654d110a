package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run says when it knows that a list is incomplete. */
class GapsTest {
  @TempDir Path scratch;

  @Test
  void anUnreadLibraryIsNamedInTheSummaryOnTheCoveragePageAndAboveItsList() throws IOException {
    write(
        "package.json",
        "{\"name\": \"shop\", \"dependencies\": {\"restify\": \"1\", \"@mikro-orm/core\": \"6\"}}");
    write("src/web.js", "import restify from 'restify';\nimport { orders } from './store.js';");
    write(
        "src/store.js",
        "import { MikroORM } from '@mikro-orm/core';\nimport './gone.js';\nexport const orders = new MikroORM();");

    CommandResult result = run("--strict");

    assertThat(result.status()).isZero();
    assertThat(result.out() + result.err())
        .contains("Missing  some routes (1 place), tables (1 place) and dependencies (1 place)")
        .contains("src/web.js:1: restify is in use, and its routes are not read");
    assertThat(page("coverage.html"))
        .contains("id=\"missing-routes\"", "id=\"missing-tables\"", "id=\"missing-dependencies\"");
    assertThat(page("reference/endpoints.html"))
        .contains("Some routes are missing", "is in use, and its routes are not read");
    assertThat(page("reference/data.html"))
        .contains("Some tables are missing", "MikroORM is in use");
    assertThat(page("ARCHITECTURE.md")).contains("could not be read, and are missing");
  }

  @Test
  void aKnownFrameworkIsAGapOnlyWhileNothingOfItIsFound() throws IOException {
    write("pyproject.toml", "[project]\nname = \"shop\"");
    write("shop/web.py", "from flask import Flask\napp = Flask(__name__)\n");
    assertThat(run().err()).contains("Flask is in use, and no routes were found");

    write(
        "shop/web.py",
        "from flask import Flask\napp = Flask(__name__)\n@app.get('/')\ndef home(): pass\n");
    CommandResult result = run();

    assertThat(result.out() + result.err()).doesNotContain("Missing", "Flask");
    assertThat(page("reference/endpoints.html")).doesNotContain("are missing");
  }

  @Test
  void aFrameworkThatNoFileImportsIsKnownFromTheManifest() throws IOException {
    write("package.json", "{\"name\": \"shop\", \"dependencies\": {\"nuxt\": \"4\"}}");
    write("server/api/orders.ts", "export default defineEventHandler(() => []);");

    assertThat(run().err())
        .contains(
            "package.json: Nuxt is in use, and its server routes are not read",
            "its automatic imports are not read");
  }

  @Test
  void noRoutesAreMissingWithoutAFileInWhichTheFrameworkExpectsThem() throws IOException {
    write("web/package.json", "{\"name\": \"web\", \"dependencies\": {\"nuxt\": \"4\"}}");
    write("web/plugins/toast.ts", "export default 1;");
    write("pyproject.toml", "[project]\nname = \"shop\"");
    write("shop/tasks.py", "from django.db import transaction\n");
    write("examples/site/urls.py", "urlpatterns = []\n");
    assertThat(run().err()).doesNotContain("server routes", "Django");

    write("shop/urls.py", "urlpatterns = []\n");
    assertThat(run().err()).contains("Django is in use, and no routes were found");
  }

  @Test
  void anUnknownPrefixIsReportedOnceWhereItIsGiven() throws IOException {
    write("go.mod", "module example.com/shop");
    write(
        "main.go",
        """
        package main
        import ("os"; "github.com/gin-gonic/gin")
        func list(c *gin.Context) {}
        func main() {
          root := gin.New().Group(os.Args[1])
          root.GET("/pots", list)
          root.GET("/lids", list)
        }
        """);

    assertThat(run().err())
        .contains("main.go:5: this prefix is not written out")
        .doesNotContain("main.go:6");
  }

  private void write(String path, String text) throws IOException {
    Path file = scratch.resolve("repo").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private CommandResult run(String... options) {
    return Commands.run(
        Stream.concat(
                Stream.of(
                    scratch.resolve("repo").toString(), "-o", scratch.resolve("out").toString()),
                Stream.of(options))
            .toArray());
  }

  private String page(String path) throws IOException {
    return Files.readString(scratch.resolve("out").resolve(path));
  }
}
