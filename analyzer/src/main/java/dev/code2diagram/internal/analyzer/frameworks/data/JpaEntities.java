package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.sql.DatabaseSchema;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out the tables of JPA entities, with Spring Boot's default names, and those of Spring
 * Data's documents.
 */
public final class JpaEntities {
  /**
   * The libraries whose annotations it reads. Others, such as Room, use the same names differently.
   */
  public static final Libraries LIBRARIES =
      Libraries.onJvm(
          "jakarta.persistence",
          "org.springframework.data",
          "io.micronaut.data",
          "com.baomidou",
          "io.quarkus");

  private static final String[] RELATIONS = {"OneToOne", "OneToMany", "ManyToOne", "ManyToMany"};
  private static final int MAX_EMBEDDING = 3;

  private final Program program;
  private final Map<String, String> tableByType = new TreeMap<>();

  public JpaEntities(Program program) {
    this.program = program;
    program.types().stream()
        .filter(JpaEntities::isMapped)
        .forEach(type -> tableByType.put(type.id(), ownTable(tableOwner(type))));
  }

  /**
   * Returns each mapped class's table. Subclasses that share one table have that of their root
   * class.
   */
  public Map<String, String> tableByType() {
    return Collections.unmodifiableMap(tableByType);
  }

  public List<Entity> entities() {
    return program.types().stream()
        .filter(
            type ->
                isMapped(type)
                    && tableOwner(type).equals(type)
                    && (type.isConcrete() || !strategy(type).equals("TABLE_PER_CLASS")))
        .map(this::entity)
        .toList();
  }

  private static boolean isMapped(BoundType type) {
    return type.model().kind() != TypeKind.INTERFACE
        && type.model().kind() != TypeKind.ANNOTATION
        && type.has("Entity", "Document", "Table", "TableName", "RedisHash")
        && !type.has("MappedSuperclass");
  }

  private List<BoundType> entityLineage(BoundType type) {
    return program.lineage(type).stream().filter(JpaEntities::isMapped).toList();
  }

  private String strategy(BoundType type) {
    return entityLineage(type).stream()
        .flatMap(own -> own.annotation("Inheritance").stream())
        .map(annotation -> annotation.first("strategy"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("SINGLE_TABLE");
  }

  private BoundType tableOwner(BoundType type) {
    List<BoundType> lineage = entityLineage(type);
    return strategy(type).equals("SINGLE_TABLE") ? lineage.get(lineage.size() - 1) : type;
  }

  private static String ownTable(BoundType type) {
    String written =
        type.annotation("Table", "TableName", "Document", "RedisHash")
            .map(annotation -> annotation.first("name", "value", "collection", "indexName"))
            .orElse("");
    String entityName =
        type.annotation("Entity")
            .map(annotation -> annotation.first("name"))
            .filter(name -> !name.isEmpty())
            .orElse(type.model().name());
    return written.isEmpty() ? snake(entityName) : DatabaseSchema.name(written);
  }

  private Entity entity(BoundType type) {
    List<BoundType> lineage = entityLineage(type);
    boolean joined = lineage.size() > 1 && strategy(type).equals("JOINED");
    List<BoundType> holders =
        new ArrayList<>(
            program.lineage(type).stream()
                .filter(own -> own.equals(type) || own.has("MappedSuperclass") || isMapped(own))
                .takeWhile(own -> !joined || !own.equals(lineage.get(1)))
                .toList());
    Collections.reverse(holders);
    program.subtypes(type.id()).stream()
        .filter(subtype -> isMapped(subtype) && tableOwner(subtype).equals(type))
        .forEach(holders::add);

    List<Entity.Column> columns = new ArrayList<>();
    List<Entity.Relation> relations = new ArrayList<>();
    if (type.ancestor("PanacheEntity"::equals).isPresent()) {
      columns.add(new Entity.Column("id", "Long", true, false));
    }
    if (joined) {
      columns.add(new Entity.Column("id", "", true, true));
      relations.add(
          new Entity.Relation(
              ownTable(lineage.get(1)),
              Entity.Cardinality.ONE_TO_ONE,
              "extends",
              "",
              type.model().file(),
              type.model().line()));
    }
    holders.forEach(holder -> addFields(holder, ownTable(type), false, 0, columns, relations));
    return new Entity(
        ownTable(type),
        type.id(),
        List.copyOf(
            columns.stream()
                .collect(
                    Collectors.toMap(
                        Entity.Column::name,
                        column -> column,
                        (a, b) ->
                            new Entity.Column(
                                a.name(),
                                a.type(),
                                a.primaryKey() || b.primaryKey(),
                                a.foreignKey() || b.foreignKey()),
                        LinkedHashMap::new))
                .values()),
        relations,
        List.of(),
        type.model().file(),
        type.model().line());
  }

  private void addFields(
      BoundType holder,
      String table,
      boolean inKey,
      int depth,
      List<Entity.Column> columns,
      List<Entity.Relation> relations) {
    boolean byProperty =
        holder.methods().stream().anyMatch(method -> method.has("Id", "EmbeddedId"));
    for (BoundVariable declared : byProperty ? properties(holder) : holder.fields()) {
      BoundVariable field = withGetterAnnotations(declared, holder);
      if (field.isStatic()
          || field.modifiers().contains("transient")
          || field.has("Transient", "Formula", "ElementCollection")) {
        continue;
      }
      boolean key = inKey || field.has("Id", "EmbeddedId", "TableId");
      Optional<BoundType> embedded =
          program
              .type(field.type().id())
              .filter(
                  type ->
                      depth < MAX_EMBEDDING
                          && (type.has("Embeddable") || field.has("Embedded", "EmbeddedId")));
      if (field.has(RELATIONS)) {
        addRelation(field, holder, table, key, columns, relations);
      } else if (embedded.isPresent()) {
        int first = columns.size();
        addFields(embedded.get(), table, key, depth + 1, columns, relations);
        columns
            .subList(first, columns.size())
            .replaceAll(
                column ->
                    new Entity.Column(
                        overridden(field, column.name()),
                        column.type(),
                        column.primaryKey(),
                        column.foreignKey()));
      } else {
        columns.add(
            new Entity.Column(
                named(field, "Column").orElse(snake(field.name())),
                field.type().display(),
                key,
                false));
      }
    }
  }

  private void addRelation(
      BoundVariable field,
      BoundType holder,
      String table,
      boolean key,
      List<Entity.Column> columns,
      List<Entity.Relation> relations) {
    Annotation relation = field.annotation(RELATIONS).orElseThrow();
    var cardinality =
        Entity.Cardinality.valueOf(snake(relation.simpleName()).toUpperCase(Locale.ROOT));
    TypeReference declared =
        relation.simpleName().endsWith("Many") ? field.type().element() : field.type();
    String target =
        tableByType.get(
            relation.first("targetEntity").isEmpty()
                ? declared.id()
                : relation.first("targetEntity"));
    boolean owning = relation.first("mappedBy").isEmpty();
    if (owning && relation.simpleName().endsWith("One") && !field.has("JoinTable")) {
      columns.add(
          new Entity.Column(
              named(field, "JoinColumn").orElse(snake(field.name()) + "_id"),
              declared.simpleName(),
              key,
              true));
    }
    if (target != null) {
      String through =
          named(field, "JoinTable")
              .orElse(
                  owning && cardinality == Entity.Cardinality.MANY_TO_MANY
                      ? table + "_" + snake(field.name())
                      : "");
      relations.add(
          new Entity.Relation(
              target, cardinality, field.name(), through, holder.model().file(), field.line()));
    }
  }

  private static List<BoundVariable> properties(BoundType holder) {
    return holder.methods().stream()
        .filter(
            method -> method.parameters().isEmpty() && method.name().matches("(get|is)\\p{Lu}.*"))
        .map(
            getter ->
                new BoundVariable(
                    getter.name().replaceFirst("get|is", ""),
                    getter.result(),
                    getter.modifiers(),
                    getter.annotations(),
                    getter.line()))
        .toList();
  }

  private static String overridden(BoundVariable embedded, String column) {
    return embedded.annotations().stream()
        .flatMap(
            annotation ->
                Stream.concat(
                    Stream.of(annotation),
                    annotation.nested().getOrDefault("value", List.of()).stream()))
        .filter(
            annotation ->
                annotation.simpleName().equals("AttributeOverride")
                    && snake(annotation.first("name")).equals(column))
        .flatMap(override -> override.nested().getOrDefault("column", List.of()).stream())
        .map(renamed -> DatabaseSchema.name(renamed.first("name")))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(column);
  }

  /** JPA reads a property's annotations from its field or its getter. */
  private static BoundVariable withGetterAnnotations(BoundVariable field, BoundType holder) {
    Stream<Annotation> onGetter =
        holder.methods().stream()
            .filter(
                method ->
                    method.parameters().isEmpty()
                        && method.name().equalsIgnoreCase("get" + field.name()))
            .flatMap(method -> method.annotations().stream());
    return new BoundVariable(
        field.name(),
        field.type(),
        field.modifiers(),
        Stream.concat(field.annotations().stream(), onGetter).toList(),
        field.line());
  }

  private static Optional<String> named(BoundVariable field, String annotationName) {
    return field
        .annotation(annotationName)
        .map(annotation -> DatabaseSchema.name(annotation.first("name", "value")))
        .filter(name -> !name.isEmpty());
  }

  private static String snake(String name) {
    return String.join("_", Words.lowerCase(name));
  }
}
