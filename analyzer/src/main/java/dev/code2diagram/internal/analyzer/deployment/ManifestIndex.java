package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the services and config maps that belong to a workload. A repository often has several
 * copies of its manifests, so the nearest ones are taken.
 */
final class ManifestIndex {
  private final Map<String, List<Manifest>> servicesByOneLabel = new HashMap<>();
  private final Map<String, List<Manifest>> configMapsByName = new HashMap<>();
  private final @Nullable ManifestIndex fallback;

  /**
   * Indexes objects that are deployed together.
   *
   * @param fallback the index to ask about what these objects lack, or null
   */
  ManifestIndex(List<Manifest> objects, @Nullable ManifestIndex fallback) {
    this.fallback = fallback;
    for (Manifest object : objects) {
      List<String> selector = labels(object.node().get("spec", "selector"));
      if (object.kind().equals("ConfigMap")) {
        configMapsByName.computeIfAbsent(object.name(), key -> new ArrayList<>()).add(object);
      } else if (object.kind().equals("Service") && !selector.isEmpty()) {
        servicesByOneLabel.computeIfAbsent(selector.get(0), key -> new ArrayList<>()).add(object);
      }
    }
  }

  /** Returns the services whose selectors match the labels of the workload's pods. */
  List<Manifest> servicesOf(Manifest workload) {
    List<String> labels = labels(workload.pod().get("metadata", "labels"));
    List<Manifest> matching = new ArrayList<>();
    for (String label : labels) {
      for (Manifest service : servicesByOneLabel.getOrDefault(label, List.of())) {
        if (labels.containsAll(labels(service.node().get("spec", "selector")))) {
          matching.add(service);
        }
      }
    }
    return matching.isEmpty() && fallback != null
        ? fallback.servicesOf(workload)
        : workload.nearest(matching);
  }

  /** Returns the data of the config map that a workload refers to by this name. */
  YamlNode configMap(Manifest workload, String name) {
    List<Manifest> found = workload.nearest(configMapsByName.getOrDefault(name, List.of()));
    if (found.isEmpty()) {
      return fallback == null ? YamlNode.MISSING : fallback.configMap(workload, name);
    }
    return found.stream()
        .filter(map -> map.node().file().equals(workload.node().file()))
        .findFirst()
        .orElse(found.get(0))
        .node()
        .get("data");
  }

  private static List<String> labels(YamlNode mapping) {
    return mapping.entries().entrySet().stream()
        .map(label -> label.getKey() + "=" + label.getValue().text())
        .toList();
  }
}
