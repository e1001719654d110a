package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Grouping;
import dev.code2diagram.internal.model.Previous;
import java.util.List;

/**
 * What the user and the past have to say about the domains.
 *
 * @param previous the result to start from; {@link Previous#NONE} to start afresh
 */
public record Guidance(Grouping grouping, List<Pin> pins, Previous previous) {
  public Guidance {
    pins = List.copyOf(pins);
  }

  public static Guidance of(Grouping grouping) {
    return new Guidance(grouping, List.of(), Previous.NONE);
  }
}
