package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.guide.Coupling;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.FlowOrder;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The dependency matrix with a page of evidence for each cell, and coupling. */
final class StructurePages {
  private static final int MOST_USES = 500;
  private static final int MOST_PACKAGES = 25;

  private StructurePages() {}

  static List<Page> pages(Materials site) {
    List<Page> pages = new ArrayList<>();
    List<Domain> domains = site.codebase().domains();
    for (Domain from : domains) {
      for (Domain to : site.guide().neighbours(from, other -> site.atlas().uses(from, other))) {
        pages.add(
            Page.below(
                    Links.STRUCTURE,
                    "What " + from.name() + " uses of " + to.name(),
                    Links.evidence(from, to),
                    "evidence",
                    () -> evidence(site, from, to))
                .in(from));
      }
    }
    boolean hasMatrix = !pages.isEmpty();
    SortedMap<String, Coupling> packages = Coupling.by(site.atlas(), CodeType::packageName);
    if (hasMatrix || !packages.isEmpty()) {
      pages.add(
          Page.listed(
              "Structure",
              "Dependencies",
              Links.STRUCTURE,
              "structure",
              () -> structure(site, hasMatrix, packages)));
    }
    return pages;
  }

  private static Data structure(
      Materials site, boolean hasMatrix, SortedMap<String, Coupling> packages) {
    Atlas atlas = site.atlas();
    List<Domain> domains = inFlowOrder(atlas);
    SortedMap<String, Coupling> byDomain = Coupling.by(atlas, type -> atlas.domainOf(type).id());
    int most =
        domains.stream()
            .flatMap(
                from ->
                    domains.stream()
                        .filter(to -> !to.equals(from))
                        .map(to -> atlas.uses(from, to).size()))
            .max(Integer::compare)
            .orElse(1);
    return new Data()
        .with("hasCycles", !site.codebase().cycles().isEmpty())
        .withEach(
            "matrix",
            hasMatrix ? domains : List.of(),
            from ->
                Data.of(from)
                    .withEach(
                        "cells",
                        domains,
                        to -> {
                          int count = from.equals(to) ? 0 : atlas.uses(from, to).size();
                          return new Data()
                              .with("count", count == 0 ? "" : Prose.number(count))
                              .with("self", from.equals(to))
                              .with(
                                  "against",
                                  count > 0 && domains.indexOf(to) < domains.indexOf(from))
                              .with(
                                  "heat",
                                  Math.round(100 * Math.sqrt((double) count / Math.max(1, most))))
                              .with("label", from.name() + " uses " + to.name())
                              .with("evidence", Links.evidence(from, to));
                        }))
        .withEach(
            "domains",
            domains.stream().filter(domain -> byDomain.containsKey(domain.id())).toList(),
            domain -> coupling(Data.of(domain), Objects.requireNonNull(byDomain.get(domain.id()))))
        .withFirst(
            "packages",
            packages.entrySet().stream()
                .sorted(
                    Comparator.comparingInt(
                        own -> -own.getValue().incoming() - own.getValue().outgoing()))
                .toList(),
            MOST_PACKAGES,
            own ->
                coupling(
                    Data.link(
                            PackagePages.title(own.getKey()),
                            atlas.catalogue().linkToPackage(own.getKey()))
                        .with("accent", ""),
                    own.getValue()));
  }

  /** Users before what they use, so that cycles show below the diagonal. */
  private static List<Domain> inFlowOrder(Atlas atlas) {
    List<Domain> domains = atlas.codebase().domains();
    int[] places =
        FlowOrder.places(
            domains.size(),
            IntStream.range(0, domains.size())
                .boxed()
                .flatMap(
                    from ->
                        IntStream.range(0, domains.size())
                            .filter(to -> to != from)
                            .mapToObj(
                                to ->
                                    new FlowOrder.Edge(
                                        from,
                                        to,
                                        atlas.uses(domains.get(from), domains.get(to)).size())))
                .filter(edge -> edge.weight() > 0)
                .toList());
    return domains.stream()
        .sorted(Comparator.comparingInt(domain -> places[domains.indexOf(domain)]))
        .toList();
  }

  private static Data coupling(Data part, Coupling coupling) {
    return part.with("incoming", Prose.number(coupling.incoming()))
        .with("outgoing", Prose.number(coupling.outgoing()))
        .with("share", Prose.percent(coupling.instability()));
  }

  private static Data evidence(Materials site, Domain from, Domain to) {
    List<Use> uses = site.atlas().uses(from, to);
    List<List<Use>> byUsed =
        uses.stream()
            .collect(Collectors.groupingBy(use -> use.to().id(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(same -> -same.size()))
            .toList();
    int each = Math.max(2, MOST_USES / byUsed.size());
    return new Data()
        .with("from", Data.of(from))
        .with("to", Data.of(to))
        .with("count", Prose.count(uses.size(), "dependency"))
        .with(
            "users",
            Prose.count(uses.stream().map(use -> use.from().id()).distinct().count(), "type"))
        .with("used", Prose.count(byUsed.size(), "type"))
        .with("reverse", site.atlas().uses(to, from).isEmpty() ? "" : Links.evidence(to, from))
        .withFirst(
            "targets",
            byUsed,
            MOST_USES / 2,
            same ->
                site.mention(same.get(0).to().id())
                    .withFirst(
                        "uses",
                        same,
                        uses.size() <= MOST_USES ? MOST_USES : each,
                        use ->
                            site.mention(use.from().id())
                                .with(
                                    "kinds",
                                    use.evidence().kinds().stream()
                                        .map(Prose::word)
                                        .collect(Collectors.joining(", ")))
                                .with(
                                    "at",
                                    site.place(use.evidence().file(), use.evidence().line()))));
  }
}
