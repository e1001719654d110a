package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Progress;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints for the user. Results go to standard output; progress, warnings and errors to standard
 * error.
 */
final class Terminal {
  private static final int BAR_WIDTH = 28;
  private static final String CLEAR_LINE = "\r\u001B[K";

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final Map<String, String> aliases = new HashMap<>();
  private boolean barIsShown;
  private boolean isOver;
  private @Nullable Set<String> noted;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  static Terminal system() {
    // Java cannot ask whether standard error is a terminal, so the launcher does.
    boolean interactive =
        Boolean.getBoolean("code2diagram.terminal")
            && System.getenv("CI") == null
            && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        new PrintWriter(new java.io.FileOutputStream(java.io.FileDescriptor.out), true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        interactive);
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  void result(String line) {
    clearBar();
    out.println(printable(named(line)));
  }

  /**
   * Makes later messages show a temporary folder under the URL or revision that it is a copy of.
   */
  void alias(Path folder, String name) {
    aliases.put(folder.toString(), name);
  }

  boolean isAlias(Path folder) {
    return aliases.containsKey(folder.toString());
  }

  /** Suppresses repeated warnings, for a command that reads much the same code twice. */
  void sayEachNoteOnce() {
    noted = new HashSet<>();
  }

  synchronized void note(String line) {
    clearBar();
    if (!isOver && (noted == null || noted.add(line))) {
      err.println(printable(named(line)));
    }
  }

  void error(String message) {
    note("code2diagram: " + message);
  }

  /** Prints a fatal error and silences all later messages, which would only be its consequences. */
  synchronized void lastError(String message) {
    error(message);
    isOver = true;
  }

  void flush() {
    clearBar();
    out.flush();
    err.flush();
  }

  Progress progress(boolean quiet) {
    return quiet ? Progress.SILENT : new Bar();
  }

  /** Returns lines as one text, cleaned as they would be for printing. */
  static String text(List<String> lines) {
    return lines.stream().map(line -> printable(line) + "\n").collect(Collectors.joining());
  }

  private String named(String line) {
    String named = line;
    for (var alias : aliases.entrySet()) {
      named = named.replace(alias.getKey(), alias.getValue());
    }
    return named;
  }

  private synchronized void clearBar() {
    if (barIsShown) {
      err.print(CLEAR_LINE);
      err.flush();
      barIsShown = false;
    }
  }

  private synchronized void showBar(String text) {
    if (!isOver) {
      err.print(CLEAR_LINE + text);
      err.flush();
      barIsShown = true;
    }
  }

  /**
   * Replaces control characters, because a file name must not be able to move the cursor or start a
   * line that CI takes for a command.
   */
  private static String printable(String line) {
    return line.replaceAll("[\\p{Cc}\\u2028\\u2029]", "?");
  }

  /** Shows progress as a bar on a terminal, and as one plain line for each stage elsewhere. */
  private final class Bar implements Progress {
    private String stage = "";
    private int steps;
    private int done;

    @Override
    public synchronized void start(String newStage, int newSteps) {
      stage = newStage;
      steps = newSteps;
      done = 0;
      if (interactive) {
        draw();
      } else {
        note(stage + (steps > 0 ? " (" + English.count(steps, "file") + ")" : ""));
      }
    }

    @Override
    public synchronized void step() {
      done++;
      if (interactive && done * 100L / steps != (done - 1) * 100L / steps) {
        draw();
      }
    }

    private void draw() {
      int filled = steps == 0 ? 0 : (int) ((long) done * BAR_WIDTH / steps);
      showBar(
          steps == 0
              ? stage + "…"
              : stage
                  + " "
                  + "█".repeat(filled)
                  + "░".repeat(BAR_WIDTH - filled)
                  + " "
                  + done
                  + "/"
                  + steps);
    }
  }
}
