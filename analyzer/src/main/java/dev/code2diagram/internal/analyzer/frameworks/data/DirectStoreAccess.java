package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises direct use of a store through JPA's entity manager, JDBC or the templates of Spring
 * Data.
 */
public final class DirectStoreAccess implements Recogniser.OfCalls {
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

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "jakarta.persistence",
        "java.sql",
        "org.hibernate",
        "org.jooq",
        "org.apache.ibatis");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    return effect(context, call).map(List::of).orElse(List.of());
  }

  private Optional<ExternalCall> effect(RecogniserContext context, BodyStep.Invoke call) {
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
                sql ? Technologies.SQL : Technologies.storeNamedIn(name),
                tables(context.tableByType(), call, sql)))
        : Optional.empty();
  }

  private static List<String> tables(
      Map<String, String> tableByType, BodyStep.Invoke call, boolean sql) {
    Stream<String> byType =
        call.arguments().stream()
            .map(Expression::type)
            .map(type -> type.isNamed("Class") ? type.element() : type)
            .flatMap(type -> Stream.ofNullable(tableByType.get(type.id())));
    Stream<String> byQuery =
        sql
            ? SqlText.tablesIn(call.text(0)).stream().map(name -> tableOfEntity(tableByType, name))
            : Stream.empty();
    return Stream.concat(byQuery, byType).distinct().toList();
  }

  /** A JPA query names an entity's class where SQL names its table. */
  private static String tableOfEntity(Map<String, String> tableByType, String name) {
    return tableByType.entrySet().stream()
        .filter(entry -> Ids.simpleOwner(entry.getKey()).equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(name);
  }
}
