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

/** The {@code serve} command: what it serves, what it refuses, and how it watches for changes. */
class ServeTest {
  @TempDir Path scratch;

  @Test
  void aFolderIsServedAndNothingAroundIt() throws Exception {
    FileTrees.write(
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
    try (var server = new RunningServer(scratch.resolve("site"), "--port", 0)) {
      assertThat(ask(server, "GET /index.html", "localhost"))
          .contains(" 200 ", "text/html")
          .endsWith("<p>home");
      assertThat(ask(server, "GET /a%20b", "127.0.0.1:" + server.port))
          .contains(" 302 ", "/a%20b/index.html");
      for (String path :
          List.of(
              "/../outside.txt",
              "/%2e%2e/outside.txt",
              "/link.txt",
              "/.hidden",
              "/%00",
              "/%2F" + scratch.resolve("outside.txt"))) {
        assertThat(ask(server, "GET " + path, "localhost"))
            .as(path)
            .contains(" 404 ")
            .doesNotContain("private");
      }
      assertThat(ask(server, "GET /index.html", "localhost.example.org"))
          .contains(" 403 ")
          .doesNotContain("home");
      assertThat(ask(server, "DELETE /index.html", "localhost")).contains(" 405 ");
    }
  }

  @Test
  void aBusyPortGivesWayToTheNext() throws Exception {
    FileTrees.write(scratch, Map.of("index.html", "<p>home"));
    try (var first = new RunningServer(scratch, "--port", 0);
        var second = new RunningServer(scratch, "--port", first.port)) {
      assertThat(second.port).isGreaterThan(first.port);
      assertThat(second.printed.toString()).contains(first.port + " is busy");
      assertThat(ask(second, "GET /index.html", "localhost")).endsWith("home");
    }
  }

  @Test
  void aWatchOutlivesAFaultyConfiguration() throws Exception {
    Path repo = FileTrees.write(scratch.resolve("repo"), Map.of("A.java", "class A {}"));
    try (var server = new RunningServer(repo, "--watch", "--port", 0, "-o", repo.resolve("out"))) {
      FileTrees.write(repo, Map.of("code2diagram.yaml", "nmae: Mended"));
      server.await("the site stays as it was");
      assertThat(ask(server, "GET /index.html", "localhost")).contains(" 200 ");
      FileTrees.write(repo, Map.of("code2diagram.yaml", "name: Mended"));
      server.await("Updated");
      assertThat(ask(server, "GET /index.html", "localhost")).contains("<h1>Mended</h1>");
    }
  }

  /**
   * Sends a raw request, because an HTTP client would normalise the path and set the host itself.
   */
  private static String ask(RunningServer server, String request, String host) throws IOException {
    try (var socket =
        new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port)) {
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
