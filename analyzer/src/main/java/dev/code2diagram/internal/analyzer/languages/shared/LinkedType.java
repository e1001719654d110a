package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class, struct or module as a value: its fields and methods by name, and its supertypes. */
final class LinkedType implements Form.Type {
  final String id;
  final LinkedExpression expression = new LinkedExpression(this);

  /** The object on which one of the type's methods runs. */
  final LinkedExpression self = new LinkedExpression(this).writtenAs("this");

  final Map<String, LinkedExpression> members = new LinkedHashMap<>();
  final List<Expression> supertypes = new ArrayList<>();

  LinkedType(String id) {
    this.id = id;
  }

  /** Returns the type's own member of this name, and creates a field if it has none yet. */
  LinkedExpression declare(String name, @Nullable Expression declaredType) {
    return members.computeIfAbsent(
        name, key -> LinkedExpression.variable(name, declaredType, false));
  }

  /** Returns an own or inherited member, or null if the repository declares none. */
  @Nullable LinkedExpression find(String name) {
    LinkedExpression own = members.get(name);
    if (own != null || supertypes.isEmpty()) {
      return own;
    }
    return lineage().stream()
        .map(type -> type.members.get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Expression> member(String name) {
    LinkedExpression member = find(name);
    return member == null ? List.of() : List.of(member);
  }

  @Override
  public List<Expression> supertypes() {
    return supertypes;
  }

  @Override
  public String typeId() {
    return id;
  }

  @Override
  public List<String> memberNames() {
    return List.copyOf(members.keySet());
  }

  /** Returns the name of the nearest library type that it extends, or an empty string. */
  String libraryAncestor() {
    return lineage().stream()
        .flatMap(type -> type.supertypes.stream())
        .map(Expression::form)
        .flatMap(
            form ->
                form instanceof Form.LibraryName library && library.isImported()
                    ? Stream.of(library.name())
                    : Stream.empty())
        .findFirst()
        .orElse("");
  }

  /** Returns this type and the repository's types that it extends, nearest first. */
  List<LinkedType> lineage() {
    List<LinkedType> lineage = new ArrayList<>(List.of(this));
    for (int at = 0; at < lineage.size(); at++) {
      for (Expression supertype : lineage.get(at).supertypes) {
        // A base class may be named by a variable that it was assigned to.
        for (Expression base :
            supertype.form() instanceof Form.Variable alias ? alias.values() : List.of(supertype)) {
          if (base.form() instanceof LinkedType parent && !lineage.contains(parent)) {
            lineage.add(parent);
          }
        }
      }
    }
    return lineage;
  }
}
