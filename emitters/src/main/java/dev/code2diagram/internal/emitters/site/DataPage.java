package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tables, states, and who reads and writes what. */
final class DataPage {
  private static final int MOST_DIAGRAMS = 14;
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_DETAILED = 400;

  private DataPage() {}

  static List<Page> pages(Materials site) {
    Data data =
        new Data()
            .withList("entityDiagrams", diagrams(site, Diagram.Kind.ENTITIES))
            .withList("dataFlows", diagrams(site, Diagram.Kind.DATA_FLOW))
            .withList("stateDiagrams", diagrams(site, Diagram.Kind.STATES));
    List<Entity> entities = site.behaviour().entities();
    boolean hasDiagrams =
        Stream.of("hasDataFlows", "hasStateDiagrams")
            .anyMatch(name -> Boolean.TRUE.equals(data.get(name)));
    return entities.isEmpty() && !hasDiagrams
        ? List.of()
        : List.of(
            Page.listed(
                "Reference",
                entities.isEmpty() && Boolean.FALSE.equals(data.get("hasDataFlows"))
                    ? "States"
                    : "Data",
                Links.DATA,
                "data",
                () -> {
                  Set<String> anchors = new HashSet<>();
                  return data.with(
                          "count", entities.isEmpty() ? "" : Prose.count(entities.size(), "table"))
                      .withEach(
                          "tables",
                          entities,
                          entity ->
                              row(site, entity)
                                  .with(
                                      "anchor",
                                      Words.unique(
                                          Links.anchorOf(Links.table(entity.table())), anchors))
                                  .with(
                                      "columns",
                                      entities.size() > MOST_DETAILED
                                          ? ""
                                          : Prose.list(
                                              entity.columns().stream()
                                                  .map(Entity.Column::name)
                                                  .toList(),
                                              MOST_COLUMNS)));
                }));
  }

  /** For the template {@code table-table}. */
  static Data row(Materials site, Entity entity) {
    return new Data()
        .with("anchor", "")
        .with("table", entity.table())
        .with("columns", Prose.list(entity.columns().stream().map(Entity.Column::name).toList(), 6))
        .withEach("mapped", Stream.ofNullable(entity.type()).toList(), site::mention)
        .withFirst("repositories", site.guide().waysTo(entity), 3, site::mention)
        .with("at", site.place(entity.file(), entity.line()));
  }

  private static List<Data> diagrams(Materials site, Diagram.Kind kind) {
    return site.gallery().where(diagram -> diagram.kind() == kind, MOST_DIAGRAMS, "../");
  }
}
