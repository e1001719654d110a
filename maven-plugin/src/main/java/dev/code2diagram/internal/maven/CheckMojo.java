package dev.code2diagram.internal.maven;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails the build if the code breaks an architecture rule in code2diagram.yaml. */
@Mojo(name = "check", aggregator = true, threadSafe = true, defaultPhase = LifecyclePhase.VERIFY)
public final class CheckMojo extends ToolMojo {
  /**
   * The file of known violations that do not fail the build. The default is the repository's
   * code2diagram-baseline.json, if it exists.
   */
  @Parameter(property = "code2diagram.baseline")
  @Nullable File baseline;

  /** Whether to write the current violations to the baseline file. */
  @Parameter(property = "code2diagram.updateBaseline")
  boolean updateBaseline;

  /** An output folder of code2diagram. The build fails if its diagrams no longer match the code. */
  @Parameter(property = "code2diagram.upToDate")
  @Nullable File upToDate;

  /** A .sarif file to write the violations to. */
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
