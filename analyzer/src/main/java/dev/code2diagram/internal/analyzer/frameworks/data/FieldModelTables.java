package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.ClassValues;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.SchemaTable;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Recognises the models of Peewee and Tortoise ORM, which declare their fields and options alike.
 */
public final class FieldModelTables implements Recogniser.OfTables {
  @Override
  public Libraries libraries() {
    return Libraries.of(Language.PYTHON, "peewee", "playhouse", "tortoise");
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    Program program = context.program();
    Map<BoundType, String> tables = new LinkedHashMap<>();
    for (BoundType type : program.types()) {
      if (isModel(type, program)) {
        tableOf(type, program)
            .ifPresentOrElse(
                table -> tables.put(type, table), () -> TableGaps.unknownName(context, type));
      }
    }
    return tables.keySet().stream()
        .flatMap(type -> read(type, tables, program).entities().stream());
  }

  /**
   * Peewee has no mark for a base class, so a class that others extend counts only with a table's
   * name.
   */
  private static boolean isModel(BoundType type, Program program) {
    return ClassValues.lineage(type, program).stream()
            .anyMatch(own -> extendsTheLibrary(own, program))
        && !fieldsOf(type, program).isEmpty()
        && ownOption(type, "abstract").isEmpty()
        && (program.subtypes(type.id()).isEmpty()
            || !ownOption(type, "table", "table_name", "db_table").isEmpty());
  }

  private static boolean extendsTheLibrary(BoundType type, Program program) {
    return type.ancestors().stream()
            .anyMatch(parent -> parent.id().isEmpty() && parent.simpleName().equals("Model"))
        && program.libraryImportsOf(type.model().file()).stream()
            .anyMatch(
                found -> found.isOf("peewee") || found.isOf("playhouse") || found.isOf("tortoise"));
  }

  private static List<Value> ownOption(BoundType type, String... names) {
    return ClassValues.namesIn(type).contains("Meta")
        ? Stream.of(names)
            .flatMap(name -> ClassValues.attribute(type, "Meta", name).stream())
            .toList()
        : List.of();
  }

  private static Optional<String> tableOf(BoundType type, Program program) {
    List<Value> given = ownOption(type, "table", "table_name", "db_table");
    List<BoundType> lineage = ClassValues.lineage(type, program);
    if (!given.isEmpty()
        || lineage.stream().anyMatch(own -> !ownOption(own, "table_function").isEmpty())) {
      return ClassValues.text(given);
    }
    boolean hasUnderscores =
        lineage.stream()
            .flatMap(own -> ownOption(own, "legacy_table_names").stream())
            .anyMatch(option -> !ClassValues.isTrue(option.origin()));
    return Optional.of(
        String.join(hasUnderscores ? "_" : "", Words.lowerCase(type.model().name())));
  }

  private static Map<String, BodyStep.Invoke> fieldsOf(BoundType type, Program program) {
    Map<String, BodyStep.Invoke> fields = new LinkedHashMap<>();
    List<BoundType> holders = new ArrayList<>(ClassValues.lineage(type, program));
    Collections.reverse(holders);
    for (BoundType holder : holders) {
      for (String name : ClassValues.namesIn(holder)) {
        ClassValues.attribute(holder, name).stream()
            .flatMap(value -> Stream.ofNullable(value.call()))
            .filter(call -> call.name().matches("\\w+Field|DeferredForeignKey"))
            .findFirst()
            .ifPresent(call -> fields.put(name, call));
      }
    }
    return fields;
  }

  private static DatabaseSchema read(
      BoundType type, Map<BoundType, String> tables, Program program) {
    var schema = new DatabaseSchema();
    String file = type.model().file();
    SchemaTable table =
        schema.create(
            DatabaseSchema.quoted(Objects.requireNonNull(tables.get(type))),
            new Evidence("", file, type.model().line()));
    table.mapTo(type.id());
    Map<String, BodyStep.Invoke> fields = fieldsOf(type, program);
    if (fields.values().stream().noneMatch(FieldModelTables::isKey)
        && ownOption(type, "primary_key").isEmpty()) {
      table.addColumn("id", "AutoField");
      table.addPrimaryKey(List.of("id"));
    }
    fields.forEach(
        (name, call) -> {
          boolean refers = call.name().matches(".*(ForeignKey|OneToOne|ManyToMany).*");
          Optional<String> target =
              refers ? targetOf(call, type, tables, program) : Optional.empty();
          // An inherited field is written in another place than this class.
          var place =
              new Evidence(
                  "",
                  file,
                  ClassValues.namesIn(type).contains(name) ? call.line() : type.model().line());
          if (call.name().startsWith("ManyToMany")) {
            target.ifPresent(
                other -> table.addManyToMany(DatabaseSchema.quoted(other), name, "", place));
            return;
          }
          List<String> column =
              List.of(
                  DatabaseSchema.quoted(
                      ClassValues.text(call.option("column_name", "db_column", "source_field"))
                          .orElse(refers && !name.endsWith("_id") ? name + "_id" : name)));
          table.addColumn(column.get(0), refers ? "" : call.name());
          table.addPrimaryKey(isKey(call) ? column : List.of());
          if (call.name().startsWith("OneToOne") || ClassValues.isTrue(call.option("unique"))) {
            table.addUnique(column);
          }
          target.ifPresent(other -> table.addForeignKey("", column, other, place));
        });
    return schema;
  }

  private static boolean isKey(BodyStep.Invoke field) {
    return field.name().endsWith("AutoField")
        || ClassValues.isTrue(field.option("primary_key", "pk"));
  }

  /** A field names the other model by its class, or in a string such as "models.Kiln" or "self". */
  private static Optional<String> targetOf(
      BodyStep.Invoke field, BoundType own, Map<BoundType, String> tables, Program program) {
    Expression other = field.argument(0, "model", "model_name", "to");
    String name = ClassValues.text(other).orElse("").replaceFirst(".*\\.", "");
    return ClassValues.classOf(other, program)
        .or(
            () ->
                name.equals("self")
                    ? Optional.of(own)
                    : tables.keySet().stream()
                        .filter(type -> type.model().name().equals(name))
                        .findFirst())
        .map(tables::get);
  }
}
