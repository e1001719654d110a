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

/** Which of the repository's types a field holds, and how many of each. */
final class FieldAssociations {
  private static final Set<String> CONTAINERS =
      Set.of(
          "java.lang.Iterable", "java.util.Map", "java.util.Iterator", "java.util.stream.Stream");
  private static final Pattern LIBRARY_CONTAINER =
      Pattern.compile(
          ".*(List|Set|Map|map|Collection|Queue|Deque|Table|Cache|Array|Page|Flux|set)");
  private static final Set<String> OF_ONE =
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
      // Arguments of anything else, such as Class<Item> or Comparator<Item>, are not held.
      if (!named.arguments().isEmpty()) {
        through(named, symbol, multiplicity)
            .ifPresent(
                inner ->
                    named.arguments().forEach(argument -> collect(argument, inner, scope, found)));
      }
    }
  }

  private static Optional<Multiplicity> through(
      TypeRef.Named container, @Nullable ClassSymbol symbol, Multiplicity outer) {
    if (symbol == null
        ? LIBRARY_CONTAINER.matcher(container.name()).matches()
        : symbol.hierarchy().stream()
            .anyMatch(ancestor -> CONTAINERS.contains(ancestor.qualifiedName()))) {
      return Optional.of(Multiplicity.MANY);
    } else if (container.name().equals("Optional")) {
      return Optional.of(outer == Multiplicity.MANY ? outer : Multiplicity.OPTIONAL);
    }
    return OF_ONE.contains(container.name()) ? Optional.of(outer) : Optional.empty();
  }
}
