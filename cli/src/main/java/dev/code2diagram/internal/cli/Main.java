package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.support.InputException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * The program's entry point. It runs a command, and turns any failure into an exit status and one
 * line of text.
 */
public final class Main {
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int OUR_FAULT = 3;

  private Main() {}

  public static void main(String[] args) {
    Terminal terminal = Terminal.system();
    var finished = new AtomicBoolean();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!finished.get()) {
                    terminal.lastError("interrupted; nothing is left half written");
                  }
                }));
    int status = run(terminal, args);
    finished.set(true);
    System.exit(status);
  }

  static int run(Terminal terminal, String... args) {
    try (var clones = new TemporaryClones(terminal)) {
      return run(terminal, clones, args);
    }
  }

  private static int run(Terminal terminal, TemporaryClones clones, String... args) {
    var commands =
        new CommandLine(new GenerateCommand(terminal), clones)
            .addSubcommand(new AnalyzeCommand(terminal))
            .addSubcommand(new ClassesCommand(terminal))
            .addSubcommand(new MethodCommand.Sequence(terminal))
            .addSubcommand(new MethodCommand.Swimlane(terminal))
            .addSubcommand(new MethodCommand.Flowchart(terminal))
            .addSubcommand(new RenderCommand(terminal))
            .addSubcommand(new InitCommand(terminal))
            .addSubcommand(new ServeCommand(terminal))
            .addSubcommand(new SnapshotCommand(terminal))
            .addSubcommand(new DiffCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new CompletionCommand())
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setExecutionStrategy(Main::execute)
            .setUsageHelpWidth(100)
            .setParameterExceptionHandler((failure, arguments) -> badUsage(failure, terminal))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal));
    try {
      int status =
          Stream.of(args).anyMatch(String::isEmpty)
              ? failed(
                  new InputException("an argument is empty; is a shell variable unset?"), terminal)
              : commands.execute(args);
      return terminal.out().checkError()
          ? failed(new InputException("cannot write to standard output"), terminal)
          : status;
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return failed(e, terminal);
    } finally {
      terminal.flush();
    }
  }

  private static int execute(CommandLine.ParseResult parsed) {
    if (parsed.hasSubcommand()
        && !parsed.matchedArgs().isEmpty()
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      CommandLine command = parsed.subcommand().commandSpec().commandLine();
      throw new CommandLine.ParameterException(
          command, "put '" + command.getCommandName() + "' first, before any option or folder");
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int badUsage(CommandLine.ParameterException failure, Terminal terminal) {
    if (failure.getCause() instanceof InputException cause) {
      return failed(cause, terminal);
    }
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    terminal.error(
        String.valueOf(failure.getMessage()).replaceAll("(?<=://)[^\\s']*@", "")
            + " (see '"
            + command
            + " --help')");
    return BAD_INPUT;
  }

  private static int failed(Throwable failure, Terminal terminal) {
    if (failure instanceof InputException input) {
      terminal.error(String.valueOf(failure.getMessage()));
      return input.failsCheck ? CHECK_FAILED : BAD_INPUT;
    }
    if (isOutOfMemory(failure)) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.lastError(
          "out of memory with a heap of "
              + mebibytes
              + " MiB; allow more, as with JAVA_OPTS=-Xmx"
              + Math.max(2, 2 * (mebibytes + 1023) / 1024)
              + "g, or read less with --exclude");
    } else {
      terminal.error(
          "internal error: "
              + failure
              + "; please report it, with the trace that CODE2DIAGRAM_DEBUG=1 prints");
    }
    if (System.getenv("CODE2DIAGRAM_DEBUG") != null) {
      failure.printStackTrace(terminal.err());
    }
    return OUR_FAULT;
  }

  /**
   * Looks through a failure's causes, because libraries and class initialisers wrap an
   * out-of-memory error.
   */
  private static boolean isOutOfMemory(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .anyMatch(
            link ->
                link instanceof OutOfMemoryError
                    || String.valueOf(link.getMessage()).contains("OutOfMemoryError"));
  }
}
