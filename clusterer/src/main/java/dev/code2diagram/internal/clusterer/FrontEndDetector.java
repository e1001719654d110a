package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.support.English;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The modules that run in a browser, beside a back end. On a whiteboard they are one box however
 * many files they have, and the back end keeps the other domains.
 */
final class FrontEndDetector {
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

  /** With less than this share, a back end only serves the front end, which is the system. */
  private static final double SMALLEST_BACK_END = 0.12;

  /** With less than this share, a front end is a detail of its back end. */
  private static final double SMALLEST = 0.02;

  /** A second application of this share of the front end has a domain of its own. */
  private static final double SECOND = 0.25;

  private FrontEndDetector() {}

  /** The ids of its modules; none when the repository is not a front end and a back end. */
  static Set<String> modules(Codebase codebase, List<CodeType> types) {
    Set<String> scripts =
        types.stream()
            .filter(type -> type.language().canRunInBrowser())
            .map(CodeType::module)
            .collect(Collectors.toSet());
    if (scripts.isEmpty()) {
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
            .filter(talk -> servers.contains(talk.to()))
            .map(RuntimeConnection::from)
            .collect(Collectors.toSet());
    Set<String> pages =
        codebase.modules().stream()
            .filter(module -> scripts.contains(module.id()) && !servers.contains(module.id()))
            .filter(
                module ->
                    callers.contains(module.id())
                        || module.libraries().stream()
                            .map(Library::name)
                            .anyMatch(FRAMEWORKS::containsKey))
            .map(BuildModule::id)
            .collect(Collectors.toSet());
    // Where no script is a server, the other scripts are the front end's libraries.
    Set<String> front =
        !pages.isEmpty() && Collections.disjoint(scripts, servers) ? scripts : pages;
    var weights = new TypeWeights(types);
    double share =
        weights.of(types.stream().filter(type -> front.contains(type.module())).toList())
            / weights.of(types);
    return share >= SMALLEST && share <= 1 - SMALLEST_BACK_END ? front : Set.of();
  }

  /** One group, or two for two applications when the back end's modules leave room. */
  static List<DomainCandidate> groups(List<TypeNode> items, List<TypeNode> backEnd, int domains) {
    long room =
        domains
            - Math.max(2, backEnd.stream().map(item -> item.type().module()).distinct().count());
    List<TypeCluster> modules =
        items.stream()
            .collect(
                Collectors.groupingBy(
                    item -> item.type().module(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(
                own -> {
                  TreePath address = own.get(0).address();
                  return new TypeCluster(
                      TypeCluster.Kind.SUBTREE,
                      address.steps().subList(0, Math.min(1, address.moduleWords())),
                      own,
                      "Part of the front end, which stays together so that the back end can be shown in parts");
                })
            .sorted(TypeCluster.ORDER)
            .toList();
    if (modules.size() == 2
        && room > 1
        && modules.get(1).weight() >= SECOND * TypeNode.weight(items)) {
      return modules.stream()
          .map(module -> new DomainCandidate(List.of(module), DomainCandidate.Kind.FRONT_END))
          .toList();
    }
    return List.of(new DomainCandidate(modules, DomainCandidate.Kind.FRONT_END));
  }

  /** Its README is seldom of use, since it tells how to start the development server. */
  static String describe(Codebase codebase, List<TypeNode> items) {
    Set<String> modules =
        items.stream().map(item -> item.type().module()).collect(Collectors.toSet());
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
                talk ->
                    modules.contains(talk.from())
                        && !talk.to().startsWith(RuntimeConnection.SYSTEM))
            .map(RuntimeConnection::detail)
            .distinct()
            .count();
    return (frameworks.isEmpty()
            ? "A front end"
            : "A front end built with " + English.list(frameworks))
        + (routes == 0 ? "." : "; calls " + English.count(routes, "route") + " of the back end.");
  }
}
