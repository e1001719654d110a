package dev.code2diagram.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs {@code code2diagram serve} on a background thread until it is closed. */
final class RunningServer implements AutoCloseable {
  final StringWriter printed = new StringWriter();
  final int port;
  private final Thread thread;

  RunningServer(Object... arguments) throws InterruptedException {
    String[] command =
        Stream.concat(Stream.of("serve"), Stream.of(arguments).map(Object::toString))
            .toArray(String[]::new);
    var writer = new PrintWriter(printed, true);
    thread = new Thread(() -> Main.run(new Terminal(writer, writer, false), command));
    thread.setDaemon(true);
    thread.start();
    port = Integer.parseInt(await("http://localhost:(\\d+)/").group(1));
  }

  Matcher await(String pattern) throws InterruptedException {
    Instant deadline = Instant.now().plus(Commands.HANG_LIMIT);
    while (thread.isAlive() && Instant.now().isBefore(deadline)) {
      Matcher found = Pattern.compile(pattern).matcher(printed.toString());
      if (found.find()) {
        return found;
      }
      Thread.sleep(50);
    }
    throw new AssertionError("no " + pattern + " in:\n" + printed);
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
