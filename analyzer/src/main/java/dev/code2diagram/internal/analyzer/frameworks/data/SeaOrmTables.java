package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.SchemaTable;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.support.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the entities of SeaORM, each of which is a module with a struct and an enum of relations.
 */
public final class SeaOrmTables implements Recogniser.OfTables {
  private static final Pattern TABLE_NAME =
      Pattern.compile("\\btable_name\\s*+=\\s*+\"([^\"]++)\"");
  private static final Pattern COLUMN_NAME =
      Pattern.compile("\\bcolumn_name\\s*+=\\s*+\"([^\"]++)\"");
  private static final Pattern BELONGS_TO =
      Pattern.compile(
          "\\bbelongs_to\\s*+=\\s*+\"(?:[\\w:]*?(\\w++)::)?Entity\"\\s*+,\\s*+from\\s*+=\\s*+\"[\\w:]*?(\\w++)\"");

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.RUST, "sea-orm", "sea_orm");
  }

  @Override
  public Stream<Entity> tables(RecogniserContext context) {
    Map<BoundType, String> names = new LinkedHashMap<>();
    for (BoundType type : context.program().types()) {
      if (type.model().name().equals("Model")) {
        String text = textOf(type, context);
        List<String> given = TABLE_NAME.matcher(text).results().map(name -> name.group(1)).toList();
        if (given.size() == 1) {
          names.put(type, given.get(0));
        } else if (text.contains("DeriveEntityModel") || text.contains("DeriveModel")) {
          TableGaps.report(
              context.resources().diagnostics(),
              type,
              "this entity is not the only one of its file, or has no table_name, so its table is not read");
        }
      }
    }
    return names.keySet().stream()
        .flatMap(type -> read(type, names, textOf(type, context)).entities().stream());
  }

  private static String textOf(BoundType type, RecogniserContext context) {
    return context.resources().textIfReadable(type.model().file());
  }

  private static DatabaseSchema read(BoundType type, Map<BoundType, String> names, String text) {
    var schema = new DatabaseSchema();
    String file = type.model().file();
    String own = Objects.requireNonNull(names.get(type));
    SchemaTable table =
        schema.create(DatabaseSchema.quoted(own), new Evidence("", file, type.model().line()));
    table.mapTo(type.id());
    List<String> lines = text.lines().toList();
    int previous = type.model().line();
    for (BoundVariable field : type.fields()) {
      // A field's attributes lie between it and the field before.
      String attributes =
          String.join(
              " ",
              lines.subList(
                  Math.min(previous, field.line() - 1), Math.min(field.line(), lines.size())));
      previous = field.line();
      if (!attributes.matches(".*sea_orm\\(.*\\b(ignore|has_one|has_many|belongs_to)\\b.*")) {
        String column =
            DatabaseSchema.quoted(
                COLUMN_NAME
                    .matcher(attributes)
                    .results()
                    .map(name -> name.group(1))
                    .findFirst()
                    .orElse(field.name().replaceFirst("^r#", "")));
        table.addColumn(column, field.type().name());
        table.addPrimaryKey(
            attributes.matches(".*sea_orm\\(.*\\bprimary_key\\b.*") ? List.of(column) : List.of());
      }
    }
    for (MatchResult key : BELONGS_TO.matcher(text).results().toList()) {
      String module = key.group(1);
      String targetFile =
          module == null ? file : RepoPaths.join(RepoPaths.parent(file), module + ".rs");
      var place = new Evidence("", file, (int) text.substring(0, key.end(2)).lines().count());
      names.forEach(
          (other, name) -> {
            if (other.model().file().equals(targetFile)) {
              table.addForeignKey(
                  "", List.of(String.join("_", Words.lowerCase(key.group(2)))), name, place);
            }
          });
    }
    return schema;
  }
}
