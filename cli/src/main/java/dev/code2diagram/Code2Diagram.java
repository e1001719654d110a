package dev.code2diagram;

import dev.code2diagram.internal.cli.JavaApiRunner;
import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Does what {@code code2diagram REPO -o DIR} does. An instance never changes: each option gives a
 * new one.
 *
 * <pre>{@code
 * Code2Diagram.of(Path.of("shop")).exclude("legacy/").writeTo(Path.of("site"));
 * }</pre>
 */
public final class Code2Diagram {
  private final Path repository;
  private final List<String> options;

  private Code2Diagram(Path repository, List<String> options) {
    this.repository = repository;
    this.options = options;
  }

  /**
   * For a folder of sources, or a jar, a war or a folder of classes. Its {@code code2diagram.yaml}
   * is read.
   */
  public static Code2Diagram of(Path repository) {
    return new Code2Diagram(Objects.requireNonNull(repository), List.of());
  }

  /** Reads this file in place of the repository's {@code code2diagram.yaml}. */
  public Code2Diagram config(Path file) {
    return with("--config", file);
  }

  /**
   * Reads only sources that match this or another such pattern, written as in {@code .gitignore}.
   */
  public Code2Diagram include(String pattern) {
    return with("--include", pattern);
  }

  /** Leaves out sources that match, even included ones. */
  public Code2Diagram exclude(String pattern) {
    return with("--exclude", pattern);
  }

  /** Calls the project so in pages and diagrams. */
  public Code2Diagram title(String title) {
    return with("--title", title);
  }

  /** Takes templates, style sheets and assets from this folder. */
  public Code2Diagram template(Path folder) {
    return with("--template", folder);
  }

  /**
   * Writes the site, the diagrams and the model, and prints nothing.
   *
   * @param folder a new or empty one, or an earlier output
   * @throws Code2DiagramException when the input is bad or the folder cannot be used
   */
  public Result writeTo(Path folder) {
    try {
      return new Result(
          folder.resolve("index.html"),
          JavaApiRunner.generate(repository, with("--output", folder).options));
    } catch (InputException | CommandLine.ParameterException e) {
      throw new Code2DiagramException(e);
    }
  }

  private Code2Diagram with(String option, Object value) {
    return new Code2Diagram(
        repository,
        Stream.concat(options.stream(), Stream.of(option + "=" + Objects.requireNonNull(value)))
            .toList());
  }

  /** What a run wrote and found. */
  public static final class Result {
    private final Path index;
    private final JavaApiRunner.Result found;

    private Result(Path index, JavaApiRunner.Result found) {
      this.index = index;
      this.found = found;
    }

    /** Returns the site's first page. {@code model.json} lies beside it. */
    public Path index() {
      return index;
    }

    /** Returns the names of the domains, the largest first. */
    public List<String> domains() {
      return found.domains();
    }

    /**
     * Returns the lines that the command would print as warnings, such as those for a file that
     * could not be read.
     */
    public List<String> warnings() {
      return found.warnings();
    }
  }
}
