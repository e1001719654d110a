package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.TreePath;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.signals.TypeWeights;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.support.English;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the modules that run in a browser, in a repository that also has a back end. The front end
 * becomes one domain however large it is, as on a whiteboard, and the other domains are left for
 * the back end.
 */
public final class FrontEndDetector {
  private static final Map<String, String> FRAMEWORKS =
      Map.of(
          "react",
          "React",
          "preact",
          "Preact",
          "vue",
          "Vue",
          "nuxt",
          "Vue",
          "svelte",
          "Svelte",
          "solid-js",
          "Solid",
          "lit",
          "Lit",
          "@angular/core",
          "Angular",
          "ember-source",
          "Ember");

  /**
   * A back end with less than this fraction of the code only serves the front end, which is then
   * treated as the whole system.
   */
  private static final double MIN_BACK_END_SHARE = 0.12;

  /**
   * A front end with less than this fraction of the code is a detail of its back end, and gets no
   * domain of its own.
   */
  private static final double MIN_FRONT_END_SHARE = 0.02;

  /**
   * A second browser application gets its own domain if it has at least this fraction of the front
   * end's code.
   */
  private static final double MIN_SECOND_APPLICATION_SHARE = 0.25;

  private FrontEndDetector() {}

  /**
   * Returns the ids of the front-end modules, or an empty set unless the repository has both a
   * front end and a back end.
   */
  public static Set<String> modules(Codebase codebase, List<CodeType> types) {
    Set<String> scriptModules =
        types.stream()
            .filter(type -> type.language().canRunInBrowser())
            .map(CodeType::module)
            .collect(Collectors.toSet());
    if (scriptModules.isEmpty()) {
      return Set.of();
    }
    Set<String> routeFiles =
        codebase.behaviour().endpoints().stream().map(Endpoint::file).collect(Collectors.toSet());
    Set<String> servers =
        types.stream()
            .filter(type -> routeFiles.contains(type.file()))
            .map(CodeType::module)
            .collect(Collectors.toSet());
    Set<String> callers =
        codebase.behaviour().connections().stream()
            .filter(connection -> servers.contains(connection.to()))
            .map(ModuleConnection::from)
            .collect(Collectors.toSet());
    Set<String> uiModules =
        codebase.modules().stream()
            .filter(module -> scriptModules.contains(module.id()) && !servers.contains(module.id()))
            .filter(module -> callers.contains(module.id()) || usesUiFramework(module))
            .map(BuildModule::id)
            .collect(Collectors.toSet());
    // If no JavaScript module is a server, all JavaScript modules belong to the front end.
    Set<String> front =
        !uiModules.isEmpty() && Collections.disjoint(scriptModules, servers)
            ? scriptModules
            : uiModules;
    var weights = new TypeWeights(types);
    double share =
        weights.of(types.stream().filter(type -> front.contains(type.module())).toList())
            / weights.of(types);
    return share >= MIN_FRONT_END_SHARE && share <= 1 - MIN_BACK_END_SHARE ? front : Set.of();
  }

  private static boolean usesUiFramework(BuildModule module) {
    return module.libraries().stream().map(Library::name).anyMatch(FRAMEWORKS::containsKey);
  }

  /**
   * Returns one candidate for the front end, or two if it has two applications and the back end's
   * modules leave room for another domain.
   */
  public static List<DomainCandidate> candidates(
      List<TypeNode> nodes, List<TypeNode> backEnd, int domains) {
    long room =
        domains
            - Math.max(2, backEnd.stream().map(node -> node.type().module()).distinct().count());
    List<TypeCluster> modules =
        nodes.stream()
            .collect(
                Collectors.groupingBy(
                    node -> node.type().module(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(
                own -> {
                  TreePath treePath = own.get(0).treePath();
                  return new TypeCluster(
                      TypeCluster.Kind.SUBTREE,
                      treePath.steps().subList(0, Math.min(1, treePath.moduleWords())),
                      own,
                      "Part of the front end, which stays together so that the back end can be shown in parts");
                })
            .sorted(TypeCluster.LARGEST_FIRST)
            .toList();
    if (modules.size() == 2
        && room > 1
        && modules.get(1).weight() >= MIN_SECOND_APPLICATION_SHARE * TypeNode.weight(nodes)) {
      return modules.stream()
          .map(module -> new DomainCandidate(List.of(module), DomainCandidate.Kind.FRONT_END))
          .toList();
    }
    return List.of(new DomainCandidate(modules, DomainCandidate.Kind.FRONT_END));
  }

  /**
   * Describes the front end by its frameworks and the routes that it calls. Its README is not used,
   * since that usually only tells how to start the development server.
   */
  public static String describe(Codebase codebase, List<TypeNode> nodes) {
    Set<String> modules =
        nodes.stream().map(node -> node.type().module()).collect(Collectors.toSet());
    List<String> frameworks =
        codebase.modules().stream()
            .filter(module -> modules.contains(module.id()))
            .flatMap(module -> module.libraries().stream())
            .flatMap(library -> Stream.ofNullable(FRAMEWORKS.get(library.name())))
            .distinct()
            .toList();
    long routes =
        codebase.behaviour().connections().stream()
            .filter(
                connection ->
                    modules.contains(connection.from())
                        && !connection.to().startsWith(ModuleConnection.SYSTEM_PREFIX))
            .map(ModuleConnection::detail)
            .distinct()
            .count();
    return (frameworks.isEmpty()
            ? "A front end"
            : "A front end built with " + English.list(frameworks))
        + (routes == 0 ? "." : "; calls " + English.count(routes, "route") + " of the back end.");
  }
}
