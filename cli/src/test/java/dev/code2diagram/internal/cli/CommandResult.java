package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of the command line or of another program, with what it printed. */
record Run(int status, String out, String err) {
  static final Path HOME = Path.of(System.getProperty("code2diagram.home")).normalize();
  static final Path BOOKSHOP = HOME.resolve("fixtures/bookshop");
  static final Path THROTTLE = HOME.resolve("fixtures/throttle");

  static final Path DEPOT = HOME.resolve("fixtures/depot");

  static final Path PARCELS = HOME.resolve("fixtures/parcels");

  static Run of(Object... arguments) {
    return on(false, arguments);
  }

  static Run on(boolean terminal, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), terminal),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  static Run process(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
    Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
    var builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
    return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  Run succeeded() {
    assertThat(status).as("exit status after%n%s%s", out, err).isZero();
    return this;
  }
}
