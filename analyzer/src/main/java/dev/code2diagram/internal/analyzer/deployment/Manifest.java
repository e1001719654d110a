package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One Kubernetes object.
 *
 * @param optional whether only a component or an overlay adds it
 */
record Manifest(YamlNode node, boolean optional) {
  static final Set<String> WORKLOAD_KINDS =
      Set.of(
          "Deployment",
          "DeploymentConfig",
          "StatefulSet",
          "DaemonSet",
          "ReplicaSet",
          "ReplicationController",
          "Rollout",
          "Pod",
          "Job",
          "CronJob");

  /** Returns the objects of a file, with those inside a {@code List}. */
  static List<Manifest> readAll(DeploymentFiles files, String file) {
    List<Manifest> manifests = new ArrayList<>();
    for (YamlNode document : files.documents(file)) {
      boolean isList = document.get("kind").text().endsWith("List");
      for (YamlNode node : isList ? document.get("items").items() : List.of(document)) {
        if (node.has("kind")) {
          manifests.add(new Manifest(node, false));
        }
      }
    }
    return manifests;
  }

  String kind() {
    return node.get("kind").text();
  }

  String name() {
    return node.get("metadata", "name").text();
  }

  boolean isWorkload() {
    return WORKLOAD_KINDS.contains(kind())
        || (kind().equals("Service") && node.get("apiVersion").text().contains("knative"));
  }

  /** Returns the keys that lead from a workload to the description of its pods. */
  List<String> pathToPod() {
    return switch (kind()) {
      case "Pod" -> List.of();
      case "CronJob" -> List.of("spec", "jobTemplate", "spec", "template");
      default -> List.of("spec", "template");
    };
  }

  YamlNode pod() {
    return node.get(pathToPod().toArray(String[]::new));
  }

  /** An object without a namespace may be applied to any. */
  boolean mayShareNamespaceWith(Manifest other) {
    String own = node.get("metadata", "namespace").text();
    String theirs = other.node.get("metadata", "namespace").text();
    return own.isEmpty() || theirs.isEmpty() || own.equals(theirs);
  }

  /** Returns the candidates whose folders are closest to this object's. */
  List<Manifest> nearest(List<Manifest> candidates) {
    List<Manifest> inReach = candidates.stream().filter(this::mayShareNamespaceWith).toList();
    int best = inReach.stream().mapToInt(this::closeness).max().orElse(0);
    return inReach.stream().filter(other -> closeness(other) == best).toList();
  }

  private int closeness(Manifest other) {
    return RepoPaths.sharedDepth(
        RepoPaths.parent(node.file()), RepoPaths.parent(other.node.file()));
  }

  Manifest with(YamlNode changed) {
    return new Manifest(changed, optional);
  }

  Manifest asOptional() {
    return new Manifest(node, true);
  }
}
