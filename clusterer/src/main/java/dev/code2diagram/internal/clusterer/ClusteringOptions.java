package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.PreviousDomains;
import java.util.List;

/**
 * What the user and the past have to say about the domains.
 *
 * @param previous the result to start from; {@link PreviousDomains#NONE} to start afresh
 */
public record ClusteringOptions(
    GroupingOptions grouping, List<PinnedDomain> pins, PreviousDomains previous) {
  public ClusteringOptions {
    pins = List.copyOf(pins);
  }

  public static ClusteringOptions of(GroupingOptions grouping) {
    return new ClusteringOptions(grouping, List.of(), PreviousDomains.NONE);
  }
}
