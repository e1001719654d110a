package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.statement.Statement;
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
  private static final Pattern UNIQUE_INDEX =
      Pattern.compile(
          "(?is)create\\s+unique\\s[^(]*?\\bon\\s+(?:only\\s+)?([^\\s(]+)[^(]*\\(([^()]*)\\)\\s*");
  private static final Pattern DROP_CONSTRAINT =
      Pattern.compile("(?i)drop\\s+(?:constraint|foreign\\s+key)\\s+(?:if\\s+exists\\s+)?(\\S+)");
  private static final Pattern DROP_COLUMN =
      Pattern.compile(
          "(?i)drop\\s+(?:column\\s+)?(?:if\\s+exists\\s+)?(\\S+)(?:\\s+(?:cascade|restrict))?");
  private static final Pattern RENAME_COLUMN =
      Pattern.compile("(?i)rename\\s+(?:column\\s+)?(\\S+)\\s+to\\s+(\\S+)");
  private static final Pattern CHANGE_COLUMN =
      Pattern.compile("(?is)change\\s+(?:column\\s+)?(\\S+)\\s+((\\S+)\\s.*)");
  private static final Pattern CHANGE_TYPE =
      Pattern.compile("(?i)alter\\s+(?:column\\s+)?(\\S+)\\s+(?:set\\s+data\\s+)?type\\s+(\\w+)");
  private static final Pattern ADD =
      Pattern.compile(
          "(?is)(?:add|modify)\\b\\s*(?:column\\b\\s*)?(?:if\\s+not\\s+exists\\s+)?(.*)");

  /** The parser wants a column before any key. */
  private static final String PLACEHOLDER_COLUMN = "placeholder";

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
      Matcher index = UNIQUE_INDEX.matcher(piece.sql());
      if (index.matches()) {
        schema.table(index.group(1)).unique.add(Set.copyOf(DatabaseSchema.names(index.group(2))));
      }
      Matcher about = TABLE_STATEMENT.matcher(piece.sql());
      boolean isNoOp =
          about.matches()
              && piece.sql().matches("(?is)create[^(]*\\bif\\s+not\\s+exists\\b.*")
              && schema.tables.containsKey(DatabaseSchema.name(about.group(2)));
      if (about.matches() && !isNoOp) {
        var place = new Evidence("", file, firstLine - 1 + piece.line());
        if (DatabaseSchema.name(about.group(2)).contains("${")) {
          diagnostics.add(
              Diagnostic.info(
                  file,
                  place.line(),
                  "this table's name has a placeholder whose value is not known"));
        }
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
    } else if (verb == 'r'
        || words.matches("rename\\s+\\S+")
        || words.matches("(?s)rename\\s+(to|as)\\s.*")) {
      schema.rename(
          table, words.replaceFirst("(?s)^(rename\\s+)?((?:to|as)\\s+)?([^\\s,]+).*", "$3"));
    } else if (verb == 'c' && words.startsWith("(")) {
      // The options after the column list differ between databases and are not drawn, so they are
      // dropped.
      var created = new DatabaseSchema.Table(place);
      define(created, SqlText.itemsOfFirstGroup(rest), place);
      if (created.columnTypes.isEmpty()) {
        throw new ParseException("no columns");
      }
      schema.tables.put(DatabaseSchema.name(table), created);
    } else if (verb == 'c' && words.matches("(?s)(as|like)\\b.*")) {
      schema.create(table, place);
    } else if (verb == 'a') {
      for (String change :
          SqlText.itemsOfFirstGroup(
              "(" + rest.replaceFirst("(?i)^\\s*with\\s+(no)?check", "") + ")")) {
        alter(DatabaseSchema.name(table), schema.table(table), change, place);
      }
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

  /**
   * Applies one change of an ALTER TABLE. The parser takes many ordinary column names for keywords,
   * so it only gets the definitions of columns and keys, as it does for a new table.
   */
  private static void alter(String name, DatabaseSchema.Table table, String change, Evidence place)
      throws ParseException {
    Matcher dropsKey = DROP_CONSTRAINT.matcher(change);
    Matcher drops = DROP_COLUMN.matcher(change);
    Matcher renames = RENAME_COLUMN.matcher(change);
    Matcher changes = CHANGE_COLUMN.matcher(change);
    Matcher retypes = CHANGE_TYPE.matcher(change);
    Matcher adds = ADD.matcher(change);
    if (dropsKey.lookingAt()) {
      table.dropConstraint(name, DatabaseSchema.name(dropsKey.group(1)));
    } else if (drops.matches()) {
      table.dropColumn(DatabaseSchema.name(drops.group(1)));
    } else if (renames.matches()) {
      table.renameColumn(
          DatabaseSchema.name(renames.group(1)), DatabaseSchema.name(renames.group(2)));
    } else if (changes.matches()) {
      table.renameColumn(
          DatabaseSchema.name(changes.group(1)), DatabaseSchema.name(changes.group(3)));
      define(table, List.of(changes.group(2)), place);
    } else if (retypes.lookingAt()) {
      String type = retypes.group(2).toLowerCase(Locale.ROOT);
      table.columnTypes.replace(DatabaseSchema.name(retypes.group(1)), type);
    } else if (adds.matches()) {
      String added = adds.group(1);
      define(
          table, added.startsWith("(") ? SqlText.itemsOfFirstGroup(added) : List.of(added), place);
    }
  }

  /** Adds columns and keys to a table. */
  private static void define(DatabaseSchema.Table table, List<String> definitions, Evidence place)
      throws ParseException {
    List<String> items = new ArrayList<>(List.of(PLACEHOLDER_COLUMN + " int"));
    for (String item : definitions) {
      if (!INDEX_OR_CHECK.matcher(item).matches()) {
        items.add(
            item.replaceFirst(
                "(?i)^((?:constraint\\s+\\S+\\s+)?(?:unique|foreign\\s+key))(\\s+[^(]*)\\(",
                "$1 ("));
      }
    }
    CreateTable create = create(items);
    orEmpty(create.getColumnDefinitions()).stream()
        .skip(1)
        .forEach(column -> addColumn(table, column, place));
    orEmpty(create.getIndexes()).forEach(index -> addIndex(table, index, place));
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
      table.unique.add(Set.of(name));
    }
    Matcher references = REFERENCES.matcher(options);
    if (references.find()) {
      table.foreignKeys.add(
          new DatabaseSchema.ForeignKey(
              "", List.of(name), DatabaseSchema.name(references.group(1)), place));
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
              columns,
              DatabaseSchema.name(key.getTable().getName()),
              place));
    } else if (type.startsWith("primary")) {
      table.primaryKey.addAll(columns);
    } else if (type.startsWith("unique")) {
      table.unique.add(Set.copyOf(columns));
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
