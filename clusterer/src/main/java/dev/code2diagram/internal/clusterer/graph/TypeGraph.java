package dev.code2diagram.internal.clusterer.graph;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The weighted dependency graph of the top-level types that are being grouped. */
public final class TypeGraph {
  /**
   * A whiteboard gives a front end one box however large it is, so it counts for this much at most.
   */
  private static final double MOST_FRONT_END_SHARE = 0.25;

  public final List<TypeNode> nodes = new ArrayList<>();
  public final List<Edge> edges = new ArrayList<>();

  /** The ids of the modules that run in a browser, if there is a back end too. */
  public final Set<String> frontEnds;

  /**
   * A dependency between two nodes, by index.
   *
   * @param weight 1/√(fan-in of the target), since using a type that everything uses says little; 0
   *     if only a build file declares it
   * @param setsDirection whether it is one in the code, and neither wiring nor a request
   */
  public record Edge(int from, int to, double weight, boolean setsDirection) {}

  public TypeGraph(Codebase codebase) {
    List<CodeType> all = codebase.types().stream().filter(CodeType::topLevel).toList();
    List<CodeType> production =
        all.stream().filter(type -> type.role() == SourceRole.PRODUCTION).toList();
    // A repository without production code, such as a set of examples, is drawn whole.
    List<CodeType> types = production.isEmpty() ? all : production;
    var weights = new TypeWeights(types);
    frontEnds = FrontEnds.of(codebase, types, weights);
    addNodes(types, weights, Wiring.of(codebase));
    addEdges(codebase);
  }

  private void addNodes(List<CodeType> types, TypeWeights weights, Set<String> wiring) {
    double front =
        weights.of(types.stream().filter(type -> frontEnds.contains(type.module())).toList());
    double back = weights.of(types) - front;
    double frontShare = Math.min(MOST_FRONT_END_SHARE, front / (front + back));
    for (CodeType type : types) {
      double scale =
          frontEnds.contains(type.module()) ? frontShare / front : (1 - frontShare) / back;
      nodes.add(
          new TypeNode(nodes.size(), type, scale * weights.of(type), wiring.contains(type.id())));
    }
  }

  private void addEdges(Codebase codebase) {
    Map<String, Integer> indexById = new HashMap<>();
    Map<String, Integer> firstOfModule = new HashMap<>();
    for (TypeNode node : nodes) {
      indexById.put(node.type().id(), node.index());
      firstOfModule.putIfAbsent(node.type().module(), node.index());
    }
    codebase
        .topLevelTypes()
        .forEach((id, top) -> indexById.put(id, indexById.getOrDefault(top.id(), -1)));
    Set<Edge> pairs = new LinkedHashSet<>();
    for (Dependency dependency : codebase.dependencies()) {
      int from = indexById.getOrDefault(dependency.from(), -1);
      pairs.add(
          new Edge(
              from,
              indexById.getOrDefault(dependency.to(), -1),
              1,
              from >= 0 && !nodes.get(from).isWiring()));
    }
    // A module may be needed only at run time, so that no type shows it.
    for (BuildModule module : codebase.modules()) {
      int from = firstOfModule.getOrDefault(module.id(), -1);
      for (String needed :
          from < 0 || nodes.get(from).isWiring() ? List.<String>of() : module.dependsOn()) {
        pairs.add(new Edge(from, firstOfModule.getOrDefault(needed, -1), 0, true));
      }
    }
    // Services that communicate only over HTTP or a broker still depend on each other.
    for (ModuleConnection connection : codebase.behaviour().connections()) {
      int from =
          indexById.getOrDefault(
              Ids.owner(connection.member()), firstOfModule.getOrDefault(connection.from(), -1));
      pairs.add(new Edge(from, firstOfModule.getOrDefault(connection.to(), -1), 1, false));
    }
    pairs.removeIf(pair -> pair.from() < 0 || pair.to() < 0 || pair.from() == pair.to());
    int[] fanIn = new int[nodes.size()];
    pairs.forEach(pair -> fanIn[pair.to()]++);
    pairs.forEach(
        pair ->
            edges.add(
                new Edge(
                    pair.from(),
                    pair.to(),
                    pair.weight() / Math.sqrt(fanIn[pair.to()]),
                    pair.setsDirection())));
  }

  /** Returns, for each node's index, the position of the list that contains the node. */
  public int[] positions(List<List<TypeNode>> lists) {
    int[] positions = new int[nodes.size()];
    for (int at = 0; at < lists.size(); at++) {
      for (TypeNode node : lists.get(at)) {
        positions[node.index()] = at;
      }
    }
    return positions;
  }
}
