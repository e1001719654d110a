package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.model.Service;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Decides which of the services that were found are part of the system, and what they are called.
 */
final class ServiceSelection {
  private final SystemGraph graph;

  private ServiceSelection(SystemGraph graph) {
    this.graph = graph;
  }

  static void applyTo(SystemGraph graph) {
    var selection = new ServiceSelection(graph);
    graph.programs().forEach(selection::promoteIfCalled);
    graph.keepOnly(node -> !selection.isAccessory(node));
    graph.keepOnly(selection::isConnected);
    selection.nameInstances();
  }

  /** A program that another one calls is a server, even if its routes were not read. */
  private void promoteIfCalled(ServiceNode program) {
    if (program.is(Service.Kind.CLIENT) && !program.isApp() && isUsedByAProgram(program)) {
      program.kind = Service.Kind.APPLICATION;
    }
  }

  /**
   * Tells whether a service merely comes with the system: a command-line tool that talks to
   * nothing, or an optional container that no program uses and that is unknown or only an example.
   */
  private boolean isAccessory(ServiceNode node) {
    if (node.isOwn()) {
      return node.is(Service.Kind.CLIENT)
          && !node.isApp()
          && !graph.hasLinks(node)
          && graph.programs().stream().anyMatch(other -> other.is(Service.Kind.APPLICATION));
    }
    boolean isExample =
        !node.workloads.isEmpty() && node.workloads.stream().allMatch(WorkloadMatcher::isExample);
    boolean isUnknown = node.product == null && node.is(Service.Kind.EXTERNAL);
    return (isExample || (node.optional && isUnknown)) && !isUsedByAProgram(node);
  }

  /**
   * A container that nothing connects to the repository's programs is a tool, and no part of the
   * system. Monitoring often finds its targets by means that no file shows.
   */
  private boolean isConnected(ServiceNode node) {
    return node.isOwn()
        || graph.reachesProgram(node)
        || (node.is(Service.Kind.MONITORING) && !node.optional && graph.programs().size() > 1);
  }

  private boolean isUsedByAProgram(ServiceNode node) {
    return graph.programs().stream().anyMatch(program -> graph.areLinked(program, node));
  }

  /**
   * A product's only instance goes by the product's name; several are told apart by their own, or
   * their users'.
   */
  private void nameInstances() {
    Map<String, List<ServiceNode>> byName =
        graph.nodes.stream()
            .filter(node -> !node.isOwn())
            .collect(Collectors.groupingBy(node -> node.name));
    for (List<ServiceNode> alike : byName.values()) {
      for (ServiceNode node : alike.size() > 1 ? alike : List.<ServiceNode>of()) {
        Optional<String> user =
            graph.programs().stream()
                .filter(program -> graph.areLinked(program, node))
                .map(program -> program.name + " " + node.name)
                .findFirst();
        node.name =
            node.workloads.isEmpty() ? user.orElse(node.name) : node.workloads.get(0).name();
      }
    }
  }
}
