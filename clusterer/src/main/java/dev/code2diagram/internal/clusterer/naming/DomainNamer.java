package dev.code2diagram.internal.clusterer.naming;

import dev.code2diagram.internal.clusterer.candidates.DomainCandidate;
import dev.code2diagram.internal.clusterer.graph.CommonWords;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses a distinct name for each domain, using words from the repository's own modules, packages
 * and classes.
 */
public final class DomainNamer {

  /** A cluster with this fraction of a domain is large enough to appear in the domain's name. */
  private static final double MIN_SHARE_TO_BE_NAMED = 0.2;

  /** A cluster with this fraction of the weight of the leading cluster counts as about as large. */
  private static final double COMPARABLE_SIZE = 0.75;

  private final CapitalisationRestorer capitalisation;
  private final String project;
  private final ClusterNamer clusterNamer;

  public DomainNamer(Codebase codebase, TypeGraph graph) {
    this.capitalisation = new CapitalisationRestorer(spelledOutNames(codebase), codebase.name());
    this.project = codebase.name();
    this.clusterNamer = new ClusterNamer(capitalisation, project, graph);
  }

  /** Returns the names that show how the authors break and capitalise words. */
  private static List<String> spelledOutNames(Codebase codebase) {
    List<String> names = new ArrayList<>();
    for (CodeType type : codebase.types()) {
      // File names are left out, since they show word breaks no better than folder names do.
      if (type.kind() != TypeKind.FILE || !type.language().isOrganisedInFiles()) {
        names.add(type.name());
      }
    }
    Stream.concat(
            codebase.modules().stream().map(BuildModule::title),
            codebase.definitions().stream().map(ReadmeDescription::term))
        .filter(name -> name.contains(" "))
        .forEach(names::add);
    return names;
  }

  /** Returns a distinct name for each candidate, in the order of the candidates. */
  public List<String> of(List<DomainCandidate> candidates) {
    if (candidates.size() == 1
        && (candidates.get(0).lead().path().isEmpty() || candidates.get(0).clusters().size() > 2)) {
      return List.of(English.capitalized(project));
    }
    List<String> baseNames = new ArrayList<>(candidates.stream().map(this::name).toList());
    List<DomainCandidate> frontEnds =
        candidates.stream()
            .filter(candidate -> candidate.kind() == DomainCandidate.Kind.FRONT_END)
            .toList();
    if (frontEnds.size() == 1) {
      int at = candidates.indexOf(frontEnds.get(0));
      baseNames.remove(at);
      // The back end may have a "frontend" package of its own.
      baseNames.add(at, baseNames.contains("Frontend") ? "Browser Client" : "Front End");
    }
    List<String> names = new ArrayList<>();
    for (int at = 0; at < candidates.size(); at++) {
      TypeCluster lead = candidates.get(at).lead();
      String name = baseNames.get(at);
      if (Collections.frequency(baseNames, name) > 1 && lead.path().size() > 1) {
        name = capitalisation.of(lead.path().get(lead.path().size() - 2)) + " " + name;
      }
      for (Iterator<TypeNode> nodes = ClusterNamer.bySize(lead.nodes()).iterator();
          names.contains(name); ) {
        name =
            baseNames.get(at)
                + " ("
                + (nodes.hasNext() ? nodes.next().type().name() : lead.nodes().get(0).type().id())
                + ")";
      }
      names.add(name);
    }
    return names;
  }

  private String name(DomainCandidate candidate) {
    List<TypeCluster> wellNamed =
        candidate.clusters().stream()
            .filter(cluster -> !cluster.isLauncher() || cluster.equals(candidate.lead()))
            .filter(
                cluster ->
                    cluster.path().isEmpty() || !CommonWords.VAGUE.containsAll(cluster.words()))
            .toList();
    if (candidate.isFoundation()) {
      return wellNamed.contains(candidate.lead())
              && candidate.lead().weight() >= TypeGraph.MAX_DOMAIN_SHARE * candidate.weight()
          ? clusterNamer.name(candidate.lead())
          : "Foundation";
    }
    Optional<String> family = sharedLastWord(candidate);
    if (family.isPresent()) {
      return English.plural(capitalisation.of(family.get()));
    }
    if (candidate.clusters().size() > 2
        && candidate.clusters().stream().allMatch(TypeCluster::isSupportingService)) {
      return "Supporting Services";
    }
    if (candidate.lead().weight() < MIN_SHARE_TO_BE_NAMED * candidate.weight()
        && wellNamed.stream().anyMatch(cluster -> cluster.path().isEmpty())) {
      // The root package is merged with many small ones, and no two names would represent them all.
      return "Core Framework";
    }
    // A name that the authors chose is better than one derived for a slightly larger but vague
    // cluster.
    TypeCluster lead =
        !wellNamed.isEmpty()
                && wellNamed.get(0).weight() >= COMPARABLE_SIZE * candidate.lead().weight()
            ? wellNamed.get(0)
            : candidate.lead();
    String first =
        lead.kind() == TypeCluster.Kind.FILE
            ? clusterNamer.inItsFolder(lead)
            : clusterNamer.name(lead);
    double minWeight =
        Math.min(MIN_SHARE_TO_BE_NAMED * candidate.weight(), COMPARABLE_SIZE * lead.weight());
    boolean leadIsDetail = lead.kind() == TypeCluster.Kind.DETAIL;
    return wellNamed.stream()
        .filter(cluster -> !cluster.equals(lead) && cluster.weight() >= minWeight)
        .filter(cluster -> !(cluster.isAddOn() && cluster.path().size() == 1))
        .filter(cluster -> cluster.kind() != TypeCluster.Kind.DETAIL || leadIsDetail)
        .findFirst()
        .map(second -> ClusterNamer.pair(first, clusterNamer.name(second)))
        .orElse(first);
  }

  /**
   * Returns the last word that the names of all clusters share, such as "server" for config-server,
   * admin-server and discovery-server.
   */
  private static Optional<String> sharedLastWord(DomainCandidate candidate) {
    Set<String> suffixes =
        candidate.clusters().stream().map(TypeCluster::suffix).collect(Collectors.toSet());
    return candidate.clusters().size() > 2 && suffixes.size() == 1
        ? suffixes.stream()
            .filter(word -> word.matches("\\p{L}+") && !CommonWords.VAGUE.contains(word))
            .findFirst()
        : Optional.empty();
  }
}
