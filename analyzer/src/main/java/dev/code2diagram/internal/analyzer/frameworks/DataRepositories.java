package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.sql.SqlText;
import dev.code2diagram.internal.model.TypeKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Interfaces that a framework implements over a store: Spring Data's and their kin, and MyBatis
 * mappers.
 */
public final class DataRepositories implements ExternalCall.Recogniser {
  private static final Pattern BASE = Pattern.compile("\\w*Repository(Base)?|BaseMapper");
  private static final String[] QUERIES = {"Select", "Insert", "Update", "Delete"};

  private final RecogniserContext context;
  private final Map<String, String> tableByType;
  private final Map<String, Optional<ExternalCall.Store>> stores = new HashMap<>();

  public DataRepositories(RecogniserContext context, Map<String, String> tableByType) {
    this.context = context;
    this.tableByType = tableByType;
  }

  @Override
  public Optional<ExternalCall> of(BoundType caller, BodyStep.Invoke call) {
    Optional<ExternalCall.Store> store =
        call.on().id().isEmpty()
            ? Optional.empty()
            : stores.computeIfAbsent(
                call.on().id(), id -> context.program().type(id).flatMap(this::storeOf));
    if (store.isEmpty()) {
      boolean onLibraryType =
          call.on().name().startsWith("org.springframework.data.")
              && call.on().name().endsWith("Repository");
      return onLibraryType
          ? Optional.of(
              new ExternalCall.Store(
                  Technologies.storeNamedIn(call.on().name()),
                  Stream.ofNullable(
                          tableByType.get(
                              call.on().arguments().isEmpty()
                                  ? ""
                                  : call.on().arguments().get(0).id()))
                      .toList()))
          : Optional.empty();
    }
    Optional<BoundMethod> method = context.program().method(call.target());
    // A method that someone wrote, here or in a fragment's implementation, is followed like any
    // other.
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
    List<String> own = method.map(this::tablesOf).orElse(List.of());
    return Optional.of(
        own.isEmpty() ? store.get() : new ExternalCall.Store(store.get().technology(), own));
  }

  /** The store behind a type, with its main table, when it is such an interface. */
  public Optional<ExternalCall.Store> storeOf(BoundType type) {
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
                  .flatMap(mapped -> mapped.marker("Document", "RedisHash"))
                  .map(Annotation::name)
                  .orElse("");
      return Optional.of(
          new ExternalCall.Store(
              Technologies.storeNamedIn(hints),
              Stream.ofNullable(tableByType.get(entity.id())).toList()));
    }
    Optional<TypeReference> activeRecord =
        type.ancestor(name -> name.startsWith("Panache") && name.matches("\\w*Entity(Base)?"));
    if (activeRecord.isPresent()) {
      return Optional.of(
          new ExternalCall.Store(
              Technologies.storeNamedIn(activeRecord.get().name()),
              Stream.ofNullable(tableByType.get(type.id())).toList()));
    }
    boolean isMapper =
        type.model().kind() == TypeKind.INTERFACE
            && (context.mappers().namespaces().contains(type.id())
                || type.marker("Mapper")
                    .filter(marker -> marker.name().contains("ibatis"))
                    .isPresent()
                || type.methods().stream().anyMatch(method -> !tablesOf(method).isEmpty()));
    return isMapper
        ? Optional.of(
            new ExternalCall.Store(
                Technologies.SQL,
                type.methods().stream()
                    .flatMap(method -> tablesOf(method).stream())
                    .limit(1)
                    .toList()))
        : Optional.empty();
  }

  private List<String> tablesOf(BoundMethod method) {
    return method
        .marker(QUERIES)
        .map(query -> SqlText.tablesIn(String.join(" ", query.all("value"))))
        .filter(tables -> !tables.isEmpty())
        .orElseGet(
            () ->
                context
                    .mappers()
                    .tablesByStatement()
                    .getOrDefault(method.owner() + "#" + method.name(), List.of()));
  }
}
