package dev.code2diagram.internal.maven;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Adds a dated snapshot of the architecture site to a history folder. */
@Mojo(name = "snapshot", aggregator = true, threadSafe = true, defaultPhase = LifecyclePhase.VERIFY)
public final class SnapshotMojo extends ToolMojo {
  /**
   * The folder that holds the snapshots. The default is outside target, so that a clean does not
   * delete the history.
   */
  @Parameter(
      property = "code2diagram.historyDirectory",
      defaultValue = "${project.basedir}/code2diagram-history")
  @Nullable File historyDirectory;

  /** The number of newest snapshots to keep. Older ones are deleted. */
  @Parameter(property = "code2diagram.keep")
  @Nullable Integer keep;

  /** The number of newest snapshots to keep whole. Older ones keep their model and top diagrams. */
  @Parameter(property = "code2diagram.keepWhole")
  @Nullable Integer keepWhole;

  /** Whether to skip the snapshot when the architecture has not changed since the last one. */
  @Parameter(property = "code2diagram.ifChanged")
  boolean ifChanged;

  @Override
  List<String> command() {
    return Stream.of(
            Stream.of("snapshot"),
            option("--output", historyDirectory),
            option("--keep", keep),
            option("--keep-whole", keepWhole),
            option("--if-changed", ifChanged))
        .flatMap(words -> words)
        .toList();
  }
}
