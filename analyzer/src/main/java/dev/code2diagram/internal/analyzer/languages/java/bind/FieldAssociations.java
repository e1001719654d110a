package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Member.Multiplicity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the associations of a field: which of the repository's types it holds, and how many of
 * each.
 */
final class FieldAssociations {
  private static final Set<String> CONTAINERS =
      Set.of(
          "java.lang.Iterable", "java.util.Map", "java.util.Iterator", "java.util.stream.Stream");
  private static final Pattern LIBRARY_CONTAINER =
      Pattern.compile(
          ".*(List|Set|Map|map|Collection|Queue|Deque|Table|Cache|Array|Page|Flux|set)");
  private static final Set<String> SINGLE_VALUE_WRAPPERS =
      Set.of(
          "Supplier",
          "Provider",
          "ObjectProvider",
          "Instance",
          "Lazy",
          "AtomicReference",
          "WeakReference",
          "SoftReference",
          "ThreadLocal");

  private FieldAssociations() {}

  static List<Member.Association> of(VariableDecl field, Scope scope) {
    List<Member.Association> found = new ArrayList<>();
    boolean nullable =
        field.header().has(DeclarationHeader.NULLABLE)
            || field.header().annotations().stream()
                .anyMatch(annotation -> annotation.type().name().equals("Nullable"));
    collect(field.type(), nullable ? Multiplicity.OPTIONAL : Multiplicity.ONE, scope, found);
    return found;
  }

  private static void collect(
      @Nullable TypeRef type,
      Multiplicity multiplicity,
      Scope scope,
      List<Member.Association> found) {
    if (type instanceof TypeRef.Array array) {
      collect(array.component(), Multiplicity.MANY, scope, found);
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      collect(wildcard.bound(), multiplicity, scope, found);
    } else if (type instanceof TypeRef.Annotated annotated) {
      collect(annotated.type(), multiplicity, scope, found);
    } else if (type instanceof TypeRef.Named named) {
      ClassSymbol symbol =
          scope.resolve(named) instanceof NameResolution.Found known ? known.type() : null;
      if (symbol instanceof SourceClass own && own.isInModel()) {
        found.add(new Member.Association(own.id(), multiplicity));
      }
      // Only containers hold their type arguments. A Class<Item> or a Comparator<Item> holds no
      // Item.
      if (!named.arguments().isEmpty()) {
        multiplicityInside(named, symbol, multiplicity)
            .ifPresent(
                inner ->
                    named.arguments().forEach(argument -> collect(argument, inner, scope, found)));
      }
    }
  }

  private static Optional<Multiplicity> multiplicityInside(
      TypeRef.Named container, @Nullable ClassSymbol symbol, Multiplicity outer) {
    if (symbol == null
        ? LIBRARY_CONTAINER.matcher(container.name()).matches()
        : symbol.hierarchy().stream()
            .anyMatch(ancestor -> CONTAINERS.contains(ancestor.qualifiedName()))) {
      return Optional.of(Multiplicity.MANY);
    } else if (container.name().equals("Optional")) {
      return Optional.of(outer == Multiplicity.MANY ? outer : Multiplicity.OPTIONAL);
    }
    return SINGLE_VALUE_WRAPPERS.contains(container.name()) ? Optional.of(outer) : Optional.empty();
  }
}
