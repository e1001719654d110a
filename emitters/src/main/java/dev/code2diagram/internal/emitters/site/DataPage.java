package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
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

  static List<SitePage> pages(PageContext site) {
    TemplateData data =
        new TemplateData()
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
            SitePage.listed(
                "Reference",
                entities.isEmpty() && Boolean.FALSE.equals(data.get("hasDataFlows"))
                    ? "States"
                    : "Data",
                OutputPaths.DATA,
                "data",
                () -> {
                  Set<String> anchors = new HashSet<>();
                  return data.with(
                          "count",
                          entities.isEmpty() ? "" : English.count(entities.size(), "table"))
                      .withEach(
                          "tables",
                          entities,
                          entity ->
                              row(site, entity)
                                  .with(
                                      "anchor",
                                      Words.unique(
                                          OutputPaths.anchorOf(OutputPaths.table(entity.table())),
                                          anchors))
                                  .with(
                                      "columns",
                                      entities.size() > MOST_DETAILED
                                          ? ""
                                          : English.list(
                                              entity.columns().stream()
                                                  .map(Entity.Column::name)
                                                  .toList(),
                                              MOST_COLUMNS)));
                }));
  }

  /** For the template {@code table-table}. */
  static TemplateData row(PageContext site, Entity entity) {
    return new TemplateData()
        .with("anchor", "")
        .with("table", entity.table())
        .with(
            "columns", English.list(entity.columns().stream().map(Entity.Column::name).toList(), 6))
        .withEach("mapped", Stream.ofNullable(entity.type()).toList(), site::mention)
        .withFirst("repositories", site.guide().waysTo(entity), 3, site::mention)
        .with("at", site.place(entity.file(), entity.line()));
  }

  private static List<TemplateData> diagrams(PageContext site, Diagram.Kind kind) {
    return site.gallery().where(diagram -> diagram.kind() == kind, MOST_DIAGRAMS, "../");
  }
}
