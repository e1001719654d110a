package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import dev.code2diagram.internal.analyzer.git.GitCloner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;

/**
 * Clones each git URL on the command line into a temporary folder, which is deleted when the
 * command ends.
 */
final class TemporaryClones implements CommandLine.IFactory, AutoCloseable {
  private final Terminal terminal;
  private final List<TemporaryFolder> made = new ArrayList<>();

  /** Converts an argument to a folder, cloning only the latest commits of a URL. */
  interface Recent extends ITypeConverter<Path> {}

  /** Converts an argument to a folder, cloning the whole history of a URL. */
  interface Whole extends ITypeConverter<Path> {}

  TemporaryClones(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    if (type == Recent.class) {
      return type.cast((Recent) argument -> folder(argument, false));
    }
    return type == Whole.class
        ? type.cast((Whole) argument -> folder(argument, true))
        : CommandLine.defaultFactory().create(type);
  }

  @Override
  public void close() {
    made.forEach(TemporaryFolder::close);
  }

  private Path folder(String argument, boolean whole) {
    if (!GitCloner.isUrl(argument)) {
      return Path.of(argument);
    }
    var scratch = new TemporaryFolder();
    made.add(scratch);
    terminal.alias(scratch.folder, GitCloner.withoutCredentials(argument));
    GitCloner.cloneInto(scratch, argument, whole);
    return scratch.folder;
  }
}
