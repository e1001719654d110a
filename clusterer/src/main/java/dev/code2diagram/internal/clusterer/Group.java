package dev.code2diagram.internal.clusterer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A domain in the making.
 *
 * @param units the one that names it first
 */
record Group(List<Unit> units, Kind kind) {
  enum Kind {
    PLAIN,
    FOUNDATION,
    FRONT_END
  }

  Group {
    units =
        units.stream()
            .sorted(
                Comparator.comparing((Unit unit) -> unit.kind() != Unit.Kind.FEATURE)
                    .thenComparing(Unit.ORDER))
            .toList();
  }

  Group(List<Unit> units) {
    this(units, Kind.PLAIN);
  }

  boolean foundation() {
    return kind == Kind.FOUNDATION;
  }

  Unit lead() {
    return units.get(0);
  }

  List<Item> items() {
    return units.stream().flatMap(unit -> unit.items().stream()).toList();
  }

  double weight() {
    return units.stream().mapToDouble(Unit::weight).sum();
  }

  /** The reason is that of the other's first unit; its further units keep theirs. */
  Group with(Group other, String reason) {
    return new Group(
        Stream.concat(
                units.stream(),
                other.units.stream()
                    .map(unit -> unit.reason().isEmpty() ? unit.because(reason) : unit))
            .toList(),
        kind);
  }
}
