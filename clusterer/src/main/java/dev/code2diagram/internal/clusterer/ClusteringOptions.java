package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.PreviousDomains;
import java.util.List;

/**
 * The inputs of clustering besides the code: the user's grouping options, the pinned domains and
 * the previous run's domains.
 *
 * @param previous the domains to keep, or {@link PreviousDomains#NONE} to group from scratch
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
