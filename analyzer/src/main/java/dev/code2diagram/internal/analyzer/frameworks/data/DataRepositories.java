package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.Technologies;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises calls on interfaces that a framework implements over a store: the repositories of
 * Spring Data and its kin, and MyBatis mappers.
 */
public final class DataRepositories implements Recogniser.OfCalls {
  private static final Pattern BASE = Pattern.compile("\\w*Repository(Base)?|BaseMapper");
  private static final String[] QUERIES = {
    "Select", "Insert", "Update", "Delete", "Upsert", "Query", "SqlQuery", "SqlUpdate", "SqlBatch"
  };

  private final Map<String, Optional<ExternalCall.Store>> stores = new HashMap<>();

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "io.micronaut.data",
        "jakarta.data",
        "io.quarkus",
        "org.apache.ibatis",
        "org.mybatis",
        "com.baomidou",
        "tk.mybatis",
        "org.apache.deltaspike",
        "androidx.room",
        "org.jdbi");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    return effect(context, call).map(List::of).orElse(List.of());
  }

  private Optional<ExternalCall> effect(RecogniserContext context, BodyStep.Invoke call) {
    Optional<ExternalCall.Store> store =
        call.on().id().isEmpty()
            ? Optional.empty()
            : stores.computeIfAbsent(
                call.on().id(),
                id -> context.program().type(id).flatMap(type -> storeOf(context, type)));
    if (store.isEmpty()) {
      boolean onLibraryType =
          call.on().name().startsWith("org.springframework.data.")
              && call.on().name().endsWith("Repository");
      return onLibraryType
          ? Optional.of(
              new ExternalCall.Store(
                  Technologies.storeNamedIn(call.on().name()),
                  Stream.ofNullable(
                          context
                              .tableByType()
                              .get(
                                  call.on().arguments().isEmpty()
                                      ? ""
                                      : call.on().arguments().get(0).id()))
                      .toList()))
          : Optional.empty();
    }
    Optional<BoundMethod> method = context.program().method(call.target());
    // A method with a body, here or in a fragment's implementation, is followed like any other.
    if (call.name().equals(BoundMethod.CONSTRUCTOR)
        || method
            .filter(
                known ->
                    known.hasBody()
                        || context.program().subtypes(known.owner()).stream()
                            .anyMatch(BoundType::isConcrete))
            .isPresent()) {
      return Optional.empty();
    }
    List<String> own = method.map(known -> tablesOf(context, known)).orElse(List.of());
    return Optional.of(
        new ExternalCall.Store(
            store.get().technology(),
            own.isEmpty() ? store.get().tables() : own,
            method.map(DataRepositories::accessOf).orElse(null)));
  }

  /** Returns what a method's query or annotation says that it does, or null if it has neither. */
  private static Flow.@Nullable Access accessOf(BoundMethod method) {
    if (method.has("Modifying", "Insert", "Update", "Delete", "Upsert", "SqlUpdate", "SqlBatch")) {
      return Flow.Access.WRITE;
    }
    return method
        .annotation(QUERIES)
        .map(query -> StoreVerbs.ofQuery(String.join(" ", query.all("value"))))
        .orElse(null);
  }

  /** Returns the store behind a repository, a mapper or an active record, with its main table. */
  public static Optional<ExternalCall.Store> storeOf(RecogniserContext context, BoundType type) {
    Optional<TypeReference> base =
        type.ancestors().stream()
            .filter(
                ancestor ->
                    ancestor.id().isEmpty()
                        && !ancestor.arguments().isEmpty()
                        && BASE.matcher(ancestor.simpleName()).matches())
            .findFirst();
    if (base.isPresent()) {
      TypeReference entity = base.get().arguments().get(0);
      String hints =
          base.get().name()
              + context
                  .program()
                  .type(entity.id())
                  .flatMap(mapped -> mapped.annotation("Document", "RedisHash"))
                  .map(Annotation::name)
                  .orElse("");
      return Optional.of(
          new ExternalCall.Store(
              Technologies.storeNamedIn(hints),
              Stream.ofNullable(context.tableByType().get(entity.id())).toList()));
    }
    Optional<TypeReference> activeRecord =
        type.ancestor(name -> name.startsWith("Panache") && name.matches("\\w*Entity(Base)?"));
    if (activeRecord.isPresent()) {
      return Optional.of(
          new ExternalCall.Store(
              Technologies.storeNamedIn(activeRecord.get().name()),
              Stream.ofNullable(context.tableByType().get(type.id())).toList()));
    }
    boolean isMapper =
        !type.isConcrete()
            && (type.has("Dao")
                || context.mappers().namespaces().contains(type.id())
                || type.annotation("Mapper")
                    .filter(annotation -> annotation.name().contains("ibatis"))
                    .isPresent()
                || type.methods().stream()
                    .anyMatch(method -> !tablesOf(context, method).isEmpty()));
    return isMapper
        ? Optional.of(
            new ExternalCall.Store(
                Technologies.SQL,
                type.methods().stream()
                    .flatMap(method -> tablesOf(context, method).stream())
                    .limit(1)
                    .toList()))
        : Optional.empty();
  }

  private static List<String> tablesOf(RecogniserContext context, BoundMethod method) {
    Annotation query = method.annotation(QUERIES).orElse(null);
    boolean isOfRoom = context.program().ownerOf(method).has("Dao");
    if (query == null) {
      return context
          .mappers()
          .tablesByStatement()
          .getOrDefault(method.owner() + "#" + method.name(), List.of());
    } else if (isOfRoom && query.all("value").isEmpty()) {
      // Room writes the table of the objects that the method is given.
      return method.parameters().stream()
          .map(BoundVariable::type)
          .map(type -> type.isCollection() ? type.element() : type)
          .flatMap(type -> Stream.ofNullable(context.tableByType().get(type.id())))
          .toList();
    }
    String text = String.join(" ", query.all("value"));
    // Spring Data's annotation of the same name holds a query that names classes.
    boolean isSql =
        isOfRoom
            || !query.simpleName().equals("Query")
            || (context.program().ownerOf(method).ancestors().isEmpty()
                && StoreVerbs.ofQuery(text) != null);
    return isSql ? SqlText.subjectsOf(text) : List.of();
  }
}
