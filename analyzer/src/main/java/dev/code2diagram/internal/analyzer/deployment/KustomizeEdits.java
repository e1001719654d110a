package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies what one kustomization changes: generated config maps, patches, labels and images. */
final class KustomizeEdits {
  private final DeploymentFiles files;
  private final YamlNode kustomization;
  private final List<YamlNode> patches = new ArrayList<>();

  KustomizeEdits(DeploymentFiles files, YamlNode kustomization) {
    this.files = files;
    this.kustomization = kustomization;
    for (String key : List.of("patchesStrategicMerge", "patches", "patchesJson6902")) {
      patches.addAll(kustomization.get(key).items());
    }
  }

  List<String> patchFiles() {
    return patches.stream().map(this::fileOf).flatMap(Optional::stream).toList();
  }

  List<Manifest> addConfigMaps(List<Manifest> objects) {
    List<Manifest> result = new ArrayList<>(objects);
    for (YamlNode generator : kustomization.get("configMapGenerator").items()) {
      String name = generator.get("name").text();
      Map<String, YamlNode> data = new LinkedHashMap<>();
      for (Manifest old : objects) {
        if (old.kind().equals("ConfigMap") && old.name().equals(name)) {
          result.remove(old);
          if (generator.get("behavior").text().equals("merge")) {
            data.putAll(old.node().get("data").entries());
          }
        }
      }
      data.putAll(generatedData(generator));
      YamlNode configMap =
          StrategicMerge.setting(List.of("metadata", "name"), generator.withText(name))
              .with("kind", generator.withText("ConfigMap"))
              .with("data", generator.withEntries(data));
      result.add(new Manifest(configMap, false));
    }
    return result;
  }

  private Map<String, YamlNode> generatedData(YamlNode generator) {
    Map<String, YamlNode> data = new LinkedHashMap<>();
    for (YamlNode envFile : generator.get("envs").or(generator.get("env")).oneOrMany()) {
      String path = DeploymentFiles.pathOf(envFile).orElse("");
      for (Variable variable : EnvFile.read(files, path, Map.of())) {
        data.put(variable.name(), YamlNode.at(path, variable.line()).withText(variable.value()));
      }
    }
    ComposeMerge.asMapping(generator.get("literals"))
        .mapTexts(text -> text.replaceFirst("^([\"'])(.*)\\1$", "$2"))
        .entries()
        .forEach(data::put);
    return data;
  }

  List<Manifest> transform(List<Manifest> objects) {
    List<Manifest> result = new ArrayList<>(objects);
    for (YamlNode patch : patches) {
      for (YamlNode body : bodiesOf(patch)) {
        if (body.isMapping()) {
          result.replaceAll(object -> patched(object, patch.get("target"), body));
        } else if (body.items().stream().anyMatch(KustomizeEdits::changesVariables)) {
          files.note(patch, "a JSON patch changes environment variables; it is not applied");
        }
      }
    }
    result.removeIf(object -> object.node().isNull());
    result.replaceAll(object -> withImages(withLabels(object)));
    return result;
  }

  private static boolean changesVariables(YamlNode operation) {
    return operation.get("path").text().contains("/env");
  }

  private Optional<String> fileOf(YamlNode patch) {
    return DeploymentFiles.pathOf(patch.get("path").or(patch)).filter(files::hasFile);
  }

  private List<YamlNode> bodiesOf(YamlNode patch) {
    Optional<String> file = fileOf(patch);
    return file.isPresent()
        ? files.documents(file.get())
        : files.embeddedDocuments(patch.get("patch").or(patch));
  }

  private static Manifest patched(Manifest object, YamlNode target, YamlNode body) {
    YamlNode kind = target.isNull() ? body.get("kind") : target.get("kind");
    YamlNode name = target.isNull() ? body.get("metadata", "name") : target.get("name");
    boolean matches =
        (kind.isNull() || kind.text().equals(object.kind()))
            && (name.isNull() || name.text().equals(".*") || name.text().equals(object.name()))
            && !target.has("annotationSelector")
            && hasLabels(object, target.get("labelSelector").text());
    if (!matches || object.node().isNull()) {
      return object;
    }
    // A patch with a target has a name of its own, which must not rename the object.
    YamlNode change =
        body.with("kind", object.node().get("kind"))
            .with(
                "metadata",
                body.get("metadata").with("name", object.node().get("metadata", "name")));
    return object.with(StrategicMerge.apply(object.node(), change));
  }

  private static boolean hasLabels(Manifest object, String selector) {
    for (String condition : selector.isEmpty() ? new String[0] : selector.split(",", -1)) {
      String[] parts = condition.strip().split("==?", 2);
      YamlNode label = object.node().get("metadata", "labels", parts[0]);
      if (label.isNull() || (parts.length == 2 && !label.text().equals(parts[1]))) {
        return false;
      }
    }
    return true;
  }

  /** Common labels go into the pods and into the selectors, and so can be all that joins them. */
  private Manifest withLabels(Manifest object) {
    Map<String, YamlNode> labels = new LinkedHashMap<>(kustomization.get("commonLabels").entries());
    for (YamlNode group : kustomization.get("labels").items()) {
      if (group.get("includeSelectors").text().equals("true")) {
        labels.putAll(group.get("pairs").entries());
      }
    }
    if (labels.isEmpty() || !(object.isWorkload() || object.kind().equals("Service"))) {
      return object;
    }
    YamlNode value = kustomization.withEntries(labels);
    return object.isWorkload()
        ? withPodValue(object, List.of("metadata", "labels"), value)
        : withValue(object, List.of("spec", "selector"), value);
  }

  private Manifest withImages(Manifest object) {
    Manifest result = object;
    for (YamlNode rule : kustomization.get("images").items()) {
      YamlNode containers = result.pod().get("spec", "containers");
      if (containers.isList()) {
        List<YamlNode> changed =
            containers.items().stream().map(container -> withImage(container, rule)).toList();
        result = withPodValue(result, List.of("spec", "containers"), containers.withItems(changed));
      }
    }
    return result;
  }

  private static YamlNode withImage(YamlNode container, YamlNode rule) {
    YamlNode image = container.get("image");
    String name = ContainerSyntax.withoutTag(image.text());
    if (!name.equals(rule.get("name").text())) {
      return container;
    }
    String version = image.text().substring(name.length());
    if (rule.has("digest")) {
      version = "@" + rule.get("digest").text();
    } else if (rule.has("newTag")) {
      version = ":" + rule.get("newTag").text();
    }
    return container.with(
        "image", image.withText(rule.get("newName").or(rule.get("name")).text() + version));
  }

  private static Manifest withPodValue(Manifest workload, List<String> keys, YamlNode value) {
    List<String> path = new ArrayList<>(workload.pathToPod());
    path.addAll(keys);
    return withValue(workload, path, value);
  }

  private static Manifest withValue(Manifest object, List<String> keys, YamlNode value) {
    return object.with(StrategicMerge.apply(object.node(), StrategicMerge.setting(keys, value)));
  }
}
