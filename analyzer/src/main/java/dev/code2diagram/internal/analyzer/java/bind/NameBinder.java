package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.model.Dependency.Kind;
import dev.code2diagram.internal.model.Prose;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells variables from types and packages in dotted names (JLS 6.5.2). */
final class NameBinder {
  private final Binder binder;

  /** What stands before a dot: a value, or else a type or package. */
  record Qualifier(@Nullable Bound value, Resolution name) {
    Type type() {
      return value != null ? value.valueType() : Scope.typeOf(name, List.of());
    }
  }

  NameBinder(Binder binder) {
    this.binder = binder;
  }

  /** The type of a name that must be a variable. */
  Type variable(Expr.Name name, Scope scope) {
    // In Kotlin, the name of an object is a value too.
    return scope.file().isKotlin
        ? qualifier(name, Kind.USES, scope).type()
        : Objects.requireNonNullElse(variableOrNull(name, scope), Type.UNKNOWN);
  }

  /** The type of {@code target.name} where that must be a field. */
  Type field(Expr.Select select, Scope scope) {
    return scope.file().isKotlin
        ? qualifier(select, Kind.USES, scope).type()
        : fieldOf(qualifier(select.target(), Kind.ACCESSES, scope).type(), select.name());
  }

  /** What stands before a dot or {@code ::} and must be a value or a type. */
  Qualifier qualifier(Expr target, Kind kind, Scope scope) {
    Qualifier found = classify(target, scope);
    if (found.value() != null) {
      return found;
    }
    // An unknown name that does not look like a class is a field from a library.
    if (found.name() instanceof Resolution.Unknown unknown && !looksLikeClass(unknown.name())) {
      return value(Bound.untyped(target, scope));
    }
    binder.uses.add(
        found.name(),
        kind,
        target instanceof Expr.Name name ? name.line() : ((Expr.Select) target).line(),
        scope);
    return found;
  }

  private Qualifier classify(Expr target, Scope scope) {
    if (target instanceof Expr.Name name) {
      Type type = variableOrNull(name, scope);
      return type == null
          ? new Qualifier(null, scope.type(name.name()))
          : value(new Bound(target, scope, type, null));
    }
    if (!(target instanceof Expr.Select select)) {
      return value(binder.expressions.bound(target, scope, Type.UNKNOWN));
    }
    Qualifier outer = classify(select.target(), scope);
    if (outer.value() == null
        && outer.name() instanceof Resolution.Found owner
        && (owner.type().field(select.name()) != null
            || owner.type().memberType(select.name()) == null)) {
      binder.uses.add(owner.type(), Kind.ACCESSES, select.line());
    } else if (outer.value() == null
        && outer.name() instanceof Resolution.Outside
        && !looksLikeClass(select.name())) {
      binder.uses.add(outer.name(), Kind.ACCESSES, select.line(), scope);
    } else if (outer.value() == null) {
      return new Qualifier(
          null, binder.declarations.select(outer.name(), select.name(), select.line(), scope));
    }
    return value(
        new Bound(
            target,
            scope,
            scope.file().isKotlin
                ? propertyOf(outer.type(), select.name(), select.line(), scope)
                : fieldOf(outer.type(), select.name()),
            null));
  }

  private @Nullable Type variableOrNull(Expr.Name name, Scope scope) {
    Scope.Value value = scope.variable(name.name());
    if (value instanceof Scope.Value.Field field && field.imported()) {
      binder.uses.add(field.declaration().owner(), Kind.ACCESSES, name.line());
    }
    if (value != null || !scope.file().isKotlin) {
      return value == null ? null : value.type();
    }
    // A property of an extension's receiver, or one that Java declares by a getter.
    Scope.Value receiver = scope.variable("this");
    return Stream.of(receiver == null ? Type.UNKNOWN : receiver.type(), scope.self())
        .map(owner -> propertyOf(owner, name.name(), name.line(), scope))
        .filter(type -> !type.equals(Type.UNKNOWN))
        .findFirst()
        .orElse(null);
  }

  /** What Kotlin reads as {@code owner.name}: a field, a getter or an extension. */
  private Type propertyOf(Type owner, String name, int line, Scope scope) {
    Type field = fieldOf(owner, name);
    if (!field.equals(Type.UNKNOWN)) {
      return field;
    }
    Optional<Overloads.Candidate> getter =
        CallBinder.candidates(owner, "get" + Prose.capitalized(name), scope).stream()
            .filter(own -> own.method().parameters().isEmpty())
            .findFirst();
    if (getter.isEmpty()) {
      getter =
          CallBinder.extensions(name, scope).stream()
              .filter(
                  own ->
                      own.method().parameters().size() == 1
                          && Conversions.fits(owner, own.method().parameters().get(0), true)
                              == Conversions.Fit.YES)
              .findFirst();
      getter.ifPresent(own -> binder.uses.add(own.method().owner(), Kind.CALLS, line));
    }
    return getter
        .map(own -> Types.upper(Application.resultIn(own.method(), own.site())))
        .orElse(Type.UNKNOWN);
  }

  static Type fieldOf(Type owner, String name) {
    if (owner instanceof Type.Array) {
      return Type.INT;
    }
    for (Type.Instance type : Types.classesOf(owner)) {
      ClassSymbol.Declared field = type.symbol().field(name);
      if (field != null) {
        return field.typeIn(type, name);
      }
    }
    return Type.UNKNOWN;
  }

  private static Qualifier value(Bound value) {
    return new Qualifier(value, new Resolution.Unknown(""));
  }

  private static boolean looksLikeClass(String dotted) {
    String name = dotted.substring(dotted.lastIndexOf('.') + 1);
    return !name.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && name.chars().anyMatch(Character::isLowerCase);
  }
}
