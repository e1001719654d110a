package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Dockerfile;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.files.DeploymentFileNames;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads all deployment files of a repository. */
public final class DeploymentReader {
  private DeploymentReader() {}

  public static Deployment read(ResourceFiles resources) {
    var files = new DeploymentFiles(resources);
    var yaml = new YamlIndex(files);
    var addresses = new Addresses(files);
    var skaffold = new Skaffold(files);

    List<Workload> workloads = new ArrayList<>(ComposeReader.read(files, yaml, addresses));
    workloads.addAll(KubernetesReader.read(files, yaml, skaffold, addresses));
    workloads.addAll(HelmReader.read(files, skaffold));
    workloads.sort(Comparator.comparing(Workload::file).thenComparingInt(Workload::line));
    List<Dockerfile> dockerfiles = DockerfileReader.read(files);

    readServerConfigurations(files, addresses);
    EnvoyReader.read(files, yaml, addresses);
    DevServerReader.read(files, addresses);
    new MonitoringReader(addresses).readYaml(files, yaml);

    var deployment =
        new Deployment(
            workloads.stream().distinct().toList(),
            List.copyOf(dockerfiles),
            addresses.cleaned(workloads, dockerfiles),
            ProtoReader.read(files));
    files.reportNotes();
    return deployment;
  }

  /** Many programs name their files {@code .conf}, so the content tells whose each one is. */
  private static void readServerConfigurations(DeploymentFiles files, Addresses addresses) {
    var nginx = new NginxReader(addresses);
    for (String file : files.named(DeploymentFileNames::isServerConfiguration)) {
      String text = files.peek(file);
      files.guarded(
          file,
          () -> {
            if (NginxReader.recognises(text)) {
              nginx.load(file, text);
            }
            if (ApacheReader.recognises(text)) {
              ApacheReader.read(file, text, addresses);
            } else if (CaddyReader.recognises(text)) {
              CaddyReader.read(file, text, addresses);
            } else if (MonitoringReader.isLogstash(text)) {
              new MonitoringReader(addresses).readLogstash(file, text);
            } else if (HaproxyReader.recognises(text)) {
              HaproxyReader.read(file, text, addresses);
            }
          });
    }
    nginx.addRoutes();
  }
}
