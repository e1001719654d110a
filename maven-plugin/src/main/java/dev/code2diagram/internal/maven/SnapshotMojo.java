package dev.code2diagram.internal.maven;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Adds a dated site to a history. */
@Mojo(name = "snapshot", aggregator = true, threadSafe = true, defaultPhase = LifecyclePhase.VERIFY)
public final class SnapshotMojo extends ToolMojo {
  /** The folder of the history. By default it is not in target, where a clean would lose it. */
  @Parameter(
      property = "code2diagram.historyDirectory",
      defaultValue = "${project.basedir}/code2diagram-history")
  @Nullable File historyDirectory;

  /** Removes all but so many of the newest snapshots. */
  @Parameter(property = "code2diagram.keep")
  @Nullable Integer keep;

  /** Adds none when the architecture is as in the last one. */
  @Parameter(property = "code2diagram.ifChanged")
  boolean ifChanged;

  @Override
  List<String> command() {
    return Stream.of(
            Stream.of("snapshot"),
            option("--output", historyDirectory),
            option("--keep", keep),
            option("--if-changed", ifChanged))
        .flatMap(words -> words)
        .toList();
  }
}
