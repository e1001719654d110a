package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.analyzer.documents.Element;
import dev.code2diagram.internal.analyzer.documents.Xml;
import dev.code2diagram.internal.analyzer.documents.Yaml;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.layout.Resources;
import dev.code2diagram.internal.model.Evidence;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Applies a Liquibase change log, in XML, YAML or JSON, with those that it includes. */
final class Liquibase {
  private final Resources resources;
  private final List<String> files;
  private final Set<String> applied = new HashSet<>();

  /** The files are all that an include could mean. */
  Liquibase(Resources resources, List<String> files) {
    this.resources = resources;
    this.files = files;
  }

  boolean hasApplied(String file) {
    return applied.contains(file);
  }

  void apply(String file, Schema schema) {
    if (!applied.add(file)) {
      return;
    }
    String text = resources.text(file).orElse("");
    if (file.endsWith(".sql")) {
      SqlScript.apply(file, 1, text, schema, resources.findings());
    } else {
      (file.endsWith(".xml")
              ? Xml.parse(file, text, resources.findings()).stream().toList()
              : Yaml.parse(file, text, resources.findings()))
          .forEach(log -> apply(file, log, schema));
    }
  }

  private void apply(String file, Element change, Schema schema) {
    var place = new Evidence("", file, change.line());
    Schema.Table table = schema.table(change.text("tableName"));
    switch (change.name()) {
      case "rollback", "preConditions" -> {}
      case "include", "sqlFile", "includeAll" ->
          included(file, change).forEach(other -> apply(other, schema));
      case "sql" ->
          SqlScript.apply(
              file,
              change.line(),
              change.text().isEmpty() ? change.text("sql") : change.text(),
              schema,
              resources.findings());
      case "createTable" -> columns(change, schema.create(change.text("tableName"), place), file);
      case "addColumn" -> columns(change, table, file);
      case "dropTable" -> schema.drop(change.text("tableName"));
      case "renameTable" -> schema.rename(change.text("oldTableName"), change.text("newTableName"));
      case "renameColumn" ->
          table.renameColumn(
              Schema.name(change.text("oldColumnName")), Schema.name(change.text("newColumnName")));
      case "dropColumn" ->
          Stream.concat(
                  Stream.of(change.text("columnName")),
                  change.all("column").stream().map(column -> column.text("name")))
              .map(Schema::name)
              .forEach(table::dropColumn);
      case "addPrimaryKey" ->
          Stream.of(change.text("columnNames").split(",", -1))
              .map(Schema::name)
              .forEach(table.primaryKey::add);
      case "addForeignKeyConstraint" ->
          schema
              .table(change.text("baseTableName"))
              .foreignKeys
              .add(
                  new Schema.ForeignKey(
                      Schema.name(change.text("constraintName")),
                      Schema.name(change.text("baseColumnNames").replaceFirst(",.*", "")),
                      Schema.name(change.text("referencedTableName")),
                      place));
      case "dropForeignKeyConstraint" ->
          schema
              .table(change.text("baseTableName"))
              .foreignKeys
              .removeIf(key -> key.name().equals(Schema.name(change.text("constraintName"))));
      default -> change.children().forEach(child -> apply(file, child, schema));
    }
  }

  private List<String> included(String from, Element include) {
    String written =
        (include.text("file") + include.text("path"))
            .replaceFirst("^classpath\\*?:", "")
            .replaceAll("^/|/$", "");
    String beside = RepoPaths.resolve(RepoPaths.parent(from), written).orElse("");
    Function<String, String> place =
        include.name().equals("includeAll") ? RepoPaths::parent : path -> path;
    return files.stream()
        .filter(
            path ->
                place.apply(path).equals(beside)
                    || (("/" + place.apply(path)).endsWith("/" + written)
                        && resources.moduleOf(path).equals(resources.moduleOf(from))))
        .toList();
  }

  private static void columns(Element change, Schema.Table table, String file) {
    for (Element column : change.all("column")) {
      String name = Schema.name(column.text("name"));
      table.columnTypes.put(
          name, column.text("type").toLowerCase(Locale.ROOT).replaceFirst("\\s*\\(.*", ""));
      for (Element constraints : column.all("constraints")) {
        String target =
            Schema.name(
                constraints.text("references").replaceFirst("\\(.*", "")
                    + constraints.text("referencedTableName"));
        if (constraints.text("primaryKey").equals("true")) {
          table.primaryKey.add(name);
        } else if (constraints.text("unique").equals("true")) {
          table.unique.add(name);
        }
        if (!target.isEmpty()) {
          table.foreignKeys.add(
              new Schema.ForeignKey(
                  Schema.name(constraints.text("foreignKeyName")),
                  name,
                  target,
                  new Evidence("", file, constraints.line())));
        }
      }
    }
  }
}
