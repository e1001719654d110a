package dev.code2diagram.internal.analyzer.sql;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
public final class SqlScript {
  private static final Pattern TABLE_STATEMENT =
      Pattern.compile(
          "(?is)(create\\s+(?:or\\s+replace\\s+)?(?:(?:cached|memory|unlogged|virtual|foreign|external)\\s+)?|alter\\s+|drop\\s+|rename\\s+)table\\s+(?:if\\s+(?:not\\s+)?exists\\s+)?(?:only\\s+)?((?:\"[^\"]*+\"|`[^`]*+`|\\[[^\\]]*+]|[^\\s(])++)(?:\\s+on\\s+cluster\\s+[^\\s(]+)?(.*)");
  private static final Pattern RARE_KIND =
      Pattern.compile("(?i)create\\s+(or|virtual|foreign|external|[^(]*\\son\\s+cluster)\\s");
  private static final Pattern VIEW =
      Pattern.compile(
          "(?i)create\\s+(?:or\\s+replace\\s+)?(?:materialized\\s+)?view\\s+(?:if\\s+not\\s+exists\\s+)?([^\\s(]+)");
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
          "(?is)(?:add|modify)\\b\\s*(?:column\\b\\s*)?(?:if\\s+(?:not\\s+)?exists\\s+)?(.*)");

  /** The parser wants a column before any key. */
  private static final String PLACEHOLDER_COLUMN = "placeholder";

  /**
   * Stands for the type of a column that has none, as SQLite allows, or whose type is not known.
   */
  public static final String NO_TYPE = "untyped";

  private static final Pattern NAME_WITHOUT_TYPE =
      Pattern.compile(
          "(?i)^([\\w\"`]++)(?=\\s++(references|primary\\s+key|not\\s+null|unique|default)\\b)");

  private static final Pattern REFERENCES = Pattern.compile("(?i)\\breferences\\s+([^\\s(]+)");

  private static final Pattern INDEX_OR_CHECK =
      Pattern.compile(
          "(?is)((fulltext|spatial)\\b.*|(index|key)\\s*[^\\s(]*\\s*\\(\\s*[^\\d\\s].*|(constraint\\s+\\S+\\s+)?(check|exclude|(unique|primary\\s+key)\\s+using\\s+index)\\b.*|)");
  private static final Pattern KEY =
      Pattern.compile("(?i)(constraint|primary\\s+key|foreign\\s+key|unique)\\b");
  private static final Pattern KEY_COLUMNS =
      Pattern.compile(
          "(?i)(?:constraint\\s+(\\S+)\\s+)?(primary\\s+key|foreign\\s+key|unique)\\s*\\(([^()]*)\\)");
  private static final Pattern COLUMN = Pattern.compile("(\\S+)\\s+\\[?(\\w+)");
  private static final Pattern KEY_OPTION =
      Pattern.compile("(?i)\\b(primary\\s+key|unique\\b|references\\s+[^\\s(]+)");

  /**
   * Matches the keywords that nest like parentheses. Each level of nesting multiplies the parser's
   * time.
   */
  private static final Pattern NESTING = Pattern.compile("(?i)\\b(case|array|select)\\b");

  private static final int MAX_NESTING_KEYWORDS = 6;

  private static final Pattern IF_NOT_EXISTS =
      Pattern.compile("(?i)create\\s[\\w\\s]*?table\\s+if\\s+not\\s+exists\\b");
  private static final Pattern RENAME_TABLE = Pattern.compile("(?is)rename\\s+((to|as)\\s.*|\\S+)");
  private static final Pattern RENAMED =
      Pattern.compile("(?i)(?:^|,)\\s*+([^\\s,]++)\\s+(?:rename\\s+)?(?:(?:to|as)\\s+)?([^\\s,]+)");
  private static final Pattern LIKE = Pattern.compile("(?i)\\(?\\s*like\\s+([^\\s(),]+)");

  /** SQLite needs no comma between a table's constraints. */
  private static final Pattern NEXT_CONSTRAINT =
      Pattern.compile(
          "(?i)\\s(?=constraint\\s)|(?<!constraint\\s\\S{1,200})\\s(?=(foreign\\s+key|primary\\s+key|unique)\\s*\\()");

  public static final String NOT_UNDERSTOOD =
      "this statement's SQL is not understood, so a table or a change to one is left out";
  static final String UNKNOWN_PLACEHOLDER =
      "this table's name has a placeholder whose value is not known";

  /** What a statement does to a table. */
  public enum Verb {
    CREATE,
    ALTER,
    RENAME,
    DROP
  }

  /** A statement about a table, with the table's name as it is written and the text after it. */
  public record Change(Verb verb, String table, String rest) {}

  /** Whether a statement was understood. */
  public enum Outcome {
    APPLIED,
    UNKNOWN_FORM,
    MALFORMED
  }

  private SqlScript() {}

  /** Applies a script that is a file of its own, or a part of a change log. */
  static void apply(
      String file, int firstLine, String script, DatabaseSchema schema, DiagnosticLog diagnostics) {
    for (SqlText.SqlStatement statement : SqlText.statements(script)) {
      var place = new Evidence("", file, firstLine - 1 + statement.line());
      Optional<Change> change = changeOf(statement.sql());
      if (change.isPresent() && DatabaseSchema.name(change.get().table()).contains("${")) {
        diagnostics.reportGap(Diagnostic.Subject.TABLES, file, place.line(), UNKNOWN_PLACEHOLDER);
      }
      Outcome outcome = apply(statement.sql(), place, schema);
      // Only a plain statement that cannot be parsed fails a strict run.
      if (outcome == Outcome.MALFORMED
          && !statement.isInBlock()
          && !RARE_KIND.matcher(statement.sql()).lookingAt()) {
        diagnostics.failInPart(Diagnostic.Subject.TABLES, file, place.line(), NOT_UNDERSTOOD);
      } else if (outcome != Outcome.APPLIED) {
        diagnostics.reportGap(Diagnostic.Subject.TABLES, file, place.line(), NOT_UNDERSTOOD);
      }
    }
  }

  /** Returns what a statement does to a table, or nothing if it is about none. */
  public static Optional<Change> changeOf(String sql) {
    Matcher about = TABLE_STATEMENT.matcher(sql);
    if (!about.matches()) {
      return Optional.empty();
    }
    String rest = about.group(3).strip();
    Verb verb = Verb.valueOf(about.group(1).replaceFirst("(?s)\\s.*", "").toUpperCase(Locale.ROOT));
    boolean renames = verb == Verb.ALTER && RENAME_TABLE.matcher(rest).matches();
    return Optional.of(new Change(renames ? Verb.RENAME : verb, about.group(2), rest));
  }

  /** Applies one statement. */
  public static Outcome apply(String sql, Evidence place, DatabaseSchema schema) {
    Matcher index = UNIQUE_INDEX.matcher(sql);
    Matcher view = VIEW.matcher(sql);
    if (index.matches()) {
      schema.table(index.group(1)).addUnique(DatabaseSchema.names(index.group(2)));
    } else if (view.lookingAt()) {
      schema.addView(view.group(1));
    }
    Change change = changeOf(sql).orElse(null);
    if (change == null || (IF_NOT_EXISTS.matcher(sql).lookingAt() && schema.has(change.table()))) {
      return Outcome.APPLIED;
    }
    try {
      return apply(change, place, schema);
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      return Outcome.MALFORMED;
    }
  }

  private static Outcome apply(Change change, Evidence place, DatabaseSchema schema)
      throws ParseException {
    String table = change.table();
    String rest = change.rest();
    switch (change.verb()) {
      case CREATE -> {
        return createTable(table, rest, place, schema);
      }
      case DROP -> DatabaseSchema.names(table + " " + rest).forEach(schema::drop);
      case RENAME ->
          RENAMED
              .matcher(table + " " + rest)
              .results()
              .forEach(pair -> schema.rename(pair.group(1), pair.group(2)));
      case ALTER -> {
        for (String item :
            SqlText.itemsOfFirstGroup(
                "(" + rest.replaceFirst("(?i)^with\\s+(no)?check", "") + ")")) {
          alter(schema.table(table), item, place);
        }
      }
    }
    return Outcome.APPLIED;
  }

  private static Outcome createTable(
      String name, String rest, Evidence place, DatabaseSchema schema) throws ParseException {
    Matcher like = LIKE.matcher(rest);
    var created = new SchemaTable(DatabaseSchema.spelling(name), place);
    if (like.lookingAt()) {
      created.copyColumnsOf(schema.table(like.group(1)));
    } else if (rest.startsWith("(")) {
      // The options after the column list differ between databases and are not drawn.
      define(created, SqlText.itemsOfFirstGroup(rest), place);
      if (!created.hasColumns()) {
        throw new ParseException("no columns");
      }
    } else if (rest.matches("(?is)partition\\s+of\\b.*")) {
      // A partition is a part of another table.
      return Outcome.APPLIED;
    } else if (!rest.matches("(?is)(as|select|using|of|engine)\\b.*")) {
      return Outcome.UNKNOWN_FORM;
    }
    schema.add(created);
    return Outcome.APPLIED;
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

  private static String essentials(String written) {
    String item =
        REFERENCES
            .matcher(written)
            .replaceAll(
                found -> Matcher.quoteReplacement("references " + inQuotes(found.group(1))));
    Matcher key = KEY_COLUMNS.matcher(item);
    Matcher column = COLUMN.matcher(item);
    if (key.lookingAt()) {
      String name = key.group(1) == null ? "" : "constraint " + inQuotes(key.group(1)) + " ";
      String columns =
          DatabaseSchema.names(key.group(3)).stream()
              .map(DatabaseSchema::quoted)
              .collect(Collectors.joining(", "));
      // The parser wants the referred columns, which SQL does not and which are not drawn.
      String references = keyOptions(item.substring(key.end()));
      return name
          + key.group(2)
          + " ("
          + columns
          + ")"
          + (references.isEmpty() ? "" : references + " (id)");
    } else if (KEY.matcher(item).lookingAt() || !column.lookingAt()) {
      return item;
    }
    return inQuotes(column.group(1)) + " " + column.group(2) + keyOptions(item);
  }

  private static String keyOptions(String item) {
    return KEY_OPTION
        .matcher(item)
        .results()
        .map(option -> " " + option.group())
        .collect(Collectors.joining());
  }

  private static String inQuotes(String name) {
    return DatabaseSchema.quoted(DatabaseSchema.spelling(name));
  }

  /**
   * Applies one change of an ALTER TABLE. The parser takes many ordinary column names for keywords,
   * so it only gets the definitions of columns and keys, as it does for a new table.
   */
  private static void alter(SchemaTable table, String change, Evidence place)
      throws ParseException {
    Matcher dropsKey = DROP_CONSTRAINT.matcher(change);
    Matcher drops = DROP_COLUMN.matcher(change);
    Matcher renames = RENAME_COLUMN.matcher(change);
    Matcher changes = CHANGE_COLUMN.matcher(change);
    Matcher retypes = CHANGE_TYPE.matcher(change);
    Matcher adds = ADD.matcher(change);
    if (dropsKey.lookingAt()) {
      table.dropConstraint(dropsKey.group(1));
    } else if (change.matches("(?i)drop\\s+primary\\s+key")) {
      table.dropPrimaryKey();
    } else if (drops.matches()) {
      table.dropColumn(drops.group(1));
    } else if (renames.matches()) {
      table.renameColumn(renames.group(1), renames.group(2));
    } else if (changes.matches()) {
      table.renameColumn(changes.group(1), changes.group(3));
      define(table, List.of(changes.group(2)), place);
    } else if (retypes.lookingAt()) {
      table.changeType(retypes.group(1), retypes.group(2).toLowerCase(Locale.ROOT));
    } else if (adds.matches()) {
      String added = adds.group(1);
      define(
          table, added.startsWith("(") ? SqlText.itemsOfFirstGroup(added) : List.of(added), place);
    }
  }

  /** Adds columns and keys to a table. */
  private static void define(SchemaTable table, List<String> definitions, Evidence place)
      throws ParseException {
    List<String> items = new ArrayList<>(List.of(PLACEHOLDER_COLUMN + " int"));
    for (String item : definitions.stream().flatMap(SqlScript::separated).toList()) {
      if (item.matches("[\\w\"`]+")) {
        items.add(item + " " + NO_TYPE);
      } else if (!INDEX_OR_CHECK.matcher(item).matches()) {
        String typed =
            KEY.matcher(item).lookingAt()
                ? item
                : NAME_WITHOUT_TYPE.matcher(item).replaceFirst("$1 " + NO_TYPE);
        items.add(
            typed.replaceFirst(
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

  private static Stream<String> separated(String item) {
    return KEY.matcher(item).lookingAt()
        ? NEXT_CONSTRAINT.splitAsStream(item.replaceAll("\\s+", " "))
        : Stream.of(item);
  }

  private static void addColumn(SchemaTable table, ColumnDefinition column, Evidence place) {
    String name = column.getColumnName();
    String options = String.join(" ", orEmpty(column.getColumnSpecs())).toLowerCase(Locale.ROOT);
    table.addColumn(
        name,
        column
                .getColDataType()
                .getDataType()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\s*\\(.*|^" + NO_TYPE + "$", "")
            + "[]".repeat(orEmpty(column.getColDataType().getArrayData()).size()));
    if (options.contains("primary key")) {
      table.addPrimaryKey(List.of(name));
    } else if (options.contains("unique")) {
      table.addUnique(List.of(name));
    }
    Matcher references = REFERENCES.matcher(options);
    if (references.find()) {
      table.addForeignKey("", List.of(name), references.group(1), place);
    }
  }

  private static void addIndex(SchemaTable table, Index index, Evidence place) {
    List<String> columns = index.getColumns() == null ? List.of() : index.getColumnsNames();
    String type = String.valueOf(index.getType()).toLowerCase(Locale.ROOT);
    if (index instanceof ForeignKeyIndex key) {
      table.addForeignKey(
          DatabaseSchema.name(key.getName()), columns, key.getTable().getName(), place);
    } else if (type.startsWith("primary")) {
      table.addPrimaryKey(columns);
    } else if (type.startsWith("unique")) {
      table.addUnique(columns);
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
