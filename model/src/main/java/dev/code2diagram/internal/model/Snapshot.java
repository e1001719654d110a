package dev.code2diagram.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * {@code metadata.json}: what a snapshot is of. Without git, all that git would say is empty.
 *
 * @param taken when, as {@code 2024-05-31T02:00:00Z}
 * @param date the commit's, in the same form
 * @param previous the folder of the snapshot before; empty for the first
 * @param changes since that one, in phrases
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
    List<Share> domains,
    Measures measures,
    String previous,
    List<String> changes) {
  public static final String FILE_NAME = "metadata.json";
  public static final String TOOL = "code2diagram";

  /** A domain, with the number of its top-level types. */
  public record Share(String id, String name, DomainColour accent, int types) {}

  /**
   * What the history plots. Types are the top-level ones in domains, and dependencies are between
   * those.
   *
   * @param between dependencies from one domain to another
   */
  public record Measures(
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
    List<Share> shares =
        codebase.domains().stream()
            .map(
                domain ->
                    new Share(
                        domain.id(),
                        domain.name(),
                        domain.accent(),
                        sizes.getOrDefault(domain.id(), 0L).intValue()))
            .toList();
    List<TypeUsage> uses = codebase.uses();
    var measures =
        new Measures(
            codebase.coverage().lines(),
            shares.stream().mapToInt(Share::types).sum(),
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

  /** Its commit, or without one its time. */
  public String label() {
    return commit.isEmpty()
        ? taken.replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC")
        : GitCheckout.brief(commit) + (dirty ? " with local changes" : "");
  }
}
