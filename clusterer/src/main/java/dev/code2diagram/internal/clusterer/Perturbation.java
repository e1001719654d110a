package dev.code2diagram.internal.clusterer;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Factors near 1 for one run of the merging; in run 0 all are 1. Each depends on addresses alone,
 * so that other code coming or going leaves it as it is.
 */
record Perturbation(int run) {
  private static final double OF_SIZES = 0.2;
  private static final double OF_LIKENESS = 0.3;

  double size(DomainCandidate group) {
    return factor(group.lead().path(), OF_SIZES);
  }

  double likeness(DomainCandidate small, DomainCandidate other) {
    return factor(List.of(small.lead().path(), other.lead().path()), OF_LIKENESS);
  }

  private double factor(List<?> address, double most) {
    return run == 0
        ? 1
        : 1 + most * (2 * new SplittableRandom(31L * address.hashCode() + run).nextDouble() - 1);
  }
}
