package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.data.DataRepositories;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.MigrationReplayer;
import dev.code2diagram.internal.model.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Merges the tables of mapped classes with those of SQL scripts. Where both describe a table, its
 * columns are the script's.
 */
final class EntityTableMerger {
  private EntityTableMerger() {}

  static List<Entity> of(RecogniserContext context, List<Entity> mapped) {
    Map<String, DatabaseSchema.Table> tables =
        MigrationReplayer.read(
            context.resources(),
            (name, script) ->
                context
                    .settings()
                    .value(
                        "spring.flyway.placeholders." + name,
                        context.resources().moduleOf(script)));
    Set<String> mappedNames =
        mapped.stream()
            .map(entity -> DatabaseSchema.name(entity.table()))
            .collect(Collectors.toSet());
    Map<String, List<String>> repositories = new HashMap<>();
    for (BoundType type : context.program().types()) {
      for (String table :
          DataRepositories.storeOf(context, type)
              .map(ExternalCall.Store::tables)
              .orElse(List.of())) {
        repositories.computeIfAbsent(table, key -> new ArrayList<>()).add(type.id());
      }
    }

    List<Entity> entities = new ArrayList<>();
    for (Entity entity : mapped) {
      // Each application has a schema of its own, so another one's script says nothing of this
      // class.
      String module = context.resources().moduleOf(entity.file());
      DatabaseSchema.Table table =
          Optional.ofNullable(tables.get(DatabaseSchema.name(entity.table())))
              .filter(
                  script ->
                      context
                          .relations()
                          .mayRunTogether(
                              module, context.resources().moduleOf(script.place.file())))
              .orElse(null);
      List<Entity.Relation> relations = new ArrayList<>(entity.relations());
      if (table != null) {
        // A key that a field maps, from either side, is one relation and not two.
        relations(table).stream()
            .filter(
                key ->
                    mapped.stream()
                        .noneMatch(
                            other ->
                                relates(other, entity.table(), key.to())
                                    || relates(other, key.to(), entity.table())))
            .forEach(relations::add);
      }
      entities.add(
          new Entity(
              entity.table(),
              entity.type(),
              table == null ? entity.columns() : columns(table),
              relations,
              repositories.getOrDefault(entity.table(), List.of()),
              entity.file(),
              entity.line()));
    }
    tables.forEach(
        (name, table) -> {
          if (!mappedNames.contains(name)) {
            String type =
                context
                    .program()
                    .type(context.mappers().typeByTable().getOrDefault(name, ""))
                    .map(BoundType::id)
                    .orElse(null);
            entities.add(
                new Entity(
                    name,
                    type,
                    columns(table),
                    relations(table),
                    repositories.getOrDefault(name, List.of()),
                    table.place.file(),
                    table.place.line()));
          }
        });
    return entities.stream().sorted(Comparator.comparing(Entity::table)).toList();
  }

  private static boolean relates(Entity entity, String from, String to) {
    return entity.table().equals(from)
        && entity.relations().stream().anyMatch(relation -> relation.to().equals(to));
  }

  private static List<Entity.Column> columns(DatabaseSchema.Table table) {
    return table.columnTypes.entrySet().stream()
        .map(
            column ->
                new Entity.Column(
                    column.getKey(),
                    column.getValue(),
                    table.primaryKey.contains(column.getKey()),
                    table.foreignKeys.stream()
                        .anyMatch(key -> key.columns().contains(column.getKey()))))
        .toList();
  }

  private static List<Entity.Relation> relations(DatabaseSchema.Table table) {
    return table.foreignKeys.stream()
        .map(
            key -> {
              boolean single =
                  table.unique.contains(Set.copyOf(key.columns()))
                      || table.primaryKey.equals(Set.copyOf(key.columns()));
              return new Entity.Relation(
                  key.table(),
                  single ? Entity.Cardinality.ONE_TO_ONE : Entity.Cardinality.MANY_TO_ONE,
                  String.join(", ", key.columns()),
                  "",
                  key.place().file(),
                  key.place().line());
            })
        .toList();
  }
}
