package dev.code2diagram.internal.clusterer.stability;

import dev.code2diagram.internal.clusterer.candidates.DomainCandidate;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Explains which parts each domain consists of and why, by comparing the grouping computed from
 * scratch with the final assignment of types.
 */
public final class DomainExplanation {
  private static final int MAX_PARTS = 30;

  private static final int MAX_NAMES_IN_LABEL = 3;

  /** When one module has this fraction of all types, labels do not mention modules. */
  private static final double SINGLE_MODULE_SHARE = 0.98;

  private final List<DomainCandidate> fresh;
  private final DomainAssignment assignment;

  /**
   * For each candidate that was computed from scratch, the id of the domain that holds most of its
   * types.
   */
  private final List<String> mainDomains = new ArrayList<>();

  public DomainExplanation(List<DomainCandidate> fresh, DomainAssignment assignment) {
    this.fresh = fresh;
    this.assignment = assignment;
    for (DomainCandidate candidate : fresh) {
      Map<String, Long> shares =
          candidate.nodes().stream()
              .collect(
                  Collectors.groupingBy(assignment::domainOf, TreeMap::new, Collectors.counting()));
      mainDomains.add(Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
  }

  /**
   * Returns the fraction of all types that are not pinned and that grouping from scratch would put
   * in another domain.
   */
  public double drift() {
    Set<String> taken = new HashSet<>();
    long moved = 0;
    long all = 0;
    for (int at = 0; at < fresh.size(); at++) {
      // If two candidates are in the same domain, the smaller one would have to move.
      String mainDomain = taken.add(mainDomains.get(at)) ? mainDomains.get(at) : "";
      List<TypeNode> nodes = fresh.get(at).nodes();
      moved +=
          nodes.stream()
              .filter(node -> !isPinned(node) && !assignment.domainOf(node).equals(mainDomain))
              .count();
      all += nodes.size();
    }
    return (double) moved / all;
  }

  /**
   * Returns the parts of the clusters that ended up in the domain, each with the reason why it is
   * there.
   */
  public DomainCandidate contentOf(String domain) {
    List<TypeCluster> clusters = new ArrayList<>();
    for (int at = 0; at < fresh.size(); at++) {
      boolean isMainCandidate = mainDomains.indexOf(domain) == at;
      for (TypeCluster cluster : fresh.get(at).clusters()) {
        Map<String, List<TypeNode>> byReason = new TreeMap<>();
        for (TypeNode node : cluster.nodes()) {
          if (assignment.domainOf(node).equals(domain)) {
            byReason
                .computeIfAbsent(reason(node, cluster, isMainCandidate), key -> new ArrayList<>())
                .add(node);
          }
        }
        byReason.forEach((reason, nodes) -> clusters.add(portion(cluster, nodes, reason)));
      }
    }
    return new DomainCandidate(clusters);
  }

  /**
   * Returns some of a cluster's types as a cluster, which keeps the kind and path only if it has
   * more than half of them.
   */
  private static TypeCluster portion(TypeCluster whole, List<TypeNode> nodes, String reason) {
    return nodes.size() * 2 > whole.nodes().size()
        ? new TypeCluster(whole.kind(), whole.path(), nodes, reason)
        : new TypeCluster(TypeCluster.Kind.DETAIL, List.of(), nodes, reason);
  }

  public static List<Domain.Part> parts(
      DomainCandidate candidate, Map<String, Long> typesByModule) {
    List<TypeCluster> clusters =
        candidate.clusters().stream()
            .sorted(Comparator.comparingInt(cluster -> -cluster.nodes().size()))
            .toList();
    List<Domain.Part> parts = new ArrayList<>();
    clusters.stream()
        .limit(MAX_PARTS)
        .forEach(
            cluster ->
                parts.add(
                    new Domain.Part(
                        label(cluster, typesByModule), cluster.nodes().size(), cluster.reason())));
    if (clusters.size() > MAX_PARTS) {
      parts.add(
          new Domain.Part(
              English.count((long) clusters.size() - MAX_PARTS, "smaller part"),
              clusters.stream().skip(MAX_PARTS).mapToInt(cluster -> cluster.nodes().size()).sum(),
              "For reasons like those above"));
    }
    return parts;
  }

  private boolean isPinned(TypeNode node) {
    return assignment.selectors.pinned[node.index()] != null;
  }

  private String reason(TypeNode node, TypeCluster cluster, boolean isMainCandidate) {
    if (isPinned(node)) {
      return "Pinned in the configuration";
    }
    if (!isMainCandidate) {
      return "Kept here by an earlier result or by the pins around it; a fresh grouping would move it";
    }
    if (!cluster.reason().isEmpty()) {
      return cluster.reason();
    }
    return switch (cluster.kind()) {
      case FEATURE, DETAIL -> "One subject, across the layers of the application";
      case WORD -> "They share a word or a layer, or are tied to those that do";
      case SUBTREE, PACKAGE, FILE ->
          "The authors keep it together, and it is large enough to begin a domain";
    };
  }

  private static String label(TypeCluster cluster, Map<String, Long> typesByModule) {
    List<CodeType> types = cluster.nodes().stream().map(TypeNode::type).toList();
    if (cluster.kind() == TypeCluster.Kind.FILE) {
      return English.list(
          types.stream().map(type -> type.file().replaceFirst(".*/", "")).distinct().toList(),
          MAX_NAMES_IN_LABEL);
    }
    if (cluster.kind() != TypeCluster.Kind.SUBTREE && cluster.kind() != TypeCluster.Kind.PACKAGE) {
      return English.list(
          types.stream()
              .map(CodeType::name)
              .sorted(Comparator.comparingInt(String::length))
              .toList(),
          MAX_NAMES_IN_LABEL);
    }
    List<String> modules = types.stream().map(CodeType::module).distinct().sorted().toList();
    if (typesByModule.size() > 1
        && modules.stream().mapToLong(module -> typesByModule.getOrDefault(module, 0L)).sum()
            == types.size()) {
      return (modules.size() == 1 ? "Module " : "Modules ")
          + English.list(modules, MAX_NAMES_IN_LABEL);
    }
    List<String> shared =
        Words.sharedPrefix(
            types.stream().map(type -> Words.segments(type.packageName())).toList(), 1);
    boolean isAllOneModule =
        Collections.max(typesByModule.values())
            >= SINGLE_MODULE_SHARE
                * typesByModule.values().stream().mapToLong(Long::longValue).sum();
    String where =
        isAllOneModule
            ? ""
            : " in "
                + (modules.size() == 1 ? modules.get(0) : English.count(modules.size(), "module"));
    boolean hasOneRoot =
        cluster.path().isEmpty() || modules.size() == 1 || shared.contains(cluster.word());
    if (!hasOneRoot) {
      return "The " + cluster.word() + " packages" + where;
    }
    return (shared.isEmpty() ? "The top-level packages" : "Package " + String.join(".", shared))
        + where;
  }
}
