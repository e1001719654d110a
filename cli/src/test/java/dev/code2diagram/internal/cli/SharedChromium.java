package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * The one Chromium in which all browser tests run their scripts from {@code browser/checks}. Each
 * script gets browser contexts of its own, so tests can run in parallel.
 */
final class SharedChromium {
  private static SharedChromium instance;

  /** The server stops when its standard input closes, which happens when this JVM ends. */
  private final Process server;

  private final String endpoint;

  private SharedChromium(String program) throws IOException {
    Path log = Fixtures.PROJECT_ROOT.resolve("cli/target/browser-server.log");
    var builder =
        new ProcessBuilder("node", "browser/checks/server.mjs")
            .directory(Fixtures.PROJECT_ROOT.toFile())
            .redirectError(log.toFile());
    builder.environment().put("CHROMIUM", program);
    server = builder.start();
    endpoint = server.inputReader(UTF_8).readLine();
    assertThat(endpoint).as("Chromium did not start:%n%s", Files.readString(log)).isNotNull();
  }

  /** Starts Chromium on first use. Skips the calling test if Chromium, Node or npm is missing. */
  static synchronized SharedChromium required() throws Exception {
    if (instance == null) {
      String program = findOnPath(System.getenv().getOrDefault("CHROMIUM", "chromium"));
      require(
          !program.isEmpty() && !findOnPath("node").isEmpty() && !findOnPath("npm").isEmpty(),
          "Chromium (on the PATH or in CHROMIUM), Node and npm are needed");
      require(
          Files.isDirectory(Fixtures.PROJECT_ROOT.resolve("node_modules/playwright-core"))
              || Commands.runProcess(Fixtures.PROJECT_ROOT, Map.of(), "npm", "ci").status() == 0,
          "'npm ci' failed");
      instance = new SharedChromium(program);
    }
    return instance;
  }

  /** Runs a script, asserts that it succeeds, and returns what it printed. */
  String check(String script, Object... arguments) throws Exception {
    assertThat(server.isAlive()).as("the shared Chromium is running").isTrue();
    Object[] command =
        Stream.concat(Stream.of("node", "browser/checks/" + script), Stream.of(arguments))
            .toArray();
    return Commands.runProcess(
            Fixtures.PROJECT_ROOT, Map.of("CHROMIUM_ENDPOINT", endpoint), command)
        .succeeded()
        .out();
  }

  private static void require(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CODE2DIAGRAM_REQUIRE_BROWSER")).as(what).isNull();
      System.err.println("SKIPPED: the browser tests. " + what);
    }
    Assumptions.assumeTrue(present, what);
  }

  private static String findOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder).resolve(program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElse("");
  }
}
