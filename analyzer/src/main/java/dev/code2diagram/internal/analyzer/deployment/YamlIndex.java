package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.files.DeploymentFileNames;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Knows the top-level keys of every YAML file from one quick look at its lines, so that only the
 * files that matter are parsed. The templates of Helm charts are left out.
 */
final class YamlIndex {
  private static final Pattern KEY =
      Pattern.compile("[\"']?(\\w++)[\"']?[ \\t]*+:[ \\t]*+[\"']?(\\w*+)");

  private final List<String> paths = new ArrayList<>();
  private final Map<String, Set<String>> filesByKey = new HashMap<>();
  private final Map<String, Set<String>> filesByKind = new HashMap<>();

  YamlIndex(DeploymentFiles files) {
    for (String file : files.named(DeploymentFileNames::isYaml)) {
      if (!isHelmTemplate(files, file)) {
        paths.add(file);
        add(file, files.peek(file));
      }
    }
  }

  private static boolean isHelmTemplate(DeploymentFiles files, String file) {
    for (String folder = file; !folder.isEmpty(); folder = RepoPaths.parent(folder)) {
      if (RepoPaths.name(folder).equals("templates")
          && files.hasFile(RepoPaths.join(RepoPaths.parent(folder), "Chart.yaml"))) {
        return true;
      }
    }
    return false;
  }

  private void add(String file, String text) {
    Matcher key = KEY.matcher(text);
    int start = 0;
    do {
      if (!text.startsWith(" ", start) && key.region(start, text.length()).lookingAt()) {
        filesByKey.computeIfAbsent(key.group(1), name -> new HashSet<>()).add(file);
        if (key.group(1).equals("kind")) {
          filesByKind.computeIfAbsent(key.group(2), kind -> new HashSet<>()).add(file);
        }
      }
      start = text.indexOf('\n', start) + 1;
    } while (start > 0);
  }

  List<String> all() {
    return paths;
  }

  Set<String> withKey(String key) {
    return new TreeSet<>(filesByKey.getOrDefault(key, Set.of()));
  }

  /** Returns the files that hold a Kubernetes object of one of these kinds. */
  Set<String> ofKind(Collection<String> kinds) {
    Set<String> found = new TreeSet<>();
    kinds.forEach(kind -> found.addAll(filesByKind.getOrDefault(kind, Set.of())));
    found.retainAll(filesByKey.getOrDefault("apiVersion", Set.of()));
    return found;
  }
}
