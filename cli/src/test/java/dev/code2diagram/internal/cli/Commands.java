package dev.code2diagram.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs code2diagram inside the test's JVM, or any program as a child process. */
final class Commands {
  /** Ends a test that hangs. It is far longer than any test needs, even on a busy machine. */
  static final Duration HANG_LIMIT = Duration.ofMinutes(20);

  private Commands() {}

  /** Runs code2diagram as if its output were redirected to a file. */
  static CommandResult run(Object... arguments) {
    return runMain(false, arguments);
  }

  /** Runs code2diagram as if its output went to an interactive terminal. */
  static CommandResult runOnTerminal(Object... arguments) {
    return runMain(true, arguments);
  }

  /** Runs a program in the folder, with these variables added to its environment. */
  static CommandResult runProcess(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    try {
      var builder =
          new ProcessBuilder(asStrings(command))
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      if (!process.waitFor(HANG_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
      return new CommandResult(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static CommandResult runMain(boolean interactive, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), interactive);
    int status = Main.run(terminal, asStrings(arguments));
    return new CommandResult(status, out.toString(), err.toString());
  }

  private static String[] asStrings(Object... arguments) {
    return Stream.of(arguments).map(Object::toString).toArray(String[]::new);
  }
}
