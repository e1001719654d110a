package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Recognises the entities of Android's Room, whose tables and columns have the names that are
 * written.
 */
public final class RoomTables implements Recogniser.OfTables {
  private static final int MOST_EMBEDDING = 3;

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("androidx.room", "androidx.room3");
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    Program program = context.program();
    return program.types().stream()
        .filter(type -> type.has("Entity"))
        .map(type -> entity(program, type));
  }

  private static Entity entity(Program program, BoundType type) {
    Annotation entity = type.annotation("Entity").orElseThrow();
    Set<String> referring = new HashSet<>();
    List<Entity.Relation> relations = new ArrayList<>();
    for (Annotation key : entity.nested().getOrDefault("foreignKeys", List.of())) {
      referring.addAll(key.all("childColumns"));
      program
          .type(key.first("entity"))
          .ifPresent(
              target ->
                  relations.add(
                      new Entity.Relation(
                          tableOf(target),
                          Entity.Cardinality.MANY_TO_ONE,
                          String.join(", ", key.all("childColumns")),
                          "",
                          type.model().file(),
                          key.line())));
    }
    List<Entity.Column> columns = new ArrayList<>();
    addColumns(program, type, "", 0, columns);
    columns.replaceAll(
        column ->
            new Entity.Column(
                column.name(),
                column.type(),
                column.primaryKey() || entity.all("primaryKeys").contains(column.name()),
                referring.contains(column.name())));
    return new Entity(
        tableOf(type),
        type.id(),
        columns,
        relations,
        List.of(),
        type.model().file(),
        type.model().line());
  }

  private static void addColumns(
      Program program, BoundType type, String prefix, int depth, List<Entity.Column> columns) {
    for (BoundVariable field :
        program.lineage(type).stream().flatMap(own -> own.fields().stream()).toList()) {
      Optional<BoundType> embedded =
          program
              .type(field.type().id())
              .filter(inner -> field.has("Embedded") && depth < MOST_EMBEDDING);
      if (embedded.isPresent()) {
        addColumns(
            program,
            embedded.get(),
            prefix + field.annotation("Embedded").orElseThrow().first("prefix"),
            depth + 1,
            columns);
      } else if (!field.isStatic()
          && !field.has("Ignore", "Transient")
          && !field.modifiers().contains("transient")) {
        String name =
            field
                .annotation("ColumnInfo")
                .map(info -> info.first("name", "value"))
                .filter(written -> !written.isEmpty())
                .orElse(field.name());
        columns.add(
            new Entity.Column(
                prefix + name, field.type().display(), field.has("PrimaryKey"), false));
      }
    }
  }

  private static String tableOf(BoundType type) {
    return type.annotation("Entity")
        .map(entity -> entity.first("tableName", "value"))
        .filter(name -> !name.isEmpty())
        .orElse(type.model().name());
  }
}
