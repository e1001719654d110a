package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges two definitions of a service, by "Merge and override" in the Compose specification. */
final class ComposeMerge {
  private static final Set<String> REPLACED_LISTS = Set.of("command", "entrypoint", "test");
  private static final List<String> LISTS_OF_KEYS =
      List.of("environment", "depends_on", "networks");

  private ComposeMerge() {}

  /** Rewrites the short forms of a service into the long ones, so that any two can be merged. */
  static YamlNode inLongForm(YamlNode service) {
    YamlNode result = service;
    for (String key : LISTS_OF_KEYS) {
      if (service.get(key).isList()) {
        result = result.with(key, asMapping(service.get(key)));
      }
    }
    YamlNode build = service.get("build");
    if (build.isScalar()) {
      result = result.with("build", build.withEntries(Map.of("context", build)));
    }
    YamlNode envFile = service.get("env_file");
    if (envFile.isScalar()) {
      result = result.with("env_file", envFile.withItems(List.of(envFile)));
    }
    return result;
  }

  /** Turns a list of {@code NAME=value} into a mapping, in which a bare name has a null value. */
  static YamlNode asMapping(YamlNode list) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    for (YamlNode item : list.items()) {
      String[] parts = item.text().split("=", 2);
      if (parts.length == 2) {
        entries.put(parts[0].strip(), item.withText(parts[1]));
      } else if (item.isScalar()) {
        entries.put(parts[0].strip(), YamlNode.at(item.file(), item.line()));
      } else {
        entries.putAll(item.entries());
      }
    }
    return list.withEntries(entries);
  }

  /** Returns the merged mapping, which stands at the place of the base. */
  static YamlNode merge(YamlNode base, YamlNode override) {
    Map<String, YamlNode> entries = new LinkedHashMap<>(base.entries());
    override
        .entries()
        .forEach(
            (key, value) -> {
              if (value.tag().equals("!reset")) {
                entries.remove(key);
              } else {
                entries.put(key, mergeValue(key, base.get(key), value));
              }
            });
    return base.or(override).withEntries(entries);
  }

  private static YamlNode mergeValue(String key, YamlNode base, YamlNode override) {
    if (override.tag().equals("!override") || REPLACED_LISTS.contains(key)) {
      return override;
    } else if (override.isMapping()) {
      return merge(base, override);
    } else if (!base.isList() || !override.isList()) {
      return override.isNull() && !base.isNull() ? base : override;
    }
    List<YamlNode> items = new ArrayList<>(base.items());
    items.addAll(override.items());
    // A volume replaces an earlier one with the same target, and other items are listed once.
    Map<Object, YamlNode> unique = new LinkedHashMap<>();
    for (YamlNode item : items) {
      Object identity = item.isScalar() ? item.text() : item;
      unique.put(key.equals("volumes") ? targetOf(item) : identity, item);
    }
    return base.withItems(List.copyOf(unique.values()));
  }

  private static String targetOf(YamlNode volume) {
    String[] parts = volume.text().split(":", -1);
    return volume.isMapping() ? volume.get("target").text() : parts[parts.length > 1 ? 1 : 0];
  }
}
