package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.emitters.format.excalidraw.ExcalidrawJson;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.Theme;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens rendered drawings in real Chromium, and edits them in the editor as a user would. */
class EditorIT {
  private static SharedChromium chromium;

  @TempDir Path scratch;

  @BeforeAll
  static void connect() throws Exception {
    chromium = SharedChromium.required();
  }

  @Test
  void everyInputInEveryFormatOpensAndIsReadable(@TempDir Path site) throws Exception {
    Path sketch = Fixtures.PROJECT_ROOT.resolve("cli/src/test/formats/v1/edited.excalidraw");
    List<Path> inputs =
        Stream.concat(
                FileTrees.read(Fixtures.DRAWINGS).keySet().stream().map(Fixtures.DRAWINGS::resolve),
                Stream.of(sketch))
            .toList();
    for (Path input : inputs) {
      Stream<Object> outputs =
          Stream.of("svg", "excalidraw", "mmd")
              .flatMap(
                  format -> Stream.of("-o", scratch.resolve(input.getFileName() + "." + format)));
      Commands.run(
              Stream.concat(
                      Stream.of(
                          "render",
                          input,
                          "--theme",
                          List.of(Theme.values()).get(inputs.indexOf(input) % 4)),
                      outputs)
                  .toArray())
          .succeeded();
    }
    Commands.run(
            "render",
            sketch,
            "--relayout",
            "--title",
            "</title><script>throw 1</script>",
            "-o",
            scratch.resolve("index.html"))
        .succeeded();
    Commands.run(Fixtures.BOOKSHOP, "--formats", "slides", "--editor", "-o", site).succeeded();
    for (String name : List.of("slides.excalidraw", "editor.html")) {
      Files.copy(site.resolve(name), scratch.resolve(name));
    }

    assertThat(site.resolve("index.html")).content(UTF_8).contains("editor.html#overview");
    assertThat(chromium.check("main.mjs", scratch))
        .contains(3 * inputs.size() + 3 + " passed, 0 failed");
  }

  @Test
  void aDraggedBoxAndANoteOutliveAChangeOfTheCode() throws Exception {
    Path repo = FileTrees.bookshop(scratch.resolve("repo"));
    Path file = scratch.resolve("out/diagrams/domain-orders.excalidraw");
    Commands.run(repo, "-o", scratch.resolve("out")).succeeded();
    Rect drawn = ExcalidrawJson.bounds(ExcalidrawFile.of(file).shapeOf("OrderStatus"));

    try (var server = new RunningServer(file, "--watch", "--port", 0)) {
      var browser =
          new FutureTask<>(
              () ->
                  chromium.check(
                      "edit.mjs",
                      "http://127.0.0.1:" + server.port + "/",
                      "OrderStatus",
                      "Shipping",
                      "OrderLine",
                      "Refunds"));
      new Thread(browser).start();
      while (!browser.isDone() && !Files.readString(file).contains("Ask the warehouse")) {
        Thread.sleep(50);
      }
      FileTrees.write(
          repo,
          Map.of(
              ExcalidrawEditsTest.REFUNDS,
              "package example.bookshop.orders; public class Refunds { Order order; }"));
      Commands.run(repo, "-o", scratch.resolve("out")).succeeded();

      assertThat(browser.get().lines())
          .contains("Refunds", "My own name", "Ask the warehouse first", "Not saved yet");
    }
    ExcalidrawFile merged = ExcalidrawFile.of(file);
    assertThat(merged.texts()).contains("Refunds", "My own name", "Ask the warehouse first");
    assertThat(ExcalidrawJson.bounds(merged.shapeOf("OrderStatus")).x())
        .isGreaterThan(drawn.x() + 30);
    assertThat(chromium.check("main.mjs", file)).contains("1 passed, 0 failed");
  }

  @Test
  void theEditorShowsASyntaxErrorAndRecoversWhenItIsFixed() throws Exception {
    Path file =
        FileTrees.write(scratch, Map.of("plan.mmd", "graph TD\na[First] --> b[Second]\n"))
            .resolve("plan.mmd");

    try (var server = new RunningServer(file, "--watch", "--port", 0)) {
      assertThat(chromium.check("follow.mjs", "http://127.0.0.1:" + server.port + "/", file))
          .containsSubsequence("plan.mmd:3: the '['", "A note", "First", "Second", "Third");
    }
  }

  @Test
  void savingNeedsThePagesTokenAndTheCurrentVersion() throws Exception {
    String empty = "{\"type\":\"excalidraw\",\"elements\":[]}";
    String full = empty.replace("[]", "[{\"id\":\"new\"}]");
    Path file = FileTrees.write(scratch, Map.of("own.excalidraw", empty)).resolve("own.excalidraw");

    try (var server = new RunningServer(file, "--port", 0)) {
      String token =
          ask(server, "GET", "/", "").body().replaceFirst("(?s).*?\"token\":\"([^\"]+)\".*", "$1");
      String version =
          new ObjectMapper()
              .readTree(ask(server, "GET", "/scene", "", "X-Token", token).body())
              .path("version")
              .asText();

      assertThat(ask(server, "PUT", "/scene", full, "X-Version", version).statusCode())
          .isEqualTo(403);
      assertThat(
              ask(
                      server,
                      "PUT",
                      "/scene",
                      full,
                      "X-Version",
                      version,
                      "X-Token",
                      token,
                      "Origin",
                      "http://example.org")
                  .statusCode())
          .isEqualTo(403);
      assertThat(
              ask(server, "PUT", "/other.excalidraw", full, "X-Version", version, "X-Token", token)
                  .statusCode())
          .isEqualTo(404);
      assertThat(
              ask(server, "PUT", "/scene", "{}", "X-Version", version, "X-Token", token)
                  .statusCode())
          .isEqualTo(400);
      assertThat(
              ask(server, "PUT", "/scene", full, "X-Version", "older", "X-Token", token)
                  .statusCode())
          .isEqualTo(409);
      assertThat(file).hasContent(empty);
      assertThat(
              ask(server, "PUT", "/scene", full, "X-Version", version, "X-Token", token)
                  .statusCode())
          .isEqualTo(200);
    }
    assertThat(FileTrees.read(scratch)).isEqualTo(Map.of("own.excalidraw", full));
  }

  private static HttpResponse<String> ask(
      RunningServer server, String method, String path, String body, String... headers)
      throws Exception {
    var request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    return HttpClient.newHttpClient()
        .send(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofString());
  }
}
