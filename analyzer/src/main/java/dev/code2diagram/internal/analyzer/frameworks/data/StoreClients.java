package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a flow's reads and writes through the client library of a database, cache or file
 * store, in any language. The libraries are those of the table of technologies, and only a store
 * that the running system is known to have counts.
 */
public final class StoreClients {
  private static final String KAFKA = "kafka";
  private static final String READS_OF_KEY_VALUE_STORES = "One|All|View|AllByIndex";

  /** The kinds of products that are stores. */
  public static final Set<String> KINDS = Set.of("database", "cache", "storage");

  /**
   * Matches the types of a JVM library that talk to its store. The others describe requests and
   * results.
   */
  private static final Pattern CLIENT_TYPE =
      Pattern.compile(
          ".*(Client|Commands|Connection|Collection|Database|DataStore|Table|Mapper|Transaction|Bucket|Storage|S3|DynamoDB|CqlSession)|Jedis\\w*|R(Map|Set|List|Queue)\\w*");

  /** Matches the methods of a query builder whose first argument is a table. */
  private static final Pattern NAMES_A_TABLE =
      Pattern.compile(
          "(?i)knex|db|trx|(select|delete)?_?from|(insert)?_?into|(update)?table|collection|insert|update|delete");

  /** Diesel's macro makes a module for each table, which a query names as {@code orders::table}. */
  private static final Pattern DIESEL_TABLE = Pattern.compile("(\\w++)\\.table\\b");

  private static final Pattern BUILDS_A_STATEMENT =
      Pattern.compile("query(_\\w++)?|[pP]repare\\w*+");

  /** Matches a name after a part that is only known at run time, such as a tenant's prefix. */
  private static final Pattern PREFIXED_NAME = Pattern.compile("\\{\\w*+}(\\w++)");

  private final RecogniserContext context;
  private final Set<BodyStep.Invoke> fileWrites =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> systems;

  private final Map<String, String> tablesByKey = new HashMap<>();

  /**
   * @param systems the ids of the outside systems that were found
   */
  public StoreClients(RecogniserContext context, List<Entity> tables, Set<String> systems) {
    this.context = context;

    this.systems = systems;
    FileStorage.writesIn(context).forEach(write -> fileWrites.add(write.call()));
    for (Entity entity : tables) {
      tablesByKey.putIfAbsent(CommonWords.singularKey(entity.table()), entity.table());
      if (entity.type() != null) {
        tablesByKey.putIfAbsent(
            CommonWords.singularKey(Ids.simpleOwner(entity.type())), entity.table());
      }
    }
  }

  /** Returns what a call does to a store, or null if it does nothing to one. */
  public ExternalCall.@Nullable Store effectOf(BodyStep.Invoke call) {
    if (pollsKafka(call)) {
      return new ExternalCall.Store(KAFKA, List.of(), Flow.Access.READ);
    }
    if (fileWrites.contains(call)) {
      return FileStorage.WRITE;
    }
    // A function of the library itself builds a statement, which only a later call runs.
    if (!call.target().isEmpty()
        || call.receiver() == null
        || (call.callee() != null
            && call.receiver().form() instanceof Form.LibraryName
            && !call.receiver().source().endsWith(".table"))) {
      return null;
    }
    Expression.Origin origin = originOf(call);
    Technology.Product product =
        Technologies.ofClient(origin.library())
            .filter(
                found ->
                    KINDS.contains(found.kind())
                        && systems.contains(ModuleConnection.SYSTEM_PREFIX + found.id()))
            .orElse(null);
    if (product != null && origin.library().contains("redigo")) {
      // Redigo names each command in a string. Its other methods manage connections and replies.
      return call.name().matches("Do|Send") && !call.text(0).equalsIgnoreCase("ping")
          ? new ExternalCall.Store(product.id(), List.of(), StoreVerbs.ofMethod(call.text(0)))
          : null;
    }
    if (product != null
        && product.isEmbedded()
        && call.name().matches(READS_OF_KEY_VALUE_STORES)
        && !product.id().equals(Technologies.SQL)) {
      return new ExternalCall.Store(product.id(), List.of(), Flow.Access.READ);
    }
    boolean isQuery = origin.path().contains(Expression.Origin.QUERY);
    // TypeORM's methods of these names only fill an object, and most of SeaORM's build expressions.
    boolean staysInMemory =
        (origin.library().contains("typeorm") && call.name().matches("create|merge"))
            || (origin.library().startsWith("sea_") && !call.name().matches("(exec|query_).*"));
    if (product == null
        || staysInMemory
        || !(isQuery || (isOperation(call) && !isOnAResult(call, origin)))) {
      return null;
    }
    List<BodyStep.Invoke> chain = call.chain();
    List<String> queries =
        product.id().equals(Technologies.SQL) ? queriesIn(withStatements(chain)) : List.of();
    if (queries.stream().map(StoreVerbs::ofQuery).distinct().count() > 1) {
      // A helper runs whatever its callers give it, and no one of their statements stands for all.
      return new ExternalCall.Store(product.id(), List.of());
    } else if (queries.stream()
            .map(text -> SqlText.subjectsOf(text).stream().findFirst())
            .distinct()
            .count()
        > 1) {
      return new ExternalCall.Store(product.id(), List.of(), StoreVerbs.ofQuery(queries.get(0)));
    }
    String query = queries.isEmpty() ? "" : queries.get(0);
    Flow.Access access = accessOf(chain, query);
    List<String> tables =
        product.kind().equals("database") ? tablesOf(chain, origin, query) : List.of();
    if (access == Flow.Access.WRITE && !tables.isEmpty() && origin.library().contains("prisma")) {
      tables =
          Stream.concat(
                  tables.stream(),
                  PrismaNestedWrites.relationsIn(call).stream()
                      .flatMap(name -> known(name).stream()))
              .distinct()
              .toList();
    }
    return new ExternalCall.Store(
        product.id(), tables, access == null && isQuery ? Flow.Access.READ : access);
  }

  /** Kafka keeps its messages, so a consumer's poll reads from it as from a store. */
  private boolean pollsKafka(BodyStep.Invoke call) {
    return call.name().equals("poll")
        && call.on().name().startsWith("org.apache.kafka.clients.consumer.")
        && systems.contains(ModuleConnection.SYSTEM_PREFIX + KAFKA);
  }

  private Expression.Origin originOf(BodyStep.Invoke call) {
    if (call.isOnJvm()) {
      // On the JVM, the last known type in the chain is the one that the rest comes from.
      return call.nearestKnownReceiver()
          .filter(
              type ->
                  type.id().isEmpty()
                      && CLIENT_TYPE.matcher(type.simpleName()).matches()
                      && !call.name().matches("create|builder"))
          .map(type -> new Expression.Origin(type.name(), List.of(), ""))
          .orElse(Expression.Origin.UNKNOWN);
    }
    List<BodyStep.Invoke> chain = call.chain();
    Expression start = chain.get(chain.size() - 1).receiver();
    Matcher table = DIESEL_TABLE.matcher(start == null ? "" : start.source());
    if (table.find()
        && known(table.group(1)).isPresent()
        && call.name().matches("first|load|get_results?|execute")) {
      return new Expression.Origin("diesel", List.of(table.group(1)), "");
    }
    Expression.Origin origin = Objects.requireNonNull(call.receiver()).origin();
    // Whatever runs a statement that a library has built is that library's connection.
    return origin.equals(Expression.Origin.UNKNOWN)
            && call.name().equals("execute")
            && call.arguments().size() == 1
        ? new Expression.Origin(call.arguments().get(0).origin().library(), List.of(), "")
        : origin;
  }

  /** Adds the calls that built a statement, where a chain starts from it or is given it. */
  private static List<BodyStep.Invoke> withStatements(List<BodyStep.Invoke> chain) {
    List<BodyStep.Invoke> calls = new ArrayList<>(chain);
    BodyStep.Invoke first = chain.get(chain.size() - 1);
    for (Expression part : Arrays.asList(first.receiver(), first.argument(0))) {
      Expression value =
          part != null
                  && part.form() instanceof Form.Variable variable
                  && variable.isLocal()
                  && variable.values().size() == 1
              ? variable.values().get(0)
              : part;
      BodyStep.Invoke made = value == null ? null : value.call();
      if (made != null
          && made.target().isEmpty()
          && BUILDS_A_STATEMENT
              .matcher(made.chain().get(made.chain().size() - 1).name())
              .matches()) {
        calls.addAll(made.chain());
      }
    }
    return calls;
  }

  /** Tells whether the receiver is what an earlier statement got from the store, such as a row. */
  private static boolean isOnAResult(BodyStep.Invoke call, Expression.Origin origin) {
    int inThisChain = call.chain().size() - 1;
    return origin.path().stream()
        .limit(Math.max(0, origin.path().size() - inThisChain))
        .anyMatch(
            member ->
                !BUILDS_A_STATEMENT.matcher(member).matches() && StoreVerbs.isOperation(member));
  }

  /** Returns the statements that the first argument which holds any may be. */
  private static List<String> queriesIn(List<BodyStep.Invoke> chain) {
    return chain.stream()
        .filter(StoreClients::isOperation)
        .flatMap(
            link ->
                link.arguments().stream()
                    .limit(3)
                    .map(
                        argument ->
                            textsOf(argument, link)
                                .filter(text -> StoreVerbs.ofQuery(text) != null)
                                .toList()))
        .filter(queries -> !queries.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Stream<String> textsOf(Expression argument, BodyStep.Invoke call) {
    return call.isOnJvm()
        ? Stream.of(argument.text())
        : TracedText.preferKnown(TracedText.of(argument, Trail.START)).stream()
            .map(text -> text.text().replace("${", "{"));
  }

  /**
   * A chain writes if any of its calls does. A call such as {@code execute} is given a statement or
   * a command, which says.
   */
  private static Flow.@Nullable Access accessOf(List<BodyStep.Invoke> chain, String query) {
    Flow.Access ofQuery = StoreVerbs.ofQuery(query);
    if (ofQuery != null) {
      return ofQuery;
    }
    List<BodyStep.Invoke> calls = new ArrayList<>(chain);
    for (BodyStep.Invoke link : chain) {
      Expression statement = link.name().matches("send|exec(ute)?") ? link.argument(0) : null;
      BodyStep.Invoke made = statement == null ? null : statement.call();
      calls.addAll(made == null ? List.of() : made.chain());
    }
    return calls.stream()
        .flatMap(
            link ->
                Stream.ofNullable(StoreVerbs.ofMethod(link.name().replaceFirst("Command$", ""))))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private List<String> tablesOf(
      List<BodyStep.Invoke> chain, Expression.Origin origin, String query) {
    if (!query.isEmpty()) {
      String plain =
          PREFIXED_NAME
              .matcher(query)
              .replaceAll(name -> known(name.group(1)).isPresent() ? "$1" : "$0");
      return SqlText.subjectsOf(plain).stream().map(name -> known(name).orElse(name)).toList();
    }
    if (chain.stream().anyMatch(link -> link.name().matches("Association|Related"))) {
      // GORM starts such a query from one model, and reads or writes the table of another.
      return List.of();
    }
    Stream<String> classes =
        Stream.concat(
            Stream.of(origin.ownType()),
            chain.stream()
                .flatMap(link -> link.arguments().stream().limit(1))
                .map(argument -> argument.origin().ownType()));
    Stream<String> names =
        Stream.concat(
            // Prisma has a property for each table, and Django one such as "order_set" for each
            // relation.
            origin.path().stream().limit(1).map(member -> member.replaceFirst("_set$", "")),
            chain.stream()
                .filter(link -> NAMES_A_TABLE.matcher(link.name()).matches())
                .flatMap(link -> link.arguments().stream().limit(1))
                .map(StoreClients::nameOfTable));
    return Stream.concat(
            classes.flatMap(id -> Stream.ofNullable(context.tableByType().get(id))),
            names.flatMap(name -> known(name).stream()))
        .limit(1)
        .toList();
  }

  private static String nameOfTable(Expression argument) {
    if (argument.form() instanceof Form.StringLiteral name) {
      return name.text();
    }
    if (argument.form() instanceof Form.Call || argument.form() instanceof Form.Concatenation) {
      // The name may follow a prefix that is only known at run time, and come before an alias.
      String text = PREFIXED_NAME.matcher(argument.text()).replaceAll("$1").split(" ", 2)[0];
      if (!text.contains("{")) {
        return text;
      }
    }
    Matcher table = DIESEL_TABLE.matcher(argument.source());
    return table.find() ? table.group(1) : argument.source().replaceFirst(".*\\.", "");
  }

  private Optional<String> known(String name) {
    return Optional.ofNullable(tablesByKey.get(CommonWords.singularKey(name)));
  }

  /** A method of any name is an operation if it is given a statement. */
  public static boolean isOperation(BodyStep.Invoke call) {
    return StoreVerbs.isOperation(call.name())
        || (call.name().matches("run|all|each") && StoreVerbs.ofQuery(call.text(0)) != null);
  }
}
