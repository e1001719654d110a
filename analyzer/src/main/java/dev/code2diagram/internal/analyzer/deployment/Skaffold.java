package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Knows from the {@code skaffold.yaml} files which folder each image is built from. */
final class Skaffold {
  private final List<Artifact> artifacts = new ArrayList<>();

  /** An image and its source. The Dockerfile is an empty string if another builder is used. */
  record Artifact(String image, String folder, String dockerfile) {}

  Skaffold(DeploymentFiles files) {
    for (String file : files.yamlNamed(name -> name.startsWith("skaffold"))) {
      for (YamlNode document : files.documents(file)) {
        List<YamlNode> configurations = new ArrayList<>(List.of(document));
        configurations.addAll(document.get("profiles").items());
        for (YamlNode configuration : configurations) {
          configuration.get("build", "artifacts").items().forEach(found -> add(files, found));
        }
      }
    }
  }

  private void add(DeploymentFiles files, YamlNode artifact) {
    Optional<String> context =
        DeploymentFiles.pathOf(artifact.get("context").or(artifact.withText(".")));
    if (context.isEmpty() || !artifact.get("image").isScalar()) {
      return;
    }
    YamlNode written =
        artifact.get("docker", "dockerfile").or(artifact.get("kaniko", "dockerfile"));
    String dockerfile =
        DeploymentFiles.resolve(context.get(), written.isNull() ? "Dockerfile" : written.text())
            .filter(path -> files.hasFile(path) && !artifact.has("jib"))
            .orElse("");
    // Jib builds one project of a larger build, which it names by its folder or its Gradle path.
    String project = artifact.get("jib", "project").text().replaceFirst("^:", "").replace(':', '/');
    String folder =
        DeploymentFiles.resolve(context.get(), project)
            .filter(files::hasFolder)
            .orElse(context.get());
    artifacts.add(new Artifact(artifact.get("image").text(), folder, dockerfile));
  }

  /** Skaffold may put a registry before an image's name when it pushes it. */
  Optional<Artifact> artifactOf(String image) {
    String name = ContainerSyntax.withoutTag(image);
    return artifacts.stream()
        .filter(artifact -> name.equals(artifact.image()))
        .findFirst()
        .or(
            () ->
                artifacts.stream().filter(found -> name.endsWith("/" + found.image())).findFirst());
  }
}
