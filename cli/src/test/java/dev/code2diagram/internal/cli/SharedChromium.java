package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs the scripts in {@code browser/checks}, or skips the tests when their tools are missing. */
record Chromium(String program) {
  static Chromium required() throws Exception {
    var chromium = new Chromium(onPath(System.getenv().getOrDefault("CHROMIUM", "chromium")));
    require(
        !chromium.program.isEmpty() && !onPath("node").isEmpty() && !onPath("npm").isEmpty(),
        "Chromium (on the PATH or in CHROMIUM), Node and npm are needed");
    require(
        Files.isDirectory(Run.HOME.resolve("node_modules/playwright-core"))
            || Run.process(Run.HOME, Map.of(), "npm", "ci").status() == 0,
        "'npm ci' failed");
    return chromium;
  }

  String check(String script, Object... arguments) throws Exception {
    Object[] command =
        Stream.concat(Stream.of("node", "browser/checks/" + script), Stream.of(arguments))
            .toArray();
    return Run.process(Run.HOME, Map.of("CHROMIUM", program), command).succeeded().out();
  }

  private static void require(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CODE2DIAGRAM_REQUIRE_BROWSER")).as(what).isNull();
      System.err.println("SKIPPED: the browser tests. " + what);
    }
    Assumptions.assumeTrue(present, what);
  }

  private static String onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder).resolve(program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElse("");
  }
}
