package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Source;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Kubernetes objects into workloads, each described by its main container. */
final class KubernetesWorkloads {
  private static final int MAX_VALUE_LENGTH = 10_000;
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\$)\\$\\(([A-Za-z_][\\w.-]*+)\\)");
  private static final Pattern SIDECAR =
      Pattern.compile("(?i).*(proxy|sidecar|exporter|agent|envoy|fluent-?bit|fluentd|filebeat).*");

  private final ManifestIndex index;
  private final Skaffold skaffold;

  KubernetesWorkloads(ManifestIndex index, Skaffold skaffold) {
    this.index = index;
    this.skaffold = skaffold;
  }

  /** Returns nothing for an object without a name or an image, such as a patch. */
  Optional<Workload> of(Manifest object) {
    YamlNode container = mainContainer(object);
    String image = container.get("image").text();
    if (image.isEmpty() || object.name().isEmpty() || object.name().contains("{{")) {
      return Optional.empty();
    }
    Set<String> hostNames = new LinkedHashSet<>();
    Set<Integer> ports = new LinkedHashSet<>();
    Set<Integer> published = new LinkedHashSet<>();
    for (YamlNode port : container.get("ports").items()) {
      ports.addAll(ContainerSyntax.ports(port.get("containerPort").text()));
      published.addAll(ContainerSyntax.ports(port.get("hostPort").text()));
    }
    for (Manifest service : index.servicesOf(object)) {
      hostNames.add(service.name());
      boolean isPublic = service.node().get("spec", "type").text().equals("LoadBalancer");
      for (YamlNode port : service.node().get("spec", "ports").items()) {
        ports.addAll(ContainerSyntax.ports(port.get("targetPort").or(port.get("port")).text()));
        published.addAll(ContainerSyntax.ports(port.get(isPublic ? "port" : "nodePort").text()));
      }
    }
    hostNames.removeAll(List.of(object.name(), ""));
    List<String> command = new ArrayList<>(container.get("command").texts());
    command.addAll(container.get("args").texts());
    Optional<Skaffold.Artifact> artifact = skaffold.artifactOf(image);
    return Optional.of(
        new Workload(
            object.name(),
            Source.KUBERNETES,
            List.copyOf(hostNames),
            image,
            artifact.map(Skaffold.Artifact::folder).orElse(null),
            artifact.map(Skaffold.Artifact::dockerfile).orElse(""),
            environment(object, container),
            List.copyOf(ports),
            List.copyOf(published),
            List.of(),
            List.copyOf(command),
            List.of(),
            object.optional() || object.node().get("spec", "replicas").text().equals("0"),
            object.kind().endsWith("Job")
                || object.pod().get("spec", "restartPolicy").text().matches("Never|OnFailure"),
            object.node().file(),
            object.node().line()));
  }

  /**
   * Returns the container that is marked as the default, or else the one with the workload's name,
   * or else the first that is not a sidecar.
   */
  private static YamlNode mainContainer(Manifest object) {
    List<YamlNode> containers = object.pod().get("spec", "containers").items();
    String marked =
        object
            .pod()
            .get("metadata", "annotations", "kubectl.kubernetes.io/default-container")
            .text();
    for (String name : List.of(marked, object.name())) {
      for (YamlNode container : containers) {
        if (!name.isEmpty() && container.get("name").text().equals(name)) {
          return container;
        }
      }
    }
    return containers.stream()
        .filter(container -> !SIDECAR.matcher(container.get("name").text()).matches())
        .findFirst()
        .orElse(containers.isEmpty() ? YamlNode.MISSING : containers.get(0));
  }

  private List<Variable> environment(Manifest object, YamlNode container) {
    Map<String, Variable> byName = new LinkedHashMap<>();
    for (YamlNode source : container.get("envFrom").items()) {
      YamlNode data = index.configMap(object, source.get("configMapRef", "name").text());
      data.entries().forEach((key, value) -> put(byName, source.get("prefix").text() + key, value));
    }
    for (YamlNode variable : container.get("env").items()) {
      String name = variable.get("name").text();
      YamlNode value = variable.get("value");
      if (value.isScalar() || !variable.has("valueFrom")) {
        put(byName, name, value.or(variable).withText(expand(value.text(), byName)));
      } else {
        // A secret is never looked up, so it stays unknown, as does a field of the running pod.
        YamlNode key = variable.get("valueFrom", "configMapKeyRef");
        YamlNode data = index.configMap(object, key.get("name").text());
        put(byName, name, data.get(key.get("key").text()).or(variable.withText("${" + name + "}")));
      }
    }
    return List.copyOf(byName.values());
  }

  private static void put(Map<String, Variable> byName, String name, YamlNode value) {
    byName.put(name, new Variable(name, value.text(), value.file(), value.line()));
  }

  /** Replaces each {@code $(NAME)} with the value of an earlier variable. */
  private static String expand(String value, Map<String, Variable> earlier) {
    var result = new StringBuilder();
    Matcher reference = REFERENCE.matcher(value);
    while (reference.find() && result.length() < MAX_VALUE_LENGTH) {
      Variable known = earlier.get(reference.group(1));
      String text = known == null ? "${" + reference.group(1) + "}" : known.value();
      reference.appendReplacement(result, Matcher.quoteReplacement(text));
    }
    return result.length() < MAX_VALUE_LENGTH ? reference.appendTail(result).toString() : value;
  }
}
