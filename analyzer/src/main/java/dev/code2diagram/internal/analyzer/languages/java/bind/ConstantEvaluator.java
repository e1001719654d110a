package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the text of expressions and the values of annotations. */
final class ConstantEvaluator {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_LENGTH = 20_000;

  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i).*(token|secret|password|passwd|(api|access|private|secret)_?key)");

  private ConstantEvaluator() {}

  /** A field of the repository. */
  private record Place(SourceClass owner, VariableDecl field) {}

  static String text(Expr expression, Scope scope) {
    return text(expression, scope, 0);
  }

  /** The id of the field that an expression is, or that it calls the getter of; else empty. */
  static String fieldId(Expr expression, Scope scope) {
    return place(expression, scope)
        .filter(place -> place.owner().isInModel())
        .map(place -> place.owner().id() + "#" + place.field().name())
        .orElse("");
  }

  static List<Annotation> markers(List<Expr.Annotation> annotations, Scope scope) {
    return annotations.isEmpty()
        ? List.of()
        : annotations.stream().map(annotation -> marker(annotation, scope)).toList();
  }

  static String name(NameResolution type, TypeRef.Named written) {
    return type instanceof NameResolution.Found found
        ? found.type().qualifiedName()
        : type instanceof NameResolution.Outside outside
            ? outside.qualifiedName()
            : written.dotted();
  }

  private static Annotation marker(Expr.Annotation annotation, Scope scope) {
    Map<String, List<String>> values = new HashMap<>();
    Map<String, List<Annotation>> nested = new HashMap<>();
    for (Expr.Argument argument : annotation.arguments()) {
      for (Expr value :
          argument.value() instanceof Expr.NewArray array
              ? array.operands()
              : List.of(argument.value())) {
        if (value instanceof Expr.Annotation inner) {
          nested
              .computeIfAbsent(argument.name(), name -> new ArrayList<>())
              .add(marker(inner, scope));
        } else {
          values
              .computeIfAbsent(argument.name(), name -> new ArrayList<>())
              .add(text(value, scope));
        }
      }
    }
    return new Annotation(
        name(scope.resolve(annotation.type()), annotation.type()),
        values,
        nested,
        annotation.type().line());
  }

  private static String text(Expr expression, Scope scope, int depth) {
    if (expression instanceof Expr.Literal literal) {
      return literal.value().indexOf('\\') < 0 ? literal.value() : unescaped(literal.value());
    } else if (expression instanceof Expr.ClassLiteral literal) {
      TypeReference type = ProgramTypeBuilder.use(scope.typeOf(literal.type()));
      return type.id().isEmpty() ? type.name() : type.id();
    } else if (depth < MAX_DEPTH
        && expression instanceof Expr.Operation operation
        && operation.operator().equals("+")) {
      var joined = new StringBuilder();
      operation.operands().stream()
          .takeWhile(operand -> joined.length() < MAX_LENGTH)
          .forEach(operand -> joined.append(text(operand, scope, depth + 1)));
      return joined.toString();
    } else if (depth < MAX_DEPTH
        && expression instanceof Expr.Name name
        && scope.variable(name.name()) instanceof Scope.Value.Local local) {
      return initialText(local.declaration(), scope, depth);
    } else if (expression instanceof Expr.Call call
        && Set.of("create", "format", "formatted").contains(call.name())
        && !call.arguments().isEmpty()) {
      return text(
              call.name().equals("formatted") && call.target() != null
                  ? call.target()
                  : call.arguments().get(0),
              scope,
              depth + 1)
          .replaceAll("%[sd]", "{}");
    }
    Optional<Place> place = depth < MAX_DEPTH ? place(expression, scope) : Optional.empty();
    if (place.isPresent()) {
      return place.get().owner().declaration.constants().contains(place.get().field())
          ? place.get().field().name()
          : initialText(injected(place.get()), place.get().owner().bodyScope, depth);
    }
    // A library's constant, such as RequestMethod.GET or HttpStatus.NOT_FOUND, is known by its
    // name.
    String last =
        expression instanceof Expr.Select select
            ? select.name()
            : expression instanceof Expr.Name name ? name.name() : "";
    return !last.isEmpty() && last.equals(last.toUpperCase(Locale.ROOT)) ? last : "{" + last + "}";
  }

  /**
   * The constructor parameter that a field without an initial value takes its name and value from;
   * else the field.
   */
  private static VariableDecl injected(Place place) {
    return place.owner().declaration.methods().stream()
        .filter(method -> method.result() == null && place.field().initializer() == null)
        .flatMap(constructor -> constructor.parameters().stream())
        .filter(
            parameter ->
                parameter.name().equals(place.field().name())
                    && !parameter.header().annotations().isEmpty())
        .findFirst()
        .orElse(place.field());
  }

  private static String initialText(VariableDecl variable, Scope scope, int depth) {
    for (Expr.Annotation annotation : variable.header().annotations()) {
      if (annotation.type().name().equals("Value") && !annotation.arguments().isEmpty()) {
        return text(annotation.arguments().get(0).value(), scope, depth + 1);
      }
    }
    String text =
        variable.initializer() == null ? "{}" : text(variable.initializer(), scope, depth + 1);
    boolean secret =
        SECRET_NAME.matcher(variable.name()).matches()
            && !text.startsWith("/")
            && !text.replace("-", "_").equalsIgnoreCase(variable.name());
    return secret || text.equals("{}") ? "{" + variable.name() + "}" : text;
  }

  private static Optional<Place> place(Expr expression, Scope scope) {
    ClassSymbol.Declared field = null;
    String name = "";
    if (expression instanceof Expr.Name simple
        && scope.variable(simple.name()) instanceof Scope.Value.Field found) {
      field = found.declaration();
      name = simple.name();
    } else if (expression instanceof Expr.Select select) {
      name = select.name();
      field = fieldOf(select.target(), name, scope);
    } else if (expression instanceof Expr.Call call && call.arguments().isEmpty()) {
      name =
          call.name().matches("get\\p{Lu}.*")
              ? Character.toLowerCase(call.name().charAt(3)) + call.name().substring(4)
              : call.name();
      field =
          fieldOf(call.target() == null ? new Expr.Self(null, false) : call.target(), name, scope);
    }
    return field != null && field.owner() instanceof SourceClass owner
        ? owner.variable(name).map(variable -> new Place(owner, variable))
        : Optional.empty();
  }

  private static ClassSymbol.@Nullable Declared fieldOf(Expr target, String name, Scope scope) {
    return TypeOperations.classesOf(typeOfQualifier(target, scope)).stream()
        .map(type -> type.symbol().field(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Enough for {@code this}, a variable, or a type's simple or qualified name. */
  private static JavaType typeOfQualifier(Expr target, Scope scope) {
    if (target instanceof Expr.Self) {
      return scope.self();
    }
    Scope.Value variable = target instanceof Expr.Name name ? scope.variable(name.name()) : null;
    return variable != null
        ? variable.type()
        : asType(target, scope) instanceof NameResolution.Found found
            ? found.type().self()
            : JavaType.UNKNOWN;
  }

  private static NameResolution asType(Expr target, Scope scope) {
    return target instanceof Expr.Select select
        ? scope.file().select(asType(select.target(), scope), select.name())
        : scope.type(target instanceof Expr.Name name ? name.name() : "");
  }

  private static String unescaped(String literal) {
    try {
      return literal.translateEscapes();
    } catch (IllegalArgumentException e) {
      return literal;
    }
  }
}
