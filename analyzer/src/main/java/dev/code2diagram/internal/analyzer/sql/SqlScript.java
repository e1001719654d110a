package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.model.Evidence;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.alter.Alter;
import net.sf.jsqlparser.statement.alter.AlterExpression;
import net.sf.jsqlparser.statement.create.table.ColumnDefinition;
import net.sf.jsqlparser.statement.create.table.CreateTable;
import net.sf.jsqlparser.statement.create.table.ForeignKeyIndex;
import net.sf.jsqlparser.statement.create.table.Index;
import org.jspecify.annotations.Nullable;

/**
 * Applies the table statements of an SQL script to a schema. Each statement is parsed separately,
 * so one that is not understood does not affect the others.
 */
final class SqlScript {
  private static final Pattern TABLE_STATEMENT =
      Pattern.compile(
          "(?is)(create\\s+(?:(?:cached|memory|unlogged)\\s+)?|alter\\s+|drop\\s+|rename\\s+)table\\s+(?:if\\s+(?:not\\s+)?exists\\s+)?(?:only\\s+)?([^\\s(]+)(.*)");
  private static final Pattern REFERENCES = Pattern.compile("(?i)\\breferences\\s+([^\\s(]+)");

  private static final Pattern INDEX_OR_CHECK =
      Pattern.compile(
          "(?is)((fulltext|spatial)\\b.*|(index|key)\\s*[^\\s(]*\\s*\\(\\s*[^\\d\\s].*|(constraint\\s+\\S+\\s+)?(check|exclude)\\b.*|)");
  private static final Pattern COLUMN = Pattern.compile("(\\S+)\\s+\\[?(\\w+)");
  private static final Pattern KEY_OPTION =
      Pattern.compile("(?i)\\b(primary\\s+key|unique\\b|references\\s+[^\\s(]+)");

  /**
   * Matches the keywords that nest like parentheses. Each level of nesting multiplies the parser's
   * time.
   */
  private static final Pattern NESTING = Pattern.compile("(?i)\\b(case|array|select)\\b");

  private static final int MAX_NESTING_KEYWORDS = 6;

  private SqlScript() {}

  static void apply(
      String file, int firstLine, String script, DatabaseSchema schema, DiagnosticLog diagnostics) {
    for (SqlText.SqlStatement piece : SqlText.statements(script)) {
      Matcher about = TABLE_STATEMENT.matcher(piece.sql());
      boolean isNoOp =
          about.matches()
              && piece.sql().matches("(?is)create[^(]*\\bif\\s+not\\s+exists\\b.*")
              && schema.tables.containsKey(DatabaseSchema.name(about.group(2)));
      if (about.matches() && !isNoOp) {
        var place = new Evidence("", file, firstLine - 1 + piece.line());
        try {
          apply(
              Character.toLowerCase(piece.sql().charAt(0)),
              about.group(2),
              about.group(3),
              place,
              schema);
        } catch (ParseException | RuntimeException | StackOverflowError e) {
          diagnostics.failInPart(
              file,
              place.line(),
              "this statement's SQL is not understood, so a table or a change to one is left out");
        }
      }
    }
  }

  private static void apply(
      char verb, String table, String rest, Evidence place, DatabaseSchema schema)
      throws ParseException {
    String words = rest.strip().toLowerCase(Locale.ROOT);
    if (verb == 'd') {
      Stream.of((table + rest).split(",", -1))
          .forEach(name -> schema.drop(name.strip().replaceFirst("(?s)\\s.*", "")));
    } else if (verb == 'r' || words.matches("(?s)rename\\s+(to|as)\\s.*")) {
      schema.rename(table, words.replaceFirst("(?s)^(rename\\s+)?(to|as)\\s+([^\\s,]+).*", "$3"));
    } else if (verb == 'c' && words.startsWith("(")) {
      // The options after the column list differ between databases and are not drawn, so they are
      // dropped.
      List<String> items =
          SqlText.itemsOfFirstGroup(rest).stream()
              .filter(item -> !INDEX_OR_CHECK.matcher(item).matches())
              .map(
                  item ->
                      item.replaceFirst(
                          "(?i)^((?:constraint\\s+\\S+\\s+)?(?:unique|foreign\\s+key))(\\s+[^(]*)\\(",
                          "$1 ("))
              .toList();
      CreateTable create = create(items);
      if (orEmpty(create.getColumnDefinitions()).isEmpty()) {
        throw new ParseException("no columns");
      }
      DatabaseSchema.Table created = schema.create(table, place);
      orEmpty(create.getColumnDefinitions()).forEach(column -> addColumn(created, column, place));
      orEmpty(create.getIndexes()).forEach(index -> addIndex(created, index, place));
    } else if (verb == 'c' && words.matches("(?s)(as|like)\\b.*")) {
      schema.create(table, place);
    } else if (verb == 'a'
        && words.matches("(?s)(with\\s+(no)?check\\s+)?(add|drop|rename|change|modify)\\b.*")) {
      orEmpty(
              ((Alter)
                      parse(
                          "ALTER TABLE t " + rest.replaceFirst("(?i)^\\s*with\\s+(no)?check", "")))
                  .getAlterExpressions())
          .forEach(change -> alter(schema.table(table), change, place));
    }
  }

  private static CreateTable create(List<String> items) throws ParseException {
    try {
      return (CreateTable) parse("CREATE TABLE t (" + String.join(", ", items) + ")");
    } catch (ParseException e) {
      // Retry with only the parts of each column that are drawn, quoting its name in case it is a
      // keyword.
      return (CreateTable)
          parse(
              items.stream()
                  .map(SqlScript::essentials)
                  .collect(Collectors.joining(", ", "CREATE TABLE t (", ")")));
    }
  }

  private static String essentials(String item) {
    Matcher column = COLUMN.matcher(item);
    if (item.matches("(?is)(constraint|primary\\s+key|foreign\\s+key|unique)\\b.*")
        || !column.lookingAt()) {
      return item;
    }
    return "\""
        + DatabaseSchema.name(column.group(1))
        + "\" "
        + column.group(2)
        + KEY_OPTION
            .matcher(item)
            .results()
            .map(option -> " " + option.group())
            .collect(Collectors.joining());
  }

  private static void alter(DatabaseSchema.Table table, AlterExpression change, Evidence place) {
    String column = DatabaseSchema.name(change.getColumnName());
    String old = DatabaseSchema.name(change.getColumnOldName());
    switch (change.getOperation().name()) {
      case "DROP", "DROP_FOREIGN_KEY" -> {
        table.dropColumn(column);
        Stream.concat(
                Stream.ofNullable(change.getConstraintName()),
                orEmpty(change.getPkColumns()).stream())
            .forEach(
                name ->
                    table.foreignKeys.removeIf(
                        key -> key.name().equals(DatabaseSchema.name(name))));
        if (change.getIndex() != null) {
          table.foreignKeys.removeIf(
              key -> key.name().equals(DatabaseSchema.name(change.getIndex().getName())));
        }
        return;
      }
      case "RENAME" -> table.renameColumn(old, column);
      case "CHANGE" ->
          table.renameColumn(
              old, DatabaseSchema.name(change.getColDataTypeList().get(0).getColumnName()));
      default -> {}
    }
    orEmpty(change.getColDataTypeList()).stream()
        .filter(added -> added.getColDataType() != null)
        .forEach(added -> addColumn(table, added, place));
    orEmpty(change.getPkColumns()).forEach(key -> table.primaryKey.add(DatabaseSchema.name(key)));
    orEmpty(change.getFkColumns()).stream()
        .limit(1)
        .forEach(
            key ->
                table.foreignKeys.add(
                    new DatabaseSchema.ForeignKey(
                        "",
                        DatabaseSchema.name(key),
                        DatabaseSchema.name(change.getFkSourceTable()),
                        place)));
    if (change.getIndex() != null) {
      addIndex(table, change.getIndex(), place);
    }
  }

  private static void addColumn(
      DatabaseSchema.Table table, ColumnDefinition column, Evidence place) {
    String name = DatabaseSchema.name(column.getColumnName());
    String options = String.join(" ", orEmpty(column.getColumnSpecs())).toLowerCase(Locale.ROOT);
    table.columnTypes.put(
        name,
        column.getColDataType().getDataType().toLowerCase(Locale.ROOT).replaceFirst("\\s*\\(.*", "")
            + "[]".repeat(orEmpty(column.getColDataType().getArrayData()).size()));
    if (options.contains("primary key")) {
      table.primaryKey.add(name);
    } else if (options.contains("unique")) {
      table.unique.add(name);
    }
    Matcher references = REFERENCES.matcher(options);
    if (references.find()) {
      table.foreignKeys.add(
          new DatabaseSchema.ForeignKey("", name, DatabaseSchema.name(references.group(1)), place));
    }
  }

  private static void addIndex(DatabaseSchema.Table table, Index index, Evidence place) {
    List<String> columns =
        index.getColumns() == null
            ? List.of()
            : index.getColumnsNames().stream().map(DatabaseSchema::name).toList();
    String type = String.valueOf(index.getType()).toLowerCase(Locale.ROOT);
    if (index instanceof ForeignKeyIndex key) {
      table.foreignKeys.add(
          new DatabaseSchema.ForeignKey(
              DatabaseSchema.name(key.getName()),
              columns.get(0),
              DatabaseSchema.name(key.getTable().getName()),
              place));
    } else if (type.startsWith("primary")) {
      table.primaryKey.addAll(columns);
    } else if (type.startsWith("unique") && columns.size() == 1) {
      table.unique.addAll(columns);
    }
  }

  private static Statement parse(String sql) throws ParseException {
    String shallow = SqlText.limitNesting(SqlText.withoutDialectClauses(sql));
    if (NESTING.matcher(shallow).results().count() > MAX_NESTING_KEYWORDS) {
      throw new ParseException("too intricate");
    }
    return CCJSqlParserUtil.newParser(shallow)
        .withAllowComplexParsing(false)
        .withSquareBracketQuotation(sql.matches("(?s).*\\[\\p{L}.*"))
        .Statement();
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
