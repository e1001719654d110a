package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Ids;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Direct use of a store: JPA's entity manager, JDBC, and the templates of Spring Data. */
final class DirectStoreAccess implements ExternalCall.Recogniser {
  private static final Pattern OPERATION =
      Pattern.compile(
          "(persist|merge|remove|find|getReference|create(Named|Native)?Query|query|update|batchUpdate|execute|prepare(Statement|Call)|sql|select|insert|delete|save|count|exists|aggregate|search|index|opsFor|expire|hasKey)\\w*");
  private static final Set<String> SQL =
      Set.of(
          "EntityManager",
          "JdbcTemplate",
          "JdbcOperations",
          "NamedParameterJdbcTemplate",
          "JdbcClient",
          "DatabaseClient",
          "DSLContext",
          "SqlSession");
  private static final Pattern OTHER =
      Pattern.compile(
          "(Reactive)?(String)?(Redis|Mongo|Elasticsearch(Rest)?|Cassandra)(Template|Operations)");

  private final Map<String, String> tableByType;
  private final Map<String, String> tableByEntityName = new HashMap<>();

  DirectStoreAccess(Map<String, String> tableByType) {
    this.tableByType = tableByType;
    new TreeMap<>(tableByType)
        .forEach(
            (type, table) ->
                tableByEntityName.putIfAbsent(
                    Ids.simpleOwner(type).toLowerCase(Locale.ROOT), table));
  }

  @Override
  public Optional<ExternalCall> of(BoundType caller, BodyStep.Invoke call) {
    if (!call.on().id().isEmpty()
        || call.on().name().startsWith("java.util.")
        || call.on().name().startsWith("java.lang.")) {
      return Optional.empty();
    }
    String name = call.on().name();
    boolean sql =
        SQL.contains(call.on().simpleName())
            || name.equals("java.sql.Connection")
            || name.equals("java.sql.Statement")
            || name.equals("org.hibernate.Session");
    boolean other =
        !sql
            && (name.endsWith("Template") || name.endsWith("Operations"))
            && OTHER.matcher(call.on().simpleName()).matches();
    return (sql || other) && OPERATION.matcher(call.name()).matches()
        ? Optional.of(
            new ExternalCall.Store(
                sql ? Technologies.SQL : Technologies.storeNamedIn(name), tables(call, sql)))
        : Optional.empty();
  }

  private List<String> tables(BodyStep.Invoke call, boolean sql) {
    Stream<String> byType =
        call.arguments().stream()
            .map(Expression::type)
            .map(type -> type.isNamed("Class") ? type.element() : type)
            .flatMap(type -> Stream.ofNullable(tableByType.get(type.id())));
    Stream<String> byQuery =
        sql
            ? SqlText.tablesIn(call.text(0)).stream()
                .map(name -> tableByEntityName.getOrDefault(name, name))
            : Stream.empty();
    return Stream.concat(byQuery, byType).distinct().toList();
  }
}
