package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.site.guide.Storage;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the section of "Start here" that says where the data is kept. */
final class StorageSection {
  private static final int MOST_STORES = 6;
  private static final int MOST_TABLES = 6;
  private static final int MOST_WRITERS = 3;
  private static final int MOST_FILE_WRITES = 4;
  private static final int MOST_LOCATIONS = 4;

  private StorageSection() {}

  static TemplateData of(PageContext site) {
    var storage = new Storage(site.guide());
    return new TemplateData()
        .withFirst(
            "stores",
            storage.stores(),
            MOST_STORES,
            store ->
                TemplateData.link(store.name(), OutputPaths.SYSTEMS)
                    .with("kind", FactPhrases.kind(store)))
        .withFirst("tables", storage.tables(), MOST_TABLES, table -> table(site, storage, table))
        .withFirst(
            "fileWrites",
            storage.fileWrites(),
            MOST_FILE_WRITES,
            place ->
                site.named(place.member())
                    .with("summary", FlowNarration.tellingSummary(site.index(), place.member()))
                    .with("at", site.place(place.file(), place.line())))
        .withFirst(
            "locations",
            storage.locations(),
            MOST_LOCATIONS,
            setting -> SetupPages.settingRow(site, setting))
        .with("isApplication", !site.behaviour().endpoints().isEmpty())
        .withAnyOf("hasAnswer", "locations", "stores", "tables", "fileWrites");
  }

  private static TemplateData table(PageContext site, Storage storage, Entity table) {
    Set<String> titles = new HashSet<>();
    List<Flow> writers =
        storage.writersOf(table).stream()
            .filter(flow -> titles.add(FlowTitle.of(site.index(), flow).words()))
            .toList();
    // A handler that writes the table itself is named once, by its walkthrough.
    Set<String> named =
        writers.stream()
            .limit(MOST_WRITERS)
            .map(flow -> site.guide().names.of(flow.entry()))
            .collect(Collectors.toCollection(HashSet::new));
    List<String> methods =
        site.guide().duties.writersOf(table).stream()
            .filter(method -> named.add(site.guide().names.of(method)))
            .toList();
    return TemplateData.link(table.table(), OutputPaths.table(table.table()))
        .withEach("mapped", Stream.ofNullable(table.type()).toList(), site::mention)
        .with("at", site.place(table.file(), table.line()))
        .withFirst("methods", methods, MOST_WRITERS, site::named)
        .withFirst("writers", writers, MOST_WRITERS, site::flow);
  }
}
