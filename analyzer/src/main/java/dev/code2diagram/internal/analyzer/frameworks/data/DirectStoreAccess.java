package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Flow;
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
          "(persist|merge|remove|find|getReference|create(Named|Native)?Query|createUpdate|(with|use)(Handle|Transaction)|inTransaction|query|update|batchUpdate|execute|prepare(Statement|Call)|sql|select|insert|delete|save|count|exists|aggregate|search|index|opsFor|expire|hasKey)\\w*");
  private static final Set<String> SQL =
      Set.of(
          "EntityManager",
          "JdbcTemplate",
          "JdbcOperations",
          "NamedParameterJdbcTemplate",
          "JdbcClient",
          "DatabaseClient",
          "DSLContext",
          "SqlSession",
          "EntityManagerFactory",
          "java.sql.Connection",
          "java.sql.Statement",
          "javax.sql.DataSource",
          "org.hibernate.Session",
          "org.hibernate.StatelessSession",
          "org.hibernate.SessionFactory",
          "org.jdbi.v3.core.Jdbi",
          "org.jdbi.v3.core.Handle");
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
        "org.jdbi",
        "org.apache.ibatis");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    return effect(context, call).map(List::of).orElse(List.of());
  }

  private Optional<ExternalCall> effect(RecogniserContext context, BodyStep.Invoke call) {
    TypeReference on = libraryTypeOf(call);
    if (!on.id().isEmpty()
        || on.name().startsWith("java.util.")
        || on.name().startsWith("java.lang.")) {
      return Optional.empty();
    }
    String name = on.name();
    boolean sql = SQL.contains(on.simpleName()) || SQL.contains(name);
    boolean other =
        !sql
            && (name.endsWith("Template") || name.endsWith("Operations"))
            && OTHER.matcher(on.simpleName()).matches();
    if (!(sql || other) || !OPERATION.matcher(call.name()).matches()) {
      return Optional.empty();
    }
    Flow.Access access = StoreVerbs.of(sql ? call.text(0) : "", call.name());
    return Optional.of(
        new ExternalCall.Store(
            sql ? Technologies.SQL : Technologies.storeNamedIn(name),
            tables(context.tableByType(), call, sql),
            access));
  }

  /**
   * A library's source is not here, so a session that a factory has just given out is known by that
   * factory.
   */
  private static TypeReference libraryTypeOf(BodyStep.Invoke call) {
    BodyStep.Invoke before = call.receiver() == null ? null : call.receiver().call();
    boolean isGivenOut =
        before != null
            && call.on().equals(TypeReference.UNKNOWN)
            && before
                .name()
                .matches("(get|open|create)\\w*(Session|EntityManager|Connection|Statement)|open");
    return before != null && isGivenOut ? libraryTypeOf(before) : call.on();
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
            ? SqlText.subjectsOf(call.text(0)).stream()
                .map(name -> tableOfEntity(tableByType, name))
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
