package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Knows the programs of the languages in which every {@code main} function is compiled to a binary
 * of its own, and splits a Go module with several of them.
 */
final class MainPackages {
  /**
   * Matches the customary places of the binaries that a project ships, as opposed to its
   * generators.
   */
  private static final Pattern SHIPPED =
      Pattern.compile(
          "(?!.*\\b(internal|tools?|hack|gen\\w*|scripts?)/).*(\\.go|(^|/)main\\.rs|/bin/[^/]+\\.rs)");

  private MainPackages() {}

  static boolean isBinary(BoundMethod main, Program program) {
    return SHIPPED.matcher(program.fileOf(main)).matches();
  }

  /**
   * Returns one program for each folder with a Go main function, with the packages that it reaches.
   */
  static List<ServiceNode> split(
      ServiceNode whole,
      List<BoundMethod> mains,
      Program program,
      List<Dependency> dependencies,
      Deployment deployment) {
    Map<String, BoundMethod> byFolder = new TreeMap<>();
    for (BoundMethod main : mains) {
      if (program.fileOf(main).endsWith(".go") && isBinary(main, program)) {
        byFolder.putIfAbsent(RepoPaths.parent(program.fileOf(main)), main);
      } else if (program.fileOf(main).endsWith(".go")) {
        whole.toolPackages.add(program.ownerOf(main).model().packageName());
      }
    }
    // Beside a main function at the module's root, the others are tools unless they are deployed.
    if (byFolder.containsKey(Objects.requireNonNull(whole.folder))) {
      byFolder
          .keySet()
          .removeIf(folder -> !folder.equals(whole.folder) && !isDeployed(folder, deployment));
    }
    if (byFolder.size() < 2) {
      return List.of(whole);
    }
    Map<String, Set<String>> imported = packageDependencies(program, dependencies);
    List<ServiceNode> programs = new ArrayList<>();
    byFolder.forEach(
        (folder, main) -> {
          String name = folder.equals(whole.folder) ? whole.name : RepoPaths.name(folder);
          var node =
              new ServiceNode(
                  name, whole.kind, new Evidence(main.id(), program.fileOf(main), main.line()));
          node.folder = folder;
          node.names.add(name.toLowerCase(Locale.ROOT));
          node.modules.addAll(whole.modules);
          Deque<String> pending =
              new ArrayDeque<>(List.of(program.ownerOf(main).model().packageName()));
          while (!pending.isEmpty()) {
            String next = pending.poll();
            pending.addAll(
                node.packages.add(next) ? imported.getOrDefault(next, Set.of()) : Set.of());
          }
          programs.add(node);
        });
    return programs;
  }

  private static boolean isDeployed(String folder, Deployment deployment) {
    String name = RepoPaths.name(folder);
    return deployment.dockerfiles().stream()
            .anyMatch(dockerfile -> dockerfile.file().contains(name))
        || deployment.workloads().stream().anyMatch(workload -> workload.name().contains(name));
  }

  private static Map<String, Set<String>> packageDependencies(
      Program program, List<Dependency> dependencies) {
    Map<String, Set<String>> imported = new HashMap<>();
    for (Dependency dependency : dependencies) {
      Optional<BoundType> from = program.type(dependency.from());
      Optional<BoundType> to = program.type(dependency.to());
      if (from.isPresent() && to.isPresent()) {
        imported
            .computeIfAbsent(from.get().model().packageName(), key -> new HashSet<>())
            .add(to.get().model().packageName());
      }
    }
    return imported;
  }
}
