package dev.code2diagram.internal.clusterer.candidates;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Supplies pseudo-random factors near 1 that vary the weights in one run of the merging. In run 0
 * all factors are 1. A factor depends only on the run and on tree paths, so adding or removing
 * other code does not change it.
 */
record Perturbation(int run) {
  private static final double MAX_SIZE_CHANGE = 0.2;
  private static final double MAX_SIMILARITY_CHANGE = 0.3;

  double size(DomainCandidate candidate) {
    return factor(candidate.lead().path(), MAX_SIZE_CHANGE);
  }

  double similarity(DomainCandidate small, DomainCandidate other) {
    return factor(List.of(small.lead().path(), other.lead().path()), MAX_SIMILARITY_CHANGE);
  }

  private double factor(List<?> paths, double maxChange) {
    return run == 0
        ? 1
        : 1 + maxChange * (2 * new SplittableRandom(31L * paths.hashCode() + run).nextDouble() - 1);
  }
}
