package dev.code2diagram.internal.clusterer;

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
 * The recipe, top to bottom: scope, front end, one tree, units, features, foundation, merging,
 * names, pins.
 */
public final class Clusterer {
  private static final List<DomainColour> ACCENTS = List.of(DomainColour.values());

  private Clusterer() {}

  /**
   * A codebase with domains and cycles. Every production type is in exactly one domain; other types
   * are in none.
   *
   * @param keptPrevious whether it started from the earlier result
   * @param drift the share of the types that a fresh grouping would move
   */
  public record Result(
      Codebase codebase, boolean keptPrevious, double drift, List<Diagnostic> warnings) {}

  public static Result cluster(Codebase codebase, ClusteringOptions guidance) {
    GroupBy groupBy = guidance.grouping().by();
    int wanted = guidance.grouping().count();
    List<CodeType> types = inScope(codebase);
    Set<String> frontEnd =
        groupBy == GroupBy.MODULE || wanted == 1
            ? Set.of()
            : FrontEndDetector.modules(codebase, types);
    List<TypeNode> back =
        ModulePackageTree.of(codebase, ofModules(types, frontEnd, false), groupBy, 0);
    TypeGraph graph;
    List<DomainCandidate> groups;
    if (frontEnd.isEmpty()) {
      graph = TypeGraph.of(codebase, back, wanted, 0);
      groups = group(graph, groupBy);
    } else {
      List<TypeNode> front =
          ModulePackageTree.of(
              codebase, ofModules(types, frontEnd, true), GroupBy.MODULE, back.size());
      graph =
          TypeGraph.of(codebase, Stream.concat(back.stream(), front.stream()).toList(), wanted, 0);
      groups = new ArrayList<>(FrontEndDetector.groups(front, back, graph.most));
      groups.addAll(group(TypeGraph.of(codebase, back, wanted, groups.size()), groupBy));
    }
    var placement =
        new DomainAssignment(
            graph, groups, named(new DomainNamer(codebase, graph).of(groups)), guidance);
    var explanation = new DomainExplanation(groups, placement);
    List<Domain> domains =
        new DomainAssembler(codebase, graph, frontEnd, guidance.pins()).of(placement, explanation);
    Codebase grouped =
        codebase.withDomains(
            guidance.grouping(),
            domains,
            graph.items.stream()
                .collect(Collectors.toMap(item -> item.type().id(), placement::domainOf)));
    List<Diagnostic> warnings = new ArrayList<>(placement.selection.warnings);
    List<String> ids = domains.stream().map(Domain::id).toList();
    guidance.pins().stream()
        .filter(pin -> pin.members().isEmpty() && !ids.contains(pin.id()))
        .forEach(
            pin ->
                warnings.add(
                    Diagnostic.warning(
                        pin.file(),
                        pin.line(),
                        "'"
                            + pin.id()
                            + "' lists no modules, packages or types, and is not the id of a domain ("
                            + String.join(", ", ids)
                            + ")"
                            + SpellingSuggestions.hint(pin.id(), ids))));
    return new Result(
        grouped.withCycles(CycleFinder.of(grouped)),
        placement.keepsPrevious,
        explanation.drift(),
        warnings);
  }

  private static List<DomainCandidate> group(TypeGraph graph, GroupBy groupBy) {
    List<TypeCluster> units =
        LayerRegrouper.regroup(InitialClusters.of(graph, groupBy), graph, groupBy);
    units = groupBy == GroupBy.AUTO ? FalseCycleRemover.split(units, graph) : units;
    return FalseCycleRemover.move(
        ConsensusMerger.merge(SharedCodeGrouper.gather(units, graph), graph), graph);
  }

  private static List<CodeType> ofModules(
      List<CodeType> types, Set<String> modules, boolean inside) {
    return types.stream().filter(type -> modules.contains(type.module()) == inside).toList();
  }

  private static List<CodeType> inScope(Codebase codebase) {
    List<CodeType> all = codebase.types().stream().filter(CodeType::topLevel).toList();
    List<CodeType> production =
        all.stream().filter(type -> type.role() == SourceRole.PRODUCTION).toList();
    // Someone who points us at nothing but examples wants to see the examples.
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
              ACCENTS.get(domains.size() % ACCENTS.size()),
              "",
              List.of()));
    }
    return domains;
  }
}
