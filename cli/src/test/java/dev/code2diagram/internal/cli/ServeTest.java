package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  @TempDir Path scratch;

  @Test
  void aFolderIsServedAndNothingAroundIt() throws Exception {
    Trees.write(
        scratch,
        Map.of(
            "outside.txt",
            "private",
            "site/index.html",
            "<p>home",
            "site/a b/index.html",
            "<p>inner",
            "site/.hidden",
            "private"));
    Files.createSymbolicLink(scratch.resolve("site/link.txt"), scratch.resolve("outside.txt"));
    try (var serving = new Serving(scratch.resolve("site"), "--port", 0)) {
      assertThat(ask(serving, "GET /index.html", "localhost"))
          .contains(" 200 ", "text/html")
          .endsWith("<p>home");
      assertThat(ask(serving, "GET /a%20b", "127.0.0.1:" + serving.port))
          .contains(" 302 ", "/a%20b/index.html");
      for (String path :
          List.of(
              "/../outside.txt",
              "/%2e%2e/outside.txt",
              "/link.txt",
              "/.hidden",
              "/%00",
              "/%2F" + scratch.resolve("outside.txt"))) {
        assertThat(ask(serving, "GET " + path, "localhost"))
            .as(path)
            .contains(" 404 ")
            .doesNotContain("private");
      }
      assertThat(ask(serving, "GET /index.html", "localhost.example.org"))
          .contains(" 403 ")
          .doesNotContain("home");
      assertThat(ask(serving, "DELETE /index.html", "localhost")).contains(" 405 ");
    }
  }

  @Test
  void aBusyPortGivesWayToTheNext() throws Exception {
    Trees.write(scratch, Map.of("index.html", "<p>home"));
    try (var first = new Serving(scratch, "--port", 0);
        var second = new Serving(scratch, "--port", first.port)) {
      assertThat(second.port).isGreaterThan(first.port);
      assertThat(second.said.toString()).contains(first.port + " is busy");
      assertThat(ask(second, "GET /index.html", "localhost")).endsWith("home");
    }
  }

  @Test
  void aWatchOutlivesAFaultyConfiguration() throws Exception {
    Path repo = Trees.write(scratch.resolve("repo"), Map.of("A.java", "class A {}"));
    try (var serving = new Serving(repo, "--watch", "--port", 0, "-o", repo.resolve("out"))) {
      Trees.write(repo, Map.of("code2diagram.yaml", "nmae: Mended"));
      serving.await("the site stays as it was");
      assertThat(ask(serving, "GET /index.html", "localhost")).contains(" 200 ");
      Trees.write(repo, Map.of("code2diagram.yaml", "name: Mended"));
      serving.await("Updated");
      assertThat(ask(serving, "GET /index.html", "localhost")).contains("<h1>Mended</h1>");
    }
  }

  /** By hand, since an HTTP client would tidy the path and set the host itself. */
  private static String ask(Serving serving, String request, String host) throws IOException {
    try (var socket =
        new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), serving.port)) {
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
