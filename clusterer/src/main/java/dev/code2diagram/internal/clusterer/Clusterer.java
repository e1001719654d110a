package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.clusterer.candidates.ConsensusMerger;
import dev.code2diagram.internal.clusterer.candidates.DomainCandidate;
import dev.code2diagram.internal.clusterer.candidates.FalseCycleRemover;
import dev.code2diagram.internal.clusterer.candidates.FrontEndDetector;
import dev.code2diagram.internal.clusterer.candidates.InitialClusters;
import dev.code2diagram.internal.clusterer.candidates.LayerRegrouper;
import dev.code2diagram.internal.clusterer.candidates.SharedCodeGrouper;
import dev.code2diagram.internal.clusterer.graph.TypeCluster;
import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.naming.DomainNamer;
import dev.code2diagram.internal.clusterer.signals.ModulePackageTree;
import dev.code2diagram.internal.clusterer.stability.DomainAssignment;
import dev.code2diagram.internal.clusterer.stability.DomainExplanation;
import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.GroupBy;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.SpellingSuggestions;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Groups the types of a codebase into domains. It sets the front end aside, splits the tree of
 * modules and packages into clusters, merges those into a few domains and names them. Then it
 * applies the user's pins and the previous run's domains.
 */
public final class Clusterer {
  private static final List<DomainColour> COLOURS = List.of(DomainColour.values());

  private Clusterer() {}

  /**
   * The outcome of clustering.
   *
   * @param codebase the codebase with its domains and cycles. Every production type is in exactly
   *     one domain, and other types are in none.
   * @param keptPrevious whether the domains of the previous run were kept
   * @param drift the fraction of the types that grouping from scratch would put in another domain
   */
  public record Result(
      Codebase codebase, boolean keptPrevious, double drift, List<Diagnostic> warnings) {}

  public static Result cluster(Codebase codebase, ClusteringOptions options) {
    GroupBy groupBy = options.grouping().by();
    int wanted = options.grouping().count();
    List<CodeType> types = inScope(codebase);
    Set<String> frontEnd =
        groupBy == GroupBy.MODULE || wanted == 1
            ? Set.of()
            : FrontEndDetector.modules(codebase, types);
    List<TypeNode> backEndNodes =
        ModulePackageTree.of(codebase, ofModules(types, frontEnd, false), groupBy, 0);
    TypeGraph graph;
    List<DomainCandidate> candidates;
    if (frontEnd.isEmpty()) {
      graph = TypeGraph.of(codebase, backEndNodes, wanted, 0);
      candidates = findCandidates(graph, groupBy);
    } else {
      List<TypeNode> frontEndNodes =
          ModulePackageTree.of(
              codebase, ofModules(types, frontEnd, true), GroupBy.MODULE, backEndNodes.size());
      graph =
          TypeGraph.of(
              codebase,
              Stream.concat(backEndNodes.stream(), frontEndNodes.stream()).toList(),
              wanted,
              0);
      candidates =
          new ArrayList<>(
              FrontEndDetector.candidates(frontEndNodes, backEndNodes, graph.maxDomains));
      candidates.addAll(
          findCandidates(TypeGraph.of(codebase, backEndNodes, wanted, candidates.size()), groupBy));
    }
    List<Domain> named = named(new DomainNamer(codebase, graph).of(candidates));
    var assignment =
        new DomainAssignment(
            graph, candidates, named, options.grouping(), options.pins(), options.previous());
    var explanation = new DomainExplanation(candidates, assignment);
    List<Domain> domains =
        new DomainAssembler(codebase, graph, frontEnd, options.pins()).of(assignment, explanation);
    Codebase grouped =
        codebase.withDomains(
            options.grouping(),
            domains,
            graph.nodes.stream()
                .collect(Collectors.toMap(node -> node.type().id(), assignment::domainOf)));
    List<Diagnostic> warnings = new ArrayList<>(assignment.warnings());
    warnings.addAll(unknownIdWarnings(options.pins(), domains));
    return new Result(
        grouped.withCycles(CycleFinder.of(grouped)),
        assignment.keepsPrevious,
        explanation.drift(),
        warnings);
  }

  /** Returns a warning for each pin that selects no types and does not refer to a domain either. */
  private static List<Diagnostic> unknownIdWarnings(List<PinnedDomain> pins, List<Domain> domains) {
    List<String> ids = domains.stream().map(Domain::id).toList();
    List<Diagnostic> warnings = new ArrayList<>();
    for (PinnedDomain pin : pins) {
      if (pin.members().isEmpty() && !ids.contains(pin.id())) {
        String message =
            "'"
                + pin.id()
                + "' lists no modules, packages or types, and is not the id of a domain ("
                + String.join(", ", ids)
                + ")"
                + SpellingSuggestions.hint(pin.id(), ids);
        warnings.add(Diagnostic.warning(pin.file(), pin.line(), message));
      }
    }
    return warnings;
  }

  private static List<DomainCandidate> findCandidates(TypeGraph graph, GroupBy groupBy) {
    List<TypeCluster> clusters =
        LayerRegrouper.regroup(InitialClusters.of(graph, groupBy), graph, groupBy);
    clusters = groupBy == GroupBy.AUTO ? FalseCycleRemover.split(clusters, graph) : clusters;
    return FalseCycleRemover.move(
        ConsensusMerger.merge(SharedCodeGrouper.gather(clusters, graph), graph), graph);
  }

  private static List<CodeType> ofModules(
      List<CodeType> types, Set<String> modules, boolean inside) {
    return types.stream().filter(type -> modules.contains(type.module()) == inside).toList();
  }

  private static List<CodeType> inScope(Codebase codebase) {
    List<CodeType> all = codebase.types().stream().filter(CodeType::topLevel).toList();
    List<CodeType> production =
        all.stream().filter(type -> type.role() == SourceRole.PRODUCTION).toList();
    // A repository without production code, such as a set of examples, is drawn whole.
    return production.isEmpty() ? all : production;
  }

  private static List<Domain> named(List<String> names) {
    List<Domain> domains = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (String name : names) {

      domains.add(
          new Domain(
              Words.unique(Domain.idFor(name), ids),
              name,
              COLOURS.get(domains.size() % COLOURS.size()),
              "",
              List.of()));
    }
    return domains;
  }
}
