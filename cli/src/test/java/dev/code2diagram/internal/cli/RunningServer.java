package dev.code2diagram.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code code2diagram serve}, running beside a test. */
final class Serving implements AutoCloseable {
  final StringWriter said = new StringWriter();
  final int port;
  private final Thread thread;

  Serving(Object... arguments) throws InterruptedException {
    String[] command =
        Stream.concat(Stream.of("serve"), Stream.of(arguments).map(Object::toString))
            .toArray(String[]::new);
    var writer = new PrintWriter(said, true);
    thread = new Thread(() -> Main.run(new Terminal(writer, writer, false), command));
    thread.setDaemon(true);
    thread.start();
    port = Integer.parseInt(await("http://localhost:(\\d+)/").group(1));
  }

  Matcher await(String pattern) throws InterruptedException {
    for (int tries = 0; tries < 1200 && thread.isAlive(); tries++) {
      Matcher found = Pattern.compile(pattern).matcher(said.toString());
      if (found.find()) {
        return found;
      }
      Thread.sleep(50);
    }
    throw new AssertionError("no " + pattern + " in:\n" + said);
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
