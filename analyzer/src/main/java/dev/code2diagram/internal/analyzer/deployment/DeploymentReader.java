package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.project.ResourceFiles;

/** Reads all deployment files of a repository. */
public final class DeploymentReader {
  private DeploymentReader() {}

  public static Deployment read(ResourceFiles resources) {
    return Deployment.NONE;
  }
}
