package dev.code2diagram.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The content of a snapshot's {@code metadata.json}: the commit that was analyzed, its metrics and
 * what changed. The git fields are empty if the folder is not under git.
 *
 * @param taken when the snapshot was taken, such as {@code 2024-05-31T02:00:00Z}
 * @param date the time of the commit, in the same format
 * @param previous the folder of the preceding snapshot, or empty for the first
 * @param changes phrases that describe the changes since the preceding snapshot
 */
public record Snapshot(
    String tool,
    String toolVersion,
    String taken,
    String project,
    String commit,
    String branch,
    boolean dirty,
    String describe,
    String remote,
    String commitLink,
    String message,
    String author,
    String date,
    List<DomainSize> domains,
    Metrics measures,
    String previous,
    List<String> changes) {
  public static final String FILE_NAME = "metadata.json";
  public static final String TOOL = "code2diagram";

  /** A domain, with the number of its top-level types. */
  public record DomainSize(String id, String name, DomainColour accent, int types) {}

  /**
   * The metrics that the snapshot history plots over time. Only top-level types that are in a
   * domain are counted, and only the dependencies between those.
   *
   * @param between the number of dependencies that cross from one domain to another
   */
  public record Metrics(
      long lines, int types, int dependencies, int between, int cycles, int packagesInCycles) {}

  public static Snapshot of(
      String version,
      String taken,
      Codebase codebase,
      SnapshotGitInfo git,
      String previous,
      List<String> changes) {
    Map<String, Long> sizes =
        codebase.types().stream()
            .filter(type -> type.topLevel() && type.domain() != null)
            .collect(
                Collectors.groupingBy(
                    type -> String.valueOf(type.domain()), Collectors.counting()));
    List<DomainSize> shares =
        codebase.domains().stream()
            .map(
                domain ->
                    new DomainSize(
                        domain.id(),
                        domain.name(),
                        domain.accent(),
                        sizes.getOrDefault(domain.id(), 0L).intValue()))
            .toList();
    List<TypeUsage> uses = codebase.uses();
    var measures =
        new Metrics(
            codebase.coverage().lines(),
            shares.stream().mapToInt(DomainSize::types).sum(),
            uses.size(),
            (int)
                uses.stream()
                    .filter(use -> !Objects.equals(use.from().domain(), use.to().domain()))
                    .count(),
            codebase.cycles().size(),
            codebase.cycles().stream()
                .filter(cycle -> cycle.level() == Cycle.Level.PACKAGE)
                .mapToInt(cycle -> cycle.members().size())
                .sum());
    GitCheckout checkout = git.checkout();
    return new Snapshot(
        TOOL,
        version,
        taken,
        codebase.name(),
        checkout.commit(),
        checkout.branch(),
        !checkout.changed().isEmpty(),
        git.describe(),
        git.remote(),
        checkout.commitLink(),
        checkout.subject(),
        git.author(),
        git.time(),
        shares,
        measures,
        previous,
        changes);
  }

  /**
   * Returns a label for display: the abbreviated commit id, or the time of the snapshot if there is
   * no commit.
   */
  public String label() {
    return commit.isEmpty()
        ? taken.replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC")
        : GitCheckout.abbreviate(commit) + (dirty ? " with local changes" : "");
  }
}
