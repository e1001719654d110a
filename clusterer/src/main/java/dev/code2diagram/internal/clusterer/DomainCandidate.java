package dev.code2diagram.internal.clusterer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A domain in the making.
 *
 * @param units the one that names it first
 */
record DomainCandidate(List<TypeCluster> units, Kind kind) {
  enum Kind {
    PLAIN,
    FOUNDATION,
    FRONT_END
  }

  DomainCandidate {
    units =
        units.stream()
            .sorted(
                Comparator.comparing((TypeCluster unit) -> unit.kind() != TypeCluster.Kind.FEATURE)
                    .thenComparing(TypeCluster.ORDER))
            .toList();
  }

  DomainCandidate(List<TypeCluster> units) {
    this(units, Kind.PLAIN);
  }

  boolean foundation() {
    return kind == Kind.FOUNDATION;
  }

  TypeCluster lead() {
    return units.get(0);
  }

  List<TypeNode> items() {
    return units.stream().flatMap(unit -> unit.items().stream()).toList();
  }

  double weight() {
    return units.stream().mapToDouble(TypeCluster::weight).sum();
  }

  /** The reason is that of the other's first unit; its further units keep theirs. */
  DomainCandidate with(DomainCandidate other, String reason) {
    return new DomainCandidate(
        Stream.concat(
                units.stream(),
                other.units.stream()
                    .map(unit -> unit.reason().isEmpty() ? unit.because(reason) : unit))
            .toList(),
        kind);
  }
}
