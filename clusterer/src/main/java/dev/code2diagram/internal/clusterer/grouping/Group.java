package dev.code2diagram.internal.clusterer.grouping;

import dev.code2diagram.internal.clusterer.parts.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A domain candidate while merging goes on, with the totals that its costs are computed from. */
final class Group {
  final List<DomainCandidate.Member> members = new ArrayList<>();

  /** The weight of the dependencies on each other group, and of those from each. */
  final Map<Group, Double> uses = new LinkedHashMap<>();

  final Map<Group, Double> usedBy = new LinkedHashMap<>();

  /** The groups that lie below this one, because its code depends on theirs. */
  final Set<Group> below = new LinkedHashSet<>();

  final Part lead;
  final String platform;
  final boolean hasEntities;
  final boolean isNamedAfterAFile;
  boolean isMinor;
  double share;

  /** The share that a reader would look for, in which minor parts count little. */
  double notableShare;

  TermVector terms;
  Role role = Role.NONE;
  boolean isProgram;

  private final Map<Role, Double> sharesOfRoles = new EnumMap<>(Role.class);

  Group(Part part, TermVector terms) {
    this.lead = part;
    this.share = part.share;
    this.terms = terms;
    this.hasEntities = part.hasEntities();
    this.isNamedAfterAFile =
        part.kind == Part.Kind.WORD
            && part.nodes.stream().map(node -> node.type().file()).distinct().count() == 1;
    this.platform = part.nodes.get(0).type().language().platform();
  }

  /** Gives the group its first member, once the part's role is known. */
  void start(Role partsRole, boolean holdsProgram) {
    role = partsRole;
    isProgram = holdsProgram;
    members.add(new DomainCandidate.Member(lead, role, ""));
    isMinor = members.get(0).isMinor();
    notableShare = isMinor ? share * Weights.MINOR_PART : share;
    notableShare =
        isProgram ? Math.max(notableShare, Weights.LEAST_SHARE_OF_A_PROGRAM) : notableShare;
    sharesOfRoles.put(role, notableShare);
  }

  void absorb(Group other, String reason) {
    for (DomainCandidate.Member member : other.members) {
      members.add(
          member.reason().isEmpty()
              ? new DomainCandidate.Member(member.part(), member.role(), reason)
              : member);
    }
    share += other.share;
    notableShare += other.notableShare;
    terms = terms.plus(other.terms);
    isProgram |= other.isProgram;
    other.sharesOfRoles.forEach((its, part) -> sharesOfRoles.merge(its, part, Double::sum));
    role = Collections.max(sharesOfRoles.entrySet(), Map.Entry.comparingByValue()).getKey();
    other.uses.forEach(
        (target, weight) -> {
          target.usedBy.remove(other);
          addUse(target, weight, other.below.contains(target));
        });
    other.usedBy.forEach(
        (user, weight) -> {
          user.uses.remove(other);
          user.addUse(this, weight, user.below.remove(other));
        });
  }

  /** Returns the share of the code that the group's name speaks for. */
  double namedShare() {
    return Math.max(
        isMinor ? 0 : lead.share, role == Role.NONE ? 0 : sharesOfRoles.getOrDefault(role, 0.0));
  }

  /** Returns the fraction of this group's neighbours that another has no such tie with. */
  double tiesUnknownTo(Group other) {
    return (countUnknown(usedBy.keySet(), other.usedBy.keySet(), other)
            + countUnknown(below, other.below, other))
        / Math.max(1.0, usedBy.size() + below.size());
  }

  private static int countUnknown(Set<Group> ties, Set<Group> known, Group other) {
    int unknown = 0;
    for (Group tie : ties) {
      unknown += tie.equals(other) || known.contains(tie) ? 0 : 1;
    }
    return unknown;
  }

  void addUse(Group target, double weight, boolean setsDirection) {
    if (!target.equals(this)) {
      uses.merge(target, weight, Double::sum);
      target.usedBy.merge(this, weight, Double::sum);
      if (setsDirection) {
        below.add(target);
      }
    }
  }
}
