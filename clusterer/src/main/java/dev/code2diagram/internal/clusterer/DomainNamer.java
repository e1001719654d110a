package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names groups in their authors' own words. */
final class DomainNamer {
  private static final double SECOND_SHARE = 0.2;

  private final CapitalisationRestorer spelling;
  private final String project;
  private final ClusterNamer units;

  DomainNamer(Codebase codebase, TypeGraph graph) {
    this.spelling =
        new CapitalisationRestorer(
            Stream.of(
                    // The name of a file is no more spelled out than that of its folder.
                    codebase.types().stream()
                        .filter(
                            type ->
                                type.kind() != TypeKind.FILE
                                    || !type.language().isOrganisedInFiles())
                        .map(CodeType::name),
                    codebase.modules().stream()
                        .map(BuildModule::title)
                        .filter(title -> title.contains(" ")),
                    codebase.definitions().stream()
                        .map(ReadmeDescription::term)
                        .filter(term -> term.contains(" ")))
                .flatMap(Function.identity())
                .toList(),
            codebase.name());
    this.project = codebase.name();
    this.units = new ClusterNamer(spelling, project, graph);
  }

  /** Distinct names, in the order of the groups. */
  List<String> of(List<DomainCandidate> groups) {
    if (groups.size() == 1
        && (groups.get(0).lead().path().isEmpty() || groups.get(0).units().size() > 2)) {
      return List.of(English.capitalized(project));
    }
    List<String> plain = new ArrayList<>(groups.stream().map(this::name).toList());
    List<DomainCandidate> frontEnds =
        groups.stream().filter(group -> group.kind() == DomainCandidate.Kind.FRONT_END).toList();
    if (frontEnds.size() == 1) {
      int at = groups.indexOf(frontEnds.get(0));
      plain.remove(at);
      // A server may have a "frontend" package of its own.
      plain.add(at, plain.contains("Frontend") ? "Browser Client" : "Front End");
    }
    List<String> names = new ArrayList<>();
    for (int at = 0; at < groups.size(); at++) {
      TypeCluster lead = groups.get(at).lead();
      String name = plain.get(at);
      if (Collections.frequency(plain, name) > 1 && lead.path().size() > 1) {
        name = spelling.of(lead.path().get(lead.path().size() - 2)) + " " + name;
      }
      for (Iterator<TypeNode> items = ClusterNamer.bySize(lead.items()).iterator();
          names.contains(name); ) {
        name =
            plain.get(at)
                + " ("
                + (items.hasNext() ? items.next().type().name() : lead.items().get(0).type().id())
                + ")";
      }
      names.add(name);
    }
    return names;
  }

  private String name(DomainCandidate group) {
    List<TypeCluster> telling =
        group.units().stream()
            .filter(
                unit ->
                    (!unit.isLauncher() || unit.equals(group.lead()))
                        && (unit.path().isEmpty() || !CommonWords.VAGUE.containsAll(unit.words())))
            .toList();
    if (group.foundation()) {
      return telling.contains(group.lead())
              && group.lead().weight() >= TypeGraph.LARGEST_SHARE * group.weight()
          ? units.name(group.lead())
          : "Foundation";
    }
    Optional<String> family = sharedLastWord(group);
    if (family.isPresent()) {
      return English.plural(spelling.of(family.get()));
    }
    if (group.units().size() > 2
        && group.units().stream().allMatch(TypeCluster::isSupportingService)) {
      return "Supporting Services";
    }
    if (group.lead().weight() < SECOND_SHARE * group.weight()
        && telling.stream().anyMatch(unit -> unit.path().isEmpty())) {
      // No two of the many packages around the root would do the others justice.
      return "Core Framework";
    }
    // A real word of the authors' beats one mined for a somewhat larger vague unit.
    TypeCluster lead =
        !telling.isEmpty() && telling.get(0).weight() >= 0.75 * group.lead().weight()
            ? telling.get(0)
            : group.lead();
    String first =
        lead.kind() == TypeCluster.Kind.FILE ? units.inItsFolder(lead) : units.name(lead);
    return telling.stream()
        .filter(
            unit ->
                !unit.equals(lead)
                    && !(unit.isSatellite() && unit.path().size() == 1)
                    && unit.weight()
                        >= Math.min(SECOND_SHARE * group.weight(), 0.75 * lead.weight())
                    && (unit.kind() != TypeCluster.Kind.DETAIL
                        || lead.kind() == TypeCluster.Kind.DETAIL))
        .findFirst()
        .map(second -> ClusterNamer.pair(first, units.name(second)))
        .orElse(first);
  }

  /** The "server" of config-server, admin-server and discovery-server. */
  private static Optional<String> sharedLastWord(DomainCandidate group) {
    Set<String> suffixes =
        group.units().stream().map(TypeCluster::suffix).collect(Collectors.toSet());
    return group.units().size() > 2 && suffixes.size() == 1
        ? suffixes.stream()
            .filter(word -> word.matches("\\p{L}+") && !CommonWords.VAGUE.contains(word))
            .findFirst()
        : Optional.empty();
  }
}
