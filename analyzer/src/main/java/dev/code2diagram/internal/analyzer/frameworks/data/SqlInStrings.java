package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.CallSites;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.analyzer.sql.SqlScript;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the statements about tables that code hands to a database as strings. */
public final class SqlInStrings implements SchemaCalls {
  private static final List<Libraries> LIBRARIES =
      List.of(
          Libraries.onJvm(
              "java.sql",
              "javax.sql",
              "org.springframework.jdbc",
              "org.springframework.r2dbc",
              "io.r2dbc",
              "org.jdbi",
              "org.jooq",
              "io.vertx.sqlclient",
              "org.flywaydb",
              "android.database",
              "androidx.sqlite",
              "net.zetetic",
              "net.sqlcipher"),
          Libraries.of(
              Language.TYPESCRIPT,
              "pg",
              "postgres",
              "pg-promise",
              "slonik",
              "mysql",
              "mysql2",
              "mssql",
              "sqlite",
              "sqlite3",
              "better-sqlite3",
              "node:sqlite",
              "bun:sqlite",
              "expo-sqlite",
              "@libsql",
              "knex",
              "kysely",
              "typeorm",
              "sequelize",
              "@mikro-orm",
              "db-migrate",
              "node-pg-migrate"),
          Libraries.of(
              Language.PYTHON,
              "sqlite3",
              "aiosqlite",
              "psycopg",
              "psycopg2",
              "asyncpg",
              "pymysql",
              "MySQLdb",
              "mysql",
              "sqlalchemy",
              "duckdb"),
          Libraries.of(
              Language.GO,
              "database/sql",
              "github.com/jmoiron/sqlx",
              "github.com/jackc/pgx",
              "gorm.io",
              "github.com/jinzhu/gorm"),
          Libraries.of(
              Language.RUST,
              "rusqlite",
              "sqlx",
              "postgres",
              "tokio-postgres",
              "tokio_postgres",
              "mysql",
              "libsql",
              "diesel"));

  private static final Pattern RUNS_SQL =
      Pattern.compile(
          "(?i)(must|batch_?)?exec(ute)?(_?(sql|update|batch|script|query|raw|context|async|sync|statement))?|query|sql(_query)?|raw|run(sql|async)?|prepare(statement)?|add(sql|batch)|update|none|text|unsafe");
  private static final Pattern TABLE_STATEMENT =
      Pattern.compile(
          "(?i)\\b((create|alter|drop|rename)\\s++(virtual\\s++|unlogged\\s++)?table|create\\s++unique)\\s");
  private static final Pattern UNKNOWN_PART = Pattern.compile("[{}]|%[sdvq]|\\?");
  private static final int MOST_DEPTH = 200;
  private static final int MOST_PARTS = 2_000;

  /**
   * The strings that have been applied. A variable that is used again brings all its values along.
   */
  private final Set<Object> applied = new HashSet<>();

  private int remainingParts;
  private @Nullable CallSites callSites;

  /** A Room database has exactly the tables of its entities, so its migrations add nothing. */
  @Override
  public Set<String> modules(RecogniserContext context) {
    Set<String> modules = new HashSet<>();
    LIBRARIES.forEach(libraries -> modules.addAll(context.usage().modulesUsing(libraries)));
    context.restrictedTo(new RoomTables().libraries()).program().types().stream()
        .filter(type -> type.has("Entity", "Database"))
        .forEach(type -> modules.remove(type.model().module()));
    return modules;
  }

  @Override
  public boolean mayChangeSchema(BodyStep.Invoke call) {
    if (call.arguments().isEmpty()
        || (call.isOnJvm() && !call.target().isEmpty())
        || !RUNS_SQL.matcher(call.name()).matches()) {
      return false;
    }
    // On the JVM the types are known, which spares tracing what cannot be SQL for a library.
    return !call.isOnJvm() || call.arguments().get(0).type().isNamed("String", "?");
  }

  @Override
  public void apply(TracedCall call, Migration migration) {
    boolean isOnJvm = call.invoke().isOnJvm();
    // Go passes a context first.
    for (int position = 0;
        position < (isOnJvm ? 1 : 2) && position < call.invoke().arguments().size();
        position++) {
      List<Value> values = call.argument(position);
      // A constant that two calls run is applied twice, as when a migration rebuilds a table.
      Object user = values.size() == 1 ? migration.placeOf(call) : "";
      for (Value value : values) {
        remainingParts = MOST_PARTS;
        String text = isOnJvm ? value.origin().text() : textOf(value, 0);
        if (TABLE_STATEMENT.matcher(text).find()
            && (isOnJvm || applied.add(List.of(value.origin(), text, user)))) {
          apply(unescaped(text), placeOf(value, call, migration), call, migration);
        }
      }
    }
  }

  private static void apply(String script, Evidence place, TracedCall call, Migration migration) {
    for (SqlText.SqlStatement statement : SqlText.statements(script)) {
      SqlScript.Change change = SqlScript.changeOf(statement.sql()).orElse(null);
      if (change != null
          && change.verb() == SqlScript.Verb.DROP
          && !migration.mayDrop(change.table())) {
        continue;
      }
      boolean isRenaming = change != null && change.verb() == SqlScript.Verb.RENAME;
      if (change != null
          && UNKNOWN_PART
              .matcher(DatabaseSchema.name(change.table()) + (isRenaming ? change.rest() : ""))
              .find()) {
        migration.reportUnknownName(call);
      } else if (SqlScript.apply(withoutUnknownParts(statement.sql()), place, migration.schema())
          != SqlScript.Outcome.APPLIED) {
        migration.reportGap(call, SqlScript.NOT_UNDERSTOOD);
      }
    }
  }

  /** A type that is chosen for each kind of database is unknown, and its column is still there. */
  private static String withoutUnknownParts(String sql) {
    return sql.replaceAll("(?<=[\\w\"`]\\s{1,40})\\$?\\{\\w*}(?![\\w.])", SqlScript.NO_TYPE)
        .replaceAll("\\$?\\{\\w*}\\.", "");
  }

  /** Returns a string with each unknown part written as <code>{}</code>. A schema may be long. */
  private String textOf(Value value, int depth) {
    if (value.form() instanceof Form.StringLiteral literal) {
      return literal.text();
    }
    if (depth == 0 && value.form() instanceof Form.ListLiteral) {
      // A helper may take a statement as a list of its lines, or a list of whole statements.
      return ValueTracer.elements(value).stream()
          .map(line -> textOf(line, 1))
          .map(line -> (TABLE_STATEMENT.matcher(line.strip()).lookingAt() ? ";" : " ") + line)
          .collect(Collectors.joining());
    }
    if (depth > MOST_DEPTH || !(value.form() instanceof Form.Concatenation joined)) {
      return "{}";
    }
    var text = new StringBuilder();
    for (Expression part : joined.parts()) {
      text.append(
          remainingParts-- > 0
              ? textOf(ValueTracer.trace(part, value.trail()).get(0), depth + 1)
              : "{}");
    }
    return text.toString();
  }

  private static String unescaped(String text) {
    return text.replaceAll("\\\\r?\\\\?n", "\n")
        .replaceAll("\\\\[t\\n]", " ")
        .replaceAll("\\\\([\"`])", "$1");
  }

  /** A statement that is handed to a helper is placed where the helper is called. */
  private Evidence placeOf(Value statement, TracedCall call, Migration migration) {
    int depth = statement.trail().calls().size();
    if (depth >= call.trail().calls().size()) {
      return migration.placeOf(call);
    }
    if (callSites == null) {
      callSites = new CallSites(migration.context());
    }
    BodyStep.Invoke outer = call.trail().calls().get(depth).call().invoke();
    return callSites
        .methodOf(outer)
        .map(method -> migration.context().at(method, outer.line()))
        .orElse(migration.placeOf(call));
  }
}
