package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies a strategic merge patch of Kubernetes. Lists of named items, such as containers and
 * variables, are merged by name, and other lists are replaced.
 */
final class StrategicMerge {
  private StrategicMerge() {}

  /** Returns the patched value, which is null if the patch deletes it. */
  static YamlNode apply(YamlNode base, YamlNode patch) {
    String directive = patch.get("$patch").text();
    if (directive.equals("delete")) {
      return YamlNode.MISSING;
    } else if (base.isMapping() && patch.isMapping() && !directive.equals("replace")) {
      return base.withEntries(merge(base.entries(), patch.entries()));
    } else if (hasNamedItems(base) && hasNamedItems(patch)) {
      return base.withItems(List.copyOf(merge(byName(base), byName(patch)).values()));
    }
    return patch;
  }

  /** Returns a patch that sets the value to which these keys lead. */
  static YamlNode setting(List<String> keys, YamlNode value) {
    return keys.isEmpty()
        ? value
        : value.withEntries(Map.of(keys.get(0), setting(keys.subList(1, keys.size()), value)));
  }

  private static Map<String, YamlNode> merge(
      Map<String, YamlNode> base, Map<String, YamlNode> patch) {
    Map<String, YamlNode> merged = new LinkedHashMap<>(base);
    patch.forEach(
        (key, value) -> merged.put(key, apply(base.getOrDefault(key, YamlNode.MISSING), value)));
    merged.values().removeIf(YamlNode::isNull);
    return merged;
  }

  private static boolean hasNamedItems(YamlNode list) {
    return list.isList() && list.items().stream().allMatch(item -> item.has("name"));
  }

  private static Map<String, YamlNode> byName(YamlNode list) {
    Map<String, YamlNode> items = new LinkedHashMap<>();
    list.items().forEach(item -> items.put(item.get("name").text(), item));
    return items;
  }
}
