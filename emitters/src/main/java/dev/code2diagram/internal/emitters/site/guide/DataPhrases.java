package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.DomainConcepts;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what data a type holds, and which other stored things it refers to. */
record DataPhrases(CodebaseIndex index, DomainConcepts concepts) {
  private static final int MOST_FIELDS = 5;
  private static final int MOST_RELATIONS = 4;

  /** Matches the keys of the fields that nearly every record has. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "u?u?id|pk|version|(date)?(created|updated|modified|added|deleted)(at|on|date)?");

  /** Returns up to two sentences, or an empty string for a type that holds no data. */
  String of(CodeType type) {
    List<String> fields = fieldsOf(type);
    Optional<Entity> table =
        index.codebase().behaviour().entities().stream()
            .filter(entity -> type.id().equals(entity.type()))
            .findFirst();
    if (table.isEmpty()) {
      return type.kind() != TypeKind.FILE && holdsData(type) ? holds(fields) : "";
    }
    List<String> columns = tellingColumns(table.get());
    // The class has the more readable names and order, but may also have fields that are not
    // stored.
    Set<String> keys = columns.stream().map(Words::key).collect(Collectors.toSet());
    List<String> stored = fields.stream().filter(field -> keys.contains(Words.key(field))).toList();
    // Where columns have names of their own, such as doc_title_c, the fields tell more.
    List<String> all =
        stored.isEmpty() && !fields.isEmpty()
            ? fields
            : Stream.concat(
                    stored.stream(),
                    columns.stream()
                        .filter(
                            column ->
                                stored.stream()
                                    .map(Words::key)
                                    .noneMatch(Words.key(column)::equals)))
                .toList();
    return (holds(all) + " " + relations(table.get())).strip();
  }

  /** Returns up to two sentences on a table that no class maps. */
  String of(Entity table) {
    return (holds(tellingColumns(table)) + " " + relations(table)).strip();
  }

  /** Returns the names of the columns that are neither keys nor bookkeeping. */
  static List<String> tellingColumns(Entity table) {
    return table.columns().stream()
        .filter(column -> !column.foreignKey() && !column.primaryKey())
        .map(Entity.Column::name)
        .filter(name -> !BOOKKEEPING.matcher(Words.key(name)).matches())
        .toList();
  }

  /** Tells whether a type holds data, of its own or by inheritance. */
  boolean holdsData(CodeType type) {
    return concepts.holdsData(type)
        || (type.kind() == TypeKind.INTERFACE && supertypesOf(type).anyMatch(concepts::holdsData));
  }

  private Stream<CodeType> supertypesOf(CodeType type) {
    return index.supertypes(type.id()).stream().flatMap(id -> index.declared(id).stream());
  }

  private List<String> fieldsOf(CodeType type) {
    // What a class inherits is mostly machinery, but an interface is often put together from
    // others.
    return Stream.concat(
            type.kind() == TypeKind.INTERFACE ? supertypesOf(type) : Stream.empty(),
            Stream.of(type))
        .flatMap(own -> DomainConcepts.state(index, own).stream())
        .map(Member::name)
        .distinct()
        .toList();
  }

  private static String holds(List<String> fields) {
    List<String> telling =
        fields.stream()
            .filter(field -> !BOOKKEEPING.matcher(Words.key(field)).matches())
            .map(field -> "`" + field + "`")
            .toList();
    return telling.isEmpty() ? "" : "It holds " + English.list(telling, MOST_FIELDS) + ".";
  }

  private String relations(Entity table) {
    List<String> others = table.relations().stream().map(this::reference).distinct().toList();
    return others.isEmpty() ? "" : "It refers to " + English.list(others, MOST_RELATIONS) + ".";
  }

  /** Names a reference's role only if it differs from its target, as {@code owner} does. */
  private String reference(Entity.Relation relation) {
    String target = nameOf(relation.to());
    String role = Words.key(relation.name()) + " " + CommonWords.singularKey(relation.name());
    List<String> words = Words.lowerCase(target);
    String lastWord = words.isEmpty() ? "" : words.get(words.size() - 1).replaceFirst("s$", "");
    String amount =
        switch (relation.cardinality()) {
          case ONE_TO_ONE, MANY_TO_ONE -> "one";
          case ONE_TO_MANY, MANY_TO_MANY -> "any number of";
        };
    return amount
        + " `"
        + target
        + "`"
        + (role.contains(lastWord) ? "" : " as `" + relation.name() + "`");
  }

  private String nameOf(String table) {
    return index.codebase().behaviour().entities().stream()
        .filter(entity -> entity.table().equals(table))
        .flatMap(entity -> Stream.ofNullable(entity.type()))
        .map(Ids::simpleOwner)
        .findFirst()
        .orElse(table);
  }
}
