package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the page about data: the database tables, the state diagrams, and which code reads and
 * writes what.
 */
final class DataPage {
  private static final int MOST_DIAGRAMS = 14;
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_COLUMNS_IN_BRIEF = 6;
  private static final int MOST_REPOSITORIES = 3;
  private static final int MOST_TABLES_WITH_COLUMNS = 400;

  private DataPage() {}

  static List<SitePage> pages(PageContext site) {
    TemplateData data =
        new TemplateData()
            .withList("incomplete", IncompleteLists.notice(site, Diagnostic.Subject.TABLES))
            .withList("entityDiagrams", diagrams(site, Diagram.Kind.ENTITIES))
            .withList("dataFlows", diagrams(site, Diagram.Kind.DATA_FLOW))
            .withList("stateDiagrams", diagrams(site, Diagram.Kind.STATES));
    List<Entity> entities = site.behaviour().entities();
    boolean hasDiagrams =
        Stream.of("hasDataFlows", "hasStateDiagrams")
            .anyMatch(name -> Boolean.TRUE.equals(data.get(name)));
    boolean mayHaveTables =
        !entities.isEmpty() || IncompleteLists.hasGaps(site, Diagnostic.Subject.TABLES);
    if (!mayHaveTables && !hasDiagrams) {
      return List.of();
    }
    String title =
        !mayHaveTables && Boolean.FALSE.equals(data.get("hasDataFlows")) ? "States" : "Data";
    return List.of(
        SitePage.inMenu(
            "Reference", title, OutputPaths.DATA, "data", () -> withTables(site, data)));
  }

  private static TemplateData withTables(PageContext site, TemplateData page) {
    List<Entity> entities = site.behaviour().entities();
    Set<String> anchors = new HashSet<>();
    return page.withEach(
        "tables",
        entities,
        entity -> {
          String anchor = OutputPaths.anchorOf(OutputPaths.table(entity.table()));
          return row(site, entity)
              .with("anchor", Words.unique(anchor, anchors))
              .with(
                  "columns",
                  entities.size() > MOST_TABLES_WITH_COLUMNS ? "" : columns(entity, MOST_COLUMNS));
        });
  }

  private static String columns(Entity entity, int most) {
    return English.list(entity.columns().stream().map(Entity.Column::name).toList(), most);
  }

  /** Returns one row for the template {@code table-table}, which lists database tables. */
  static TemplateData row(PageContext site, Entity entity) {
    List<String> writers = site.guide().duties.writersOf(entity);
    Set<String> writingTypes = writers.stream().map(Ids::owner).collect(Collectors.toSet());
    return new TemplateData()
        .with("anchor", "")
        .with("table", entity.table())
        .with("columns", columns(entity, MOST_COLUMNS_IN_BRIEF))
        .with(
            "about",
            TemplateData.prose(
                Stream.ofNullable(entity.type())
                    .flatMap(id -> site.index().declared(id).stream())
                    .map(type -> site.guide().descriptions.quote(type).text())
                    .findFirst()
                    .orElse("")))
        .withFirst("writers", writers, MOST_REPOSITORIES, site::named)
        .withEach("mapped", Stream.ofNullable(entity.type()).toList(), site::mention)
        .withFirst(
            "repositories",
            site.guide().accessorsOf(entity).stream()
                .filter(
                    id ->
                        !id.equals(entity.type())
                            && !writingTypes.contains(id)
                            && !isDefiningFile(site, id, entity))
                .toList(),
            MOST_REPOSITORIES,
            site::named)
        .with("at", site.place(entity.file(), entity.line()));
  }

  private static boolean isDefiningFile(PageContext site, String id, Entity entity) {
    return site.index()
        .declared(id)
        .filter(type -> type.kind() == TypeKind.FILE && type.file().equals(entity.file()))
        .isPresent();
  }

  private static List<TemplateData> diagrams(PageContext site, Diagram.Kind kind) {
    return site.gallery().where(diagram -> diagram.kind() == kind, MOST_DIAGRAMS, "../");
  }
}
