package dev.code2diagram.internal.clusterer.grouping;

import dev.code2diagram.internal.model.GroupingOptions;

/**
 * How many domains there may be.
 *
 * @param isExact whether the user asked for this number
 */
public record DomainLimits(int fewest, int most, boolean isExact) {
  private static final int USUAL_FEWEST = 4;
  private static final int USUAL_MOST = 6;

  /** A codebase with fewer types than this rarely has four meaningful parts. */
  private static final int FEWEST_TYPES_FOR_USUAL = 20;

  public static DomainLimits of(GroupingOptions options, long types) {
    return options.count() > 0
        ? new DomainLimits(options.count(), options.count(), true)
        : new DomainLimits(types < FEWEST_TYPES_FOR_USUAL ? 1 : USUAL_FEWEST, USUAL_MOST, false);
  }
}
