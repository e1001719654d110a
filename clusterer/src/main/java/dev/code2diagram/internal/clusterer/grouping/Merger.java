package dev.code2diagram.internal.clusterer.grouping;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.parts.Part;
import dev.code2diagram.internal.support.CommonWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Joins parts into domains, always the two that cost least to join. The cost is the code that
 * disappears under another's name, as far as it is in doubt that it belongs there.
 */
final class Merger {
  /**
   * With more groups than this, only the smallest is moved, which keeps large repositories quick.
   */
  private static final int MOST_FOR_ALL_PAIRS = 24;

  private static final int MOST_TARGETS = 100;
  private static final int MOST_FOR_CYCLE_CHECK = 200;

  /** Wiring and details come last, so that they join a feature and never the other way round. */
  private static final Comparator<Group> MAIN_GROUPS_FIRST =
      Comparator.comparing((Group group) -> group.isMinor)
          .thenComparingDouble(group -> -group.share);

  private final List<Group> groups = new ArrayList<>();
  private final DomainLimits limits;
  private double cost;

  private record Merge(Group small, Group large, Affinity affinity, double loss, double change) {}

  /** The domains that came out, largest first, with the cost of them and of the merges. */
  record Result(List<DomainCandidate> candidates, double cost) {}

  Merger(
      List<Part> parts,
      TypeGraph graph,
      PartRoleFinder roles,
      Function<Part, TermVector> terms,
      DomainLimits limits) {
    this.limits = limits;
    parts.forEach(part -> groups.add(new Group(part, terms.apply(part))));
    int[] groupOf = graph.positions(parts.stream().map(part -> part.nodes).toList());
    int[] inbound = new int[parts.size()];
    int[] crossing = new int[parts.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      int from = groupOf[edge.from()];
      int to = groupOf[edge.to()];
      // A build file says nothing about which package of a module needs, or is needed.
      boolean applies =
          edge.weight() > 0 || (parts.get(from).isOfModules() && parts.get(to).isOfModules());
      if (from != to && applies) {
        groups.get(from).addUse(groups.get(to), edge.weight(), edge.setsDirection());
        inbound[to]++;
        crossing[to]++;
        crossing[from]++;
      }
    }
    for (int at = 0; at < parts.size(); at++) {
      Group group = groups.get(at);
      var ties =
          new PartRoleFinder.Ties(
              inbound[at] / Math.max(1.0, crossing[at]),
              leads(group.usedBy.keySet()),
              leads(group.uses.keySet()));
      group.start(roles.of(group.lead, ties), roles.isProgram(group.lead));
    }
  }

  private static List<Part> leads(Set<Group> groups) {
    return groups.stream().map(group -> group.lead).toList();
  }

  Result run() {
    groups.sort(MAIN_GROUPS_FIRST);
    while (groups.size() > 1) {
      Merge best = cheapestMerge();
      boolean hasSpare =
          groups.size() > limits.fewest()
              || ((best.small().isMinor || best.change() < -Weights.MISSING_DOMAIN)
                  && !limits.isExact());
      if (groups.size() <= limits.most() && !(hasSpare && best.change() < 0)) {
        break;
      }
      groups.remove(groups.lastIndexOf(best.small()));
      best.large().absorb(best.small(), best.affinity().reason());
      // Only this group has grown, so only those up to it can be out of order.
      groups.subList(0, groups.indexOf(best.large()) + 1).sort(MAIN_GROUPS_FIRST);
      cost += best.loss();
    }
    groups.sort(Comparator.comparingDouble(group -> -group.share));
    var reachability = new GroupReachability(groups);
    int missing = Math.max(0, limits.fewest() - groups.size());
    double total = cost + missing * (limits.isExact() ? 1 : Weights.MISSING_DOMAIN);
    for (Group group : groups) {
      total += costOfDomain(group, group.share);
      // Modules form no cycle, so a family that is in one holds both the top and the bottom of a
      // stack.
      boolean isFamily = group.lead.kind == Part.Kind.FAMILY || group.lead.kind == Part.Kind.FOLDER;
      total += isFamily && reachability.isInACycle(group) ? Weights.FAMILY_IN_CYCLE : 0;
    }
    return new Result(
        groups.stream().map(group -> new DomainCandidate(group.members)).toList(), total);
  }

  private Merge cheapestMerge() {
    List<Merge> merges = new ArrayList<>();
    for (int small = groups.size() > MOST_FOR_ALL_PAIRS ? groups.size() - 1 : 1;
        small < groups.size();
        small++) {
      for (Group large : groups.subList(0, Math.min(small, MOST_TARGETS))) {
        merges.add(merge(groups.get(small), large));
      }
    }
    merges.sort(Comparator.comparingDouble(Merge::change));
    Merge first = merges.get(0);
    if (groups.size() > MOST_FOR_CYCLE_CHECK) {
      return first;
    }
    var reachability = new GroupReachability(groups);
    for (Merge merge : merges) {
      if (merge.change() > first.change() + Weights.FALSE_CYCLE) {
        break;
      }
      if (!reachability.joiningClosesACycle(merge.small(), merge.large())) {
        return merge;
      }
    }
    return new Merge(
        first.small(),
        first.large(),
        first.affinity(),
        first.loss() + Weights.FALSE_CYCLE,
        first.change() + Weights.FALSE_CYCLE);
  }

  private Merge merge(Group small, Group large) {
    Affinity affinity = Affinity.between(small, large, groups.size());
    double loss = small.notableShare * affinity.doubt();
    if (!affinity.sameRole() && !affinity.relatedRole()) {
      loss *=
          small.usedBy.size() > 1
              ? Math.max(costOfSharing(small), costOfSharing(large))
              : costOfSharing(large);
      loss *=
          small.usedBy.size() > 1 && (small.role == Role.STORAGE || small.role == Role.MODEL)
              ? Weights.DATA_WITH_USER
              : 1;
      loss *=
          1
              + Weights.DILUTION
                  * (1 - large.namedShare() / (large.notableShare + small.notableShare));
      loss *= large.role == Role.INTEGRATIONS ? Weights.STRANGER_AMONG_INTEGRATIONS : 1;
      loss *=
          small.isMinor && small.usedBy.isEmpty() && large.usedBy.size() > 1
              ? Weights.LAUNCHER_BELOW_THE_TOP
              : 1;
      loss *=
          small.usedBy.isEmpty() || small.usedBy.containsKey(large) || affinity.sameWord()
              ? 1
              : Weights.NOT_ITS_USER;
      loss *= 1 + Weights.NEW_ARROWS * small.tiesUnknownTo(large);
      loss *= small.isProgram && large.isProgram ? Weights.OTHER_PROGRAM : 1;
      loss *=
          small.platform.equals(large.platform) || (small.isProgram && large.isProgram)
              ? 1
              : Weights.OTHER_PLATFORM;
    }
    // However small a part is, it does not run in the browser.
    loss +=
        (small.role == Role.FRONT_END) == (large.role == Role.FRONT_END) || small.isProgram
            ? 0
            : Weights.ACROSS_THE_BROWSER;
    double change =
        costOfDomain(large, small.share + large.share)
            - costOfDomain(large, large.share)
            - costOfDomain(small, small.share);
    return new Merge(small, large, affinity, loss, loss + change);
  }

  private static double costOfSharing(Group group) {
    if (group.role != Role.SHARED) {
      return group.role == Role.CONFIGURATION && !group.isMinor ? Weights.SHARED_WITH_USER : 1;
    }
    boolean isUnnamed =
        group.members.size() == 1
            && group.lead.words.stream().noneMatch(word -> Role.namedBy(word) == Role.SHARED);
    return isUnnamed ? Weights.WIDELY_USED_WITH_USER : Weights.SHARED_WITH_USER;
  }

  private static double costOfDomain(Group group, double share) {
    // However many integrations there are, they are one idea.
    double size =
        group.role == Role.INTEGRATIONS
            ? 0
            : Weights.IMBALANCE * share * share
                + Weights.OVERSIZE * Math.max(0, share - Weights.LARGEST_SHARE);

    return Weights.DOMAIN
        + size
        + (group.isNamedAfterAFile ? Weights.NAMED_AFTER_A_FILE : 0)
        + (hasPoorName(group) ? Weights.POOR_NAME * share : 0);
  }

  private static boolean hasPoorName(Group group) {
    Part lead = group.lead;
    Part parent = lead.parent();
    boolean isLayerOfAFeature =
        parent != null
            && parent.kind == Part.Kind.PACKAGE
            && CommonWords.LAYERS.contains(lead.lastWord());
    boolean isVague =
        !lead.words.isEmpty()
            && CommonWords.VAGUE.containsAll(lead.words)
            && !lead.words.equals(List.of("core"));
    boolean isSecondCore =
        lead.isCore()
            && parent != null
            && parent.children().stream()
                .filter(Part::isCore)
                .findFirst()
                .filter(lead::equals)
                .isEmpty();
    return group.isMinor
        || isSecondCore
        || isLayerOfAFeature
        || (isVague && group.role == Role.NONE);
  }
}
