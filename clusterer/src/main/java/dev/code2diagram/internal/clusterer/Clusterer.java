package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.grouping.DomainLimits;
import dev.code2diagram.internal.clusterer.grouping.GroupingSearch;
import dev.code2diagram.internal.clusterer.grouping.Role;
import dev.code2diagram.internal.clusterer.naming.DomainNamer;
import dev.code2diagram.internal.clusterer.stability.DomainAssignment;
import dev.code2diagram.internal.clusterer.stability.DomainExplanation;
import dev.code2diagram.internal.clusterer.stability.PinnedDomain;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.PreviousDomains;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.SpellingSuggestions;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Groups the types of a codebase into domains. It builds the tree of the authors' parts, finds the
 * cheapest way to cut and merge them into a few domains, and names those. Then it applies the
 * user's pins and the previous run's domains.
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
   * @param guessed the ids of the types that lie outside all pins, where nearly all code is pinned
   */
  public record Result(
      Codebase codebase,
      boolean keptPrevious,
      double drift,
      Set<String> guessed,
      List<Diagnostic> warnings) {}

  public static Result cluster(Codebase codebase, ClusteringOptions options) {
    var graph = new TypeGraph(codebase);
    // A nested type counts for half.
    long types =
        codebase.types().stream().filter(type -> type.role() == SourceRole.PRODUCTION).count();
    DomainLimits limits =
        DomainLimits.of(
            options.grouping(), (Math.max(types, graph.nodes.size()) + graph.nodes.size()) / 2);
    List<DomainCandidate> candidates =
        GroupingSearch.run(codebase, graph, options.grouping().by(), limits);
    var namer = new DomainNamer(codebase);
    List<Domain> named = named(candidates, namer.of(candidates));
    PreviousDomains previous =
        options.previous().grouping().equals(options.grouping())
            ? options.previous()
            : PreviousDomains.NONE;
    var assignment =
        new DomainAssignment(graph, candidates, named, options.pins(), previous, limits.most());
    var explanation = new DomainExplanation(candidates, assignment);
    List<Domain> domains =
        new DomainAssembler(codebase, graph, namer, options.pins()).of(assignment, explanation);
    Codebase grouped =
        codebase.withDomains(
            options.grouping(),
            domains,
            graph.nodes.stream()
                .collect(Collectors.toMap(node -> node.type().id(), assignment::domainOf)));
    List<Diagnostic> warnings = new ArrayList<>(assignment.warnings());
    warnings.addAll(unknownIdWarnings(options.pins(), domains));
    List<Cycle> cycles =
        CycleFinder.of(grouped, new DeclaredBoundaries(candidates, assignment), assignment.guessed);
    return new Result(
        grouped.withCycles(cycles),
        assignment.keepsPrevious,
        explanation.drift(),
        assignment.guessed,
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

  /** Shared code and the front end have fixed ids, so that a configuration can rely on them. */
  private static List<Domain> named(List<DomainCandidate> candidates, List<String> names) {
    List<Domain> domains = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (int at = 0; at < names.size(); at++) {
      Role role = candidates.get(at).role();
      boolean hasFixedId = names.size() > 1 && (role == Role.SHARED || role == Role.FRONT_END);
      String id = Words.unique(Domain.idFor(hasFixedId ? role.title : names.get(at)), ids);
      domains.add(new Domain(id, names.get(at), COLOURS.get(at % COLOURS.size()), "", List.of()));
    }
    return domains;
  }
}
