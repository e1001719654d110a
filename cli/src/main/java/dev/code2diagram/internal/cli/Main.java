package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.model.InputException;
import picocli.CommandLine;

/** Runs a command and turns whatever happens into an exit status and at most one line. */
public final class Main {
  static final int BAD_INPUT = 2;
  static final int OUR_FAULT = 3;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  static int run(Terminal terminal, String... args) {
    var commands =
        new CommandLine(new GenerateCommand(terminal))
            .addSubcommand(new AnalyzeCommand(terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setParameterExceptionHandler((failure, arguments) -> badUsage(failure, terminal))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal));
    try {
      return commands.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return failed(e, terminal);
    } finally {
      terminal.flush();
    }
  }

  private static int badUsage(CommandLine.ParameterException failure, Terminal terminal) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    terminal.error(failure.getMessage() + " (see '" + command + " --help')");
    return BAD_INPUT;
  }

  private static int failed(Throwable failure, Terminal terminal) {
    if (failure instanceof InputException) {
      terminal.error(String.valueOf(failure.getMessage()));
      return BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      terminal.error(
          "out of memory; allow more with JAVA_OPTS=-Xmx4g, or read less with --exclude");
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
}
