package dev.code2diagram;

import dev.code2diagram.internal.cli.JavaApiRunner;
import dev.code2diagram.internal.support.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Analyzes a repository and writes its architecture site from Java, as {@code code2diagram REPO -o
 * DIR} does. Instances are immutable: each option returns a new instance.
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
   * Returns an instance that analyzes a folder of sources, a jar, a war or a folder of classes. The
   * folder's {@code code2diagram.yaml} is used if it has one.
   */
  public static Code2Diagram of(Path repository) {
    return new Code2Diagram(Objects.requireNonNull(repository), List.of());
  }

  /** Uses this configuration file instead of the repository's {@code code2diagram.yaml}. */
  public Code2Diagram config(Path file) {
    return with("--config", file);
  }

  /**
   * Analyzes only the sources that match this pattern or another included one. Patterns are written
   * as in {@code .gitignore}.
   */
  public Code2Diagram include(String pattern) {
    return with("--include", pattern);
  }

  /** Leaves out the sources that match this pattern, even if they match an included pattern. */
  public Code2Diagram exclude(String pattern) {
    return with("--exclude", pattern);
  }

  /** Sets the name that pages and diagrams show for the project. */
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
   * @param folder a new or empty folder, or the output of an earlier run
   * @throws Code2DiagramException if the input is invalid or the folder cannot be used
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

  /** The outcome of a run: where the site is, which domains were found, and any warnings. */
  public static final class Result {
    private final Path index;
    private final JavaApiRunner.Result found;

    private Result(Path index, JavaApiRunner.Result found) {
      this.index = index;
      this.found = found;
    }

    /** Returns the path of the site's start page. {@code model.json} is in the same folder. */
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
