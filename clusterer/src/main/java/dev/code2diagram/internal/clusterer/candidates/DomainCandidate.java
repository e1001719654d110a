package dev.code2diagram.internal.clusterer.candidates;

import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A set of type clusters that may become a domain, or be merged into another candidate.
 *
 * @param clusters the clusters, starting with the one that gives the candidate its name
 */
public record DomainCandidate(List<TypeCluster> clusters, Kind kind) {
  public enum Kind {
    PLAIN,
    FOUNDATION,
    FRONT_END
  }

  public DomainCandidate {
    clusters =
        clusters.stream()
            .sorted(
                Comparator.comparing(
                        (TypeCluster cluster) -> cluster.kind() != TypeCluster.Kind.FEATURE)
                    .thenComparing(TypeCluster.LARGEST_FIRST))
            .toList();
  }

  public DomainCandidate(List<TypeCluster> clusters) {
    this(clusters, Kind.PLAIN);
  }

  public boolean isFoundation() {
    return kind == Kind.FOUNDATION;
  }

  public TypeCluster lead() {
    return clusters.get(0);
  }

  public List<TypeNode> nodes() {
    return clusters.stream().flatMap(cluster -> cluster.nodes().stream()).toList();
  }

  public double weight() {
    return clusters.stream().mapToDouble(TypeCluster::weight).sum();
  }

  /**
   * Returns this candidate with the other's clusters added. Those that have no reason for their
   * place yet get the given reason.
   */
  DomainCandidate with(DomainCandidate other, String reason) {
    List<TypeCluster> all = new ArrayList<>(clusters);
    for (TypeCluster cluster : other.clusters) {
      all.add(cluster.reason().isEmpty() ? cluster.withReason(reason) : cluster);
    }
    return new DomainCandidate(all, kind);
  }
}
