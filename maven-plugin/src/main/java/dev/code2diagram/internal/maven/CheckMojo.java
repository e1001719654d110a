package dev.code2diagram.internal.maven;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails the build when a rule of code2diagram.yaml is broken. */
@Mojo(name = "check", aggregator = true, threadSafe = true, defaultPhase = LifecyclePhase.VERIFY)
public final class CheckMojo extends ToolMojo {
  /**
   * The violations to let pass. By default the repository's code2diagram-baseline.json, if it is
   * there.
   */
  @Parameter(property = "code2diagram.baseline")
  @Nullable File baseline;

  /** Writes today's violations to the baseline. */
  @Parameter(property = "code2diagram.updateBaseline")
  boolean updateBaseline;

  /** An output folder whose diagrams must be those of the code. */
  @Parameter(property = "code2diagram.upToDate")
  @Nullable File upToDate;

  /** A .sarif file to write the findings to. */
  @Parameter(property = "code2diagram.sarif")
  @Nullable File sarif;

  @Override
  List<String> command() {
    return Stream.of(
            Stream.of("check"),
            option("--baseline", baseline),
            option("--update-baseline", updateBaseline),
            option("--up-to-date", upToDate),
            option("--output", sarif))
        .flatMap(words -> words)
        .toList();
  }
}
