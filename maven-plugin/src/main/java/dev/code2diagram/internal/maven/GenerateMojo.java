package dev.code2diagram.internal.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Generates the architecture site, the diagrams and model.json for the project. */
@Mojo(name = "generate", aggregator = true, threadSafe = true, defaultPhase = LifecyclePhase.VERIFY)
public final class GenerateMojo extends ToolMojo {
  /** The folder that the site, the diagrams and the model are written to. */
  @Parameter(
      property = "code2diagram.outputDirectory",
      defaultValue = "${project.build.directory}/code2diagram")
  @Nullable File outputDirectory;

  @Override
  List<String> command() {
    return option("--output", outputDirectory).toList();
  }
}
