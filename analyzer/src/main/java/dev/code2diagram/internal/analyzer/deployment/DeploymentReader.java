package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads all deployment files of a repository. */
public final class DeploymentReader {
  private DeploymentReader() {}

  public static Deployment read(ResourceFiles resources) {
    var files = new DeploymentFiles(resources);
    List<Workload> workloads = new ArrayList<>(ComposeReader.read(files));
    workloads.sort(Comparator.comparing(Workload::file).thenComparingInt(Workload::line));
    var deployment =
        new Deployment(List.copyOf(workloads), DockerfileReader.read(files), List.of(), List.of());
    files.reportNotes();
    return deployment;
  }
}
