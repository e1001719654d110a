package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.model.Dependency.Kind;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether each part of a dotted name is a variable, a type or a package (JLS 6.5.2). */
final class NameBinder {
  private final ClassBinders binder;

  /**
   * The meaning of the expression before a dot: a value or, if {@code value} is null, a type or
   * package.
   */
  record Qualifier(@Nullable BoundExpression value, NameResolution name) {
    JavaType type() {
      return value != null ? value.valueType() : Scope.typeOf(name, List.of());
    }
  }

  NameBinder(ClassBinders binder) {
    this.binder = binder;
  }

  /** Binds a simple name that must be a variable, and returns its type. */
  JavaType variable(Expr.Name name, Scope scope) {
    // In Kotlin, the name of an object declaration is a value too.
    return scope.file().isKotlin
        ? qualifier(name, Kind.USES, scope).type()
        : Objects.requireNonNullElse(variableOrNull(name, scope), JavaType.UNKNOWN);
  }

  /** Binds {@code target.name} where it must be a field, and returns its type. */
  JavaType field(Expr.Select select, Scope scope) {
    return scope.file().isKotlin
        ? qualifier(select, Kind.USES, scope).type()
        : fieldOf(qualifier(select.target(), Kind.ACCESSES, scope).type(), select.name());
  }

  /** Binds the expression before a dot or {@code ::}, which must be a value or a type. */
  Qualifier qualifier(Expr target, Kind kind, Scope scope) {
    Qualifier found = classify(target, scope);
    if (found.value() != null) {
      return found;
    }
    // An unknown name that does not look like a class name is taken to be a library's field.
    if (found.name() instanceof NameResolution.Unknown unknown && !looksLikeClass(unknown.name())) {
      return value(BoundExpression.untyped(target, scope));
    }
    binder.dependencies.add(
        found.name(),
        kind,
        target instanceof Expr.Name name ? name.line() : ((Expr.Select) target).line(),
        scope);
    return found;
  }

  private Qualifier classify(Expr target, Scope scope) {
    if (target instanceof Expr.Name name) {
      JavaType type = variableOrNull(name, scope);
      return type == null
          ? new Qualifier(null, scope.type(name.name()))
          : value(new BoundExpression(target, scope, type, null));
    }
    if (!(target instanceof Expr.Select select)) {
      return value(binder.expressions.bound(target, scope, JavaType.UNKNOWN));
    }
    Qualifier outer = classify(select.target(), scope);
    if (outer.value() == null
        && outer.name() instanceof NameResolution.Found owner
        && (owner.type().field(select.name()) != null
            || owner.type().memberType(select.name()) == null)) {
      binder.dependencies.add(owner.type(), Kind.ACCESSES, select.line());
    } else if (outer.value() == null
        && outer.name() instanceof NameResolution.Library
        && !looksLikeClass(select.name())) {
      binder.dependencies.add(outer.name(), Kind.ACCESSES, select.line(), scope);
    } else if (outer.value() == null) {
      return new Qualifier(
          null, binder.declarations.select(outer.name(), select.name(), select.line(), scope));
    }
    return value(
        new BoundExpression(
            target,
            scope,
            scope.file().isKotlin
                ? propertyOf(outer.type(), select.name(), select.line(), scope)
                : fieldOf(outer.type(), select.name()),
            null));
  }

  private @Nullable JavaType variableOrNull(Expr.Name name, Scope scope) {
    Scope.Value value = scope.variable(name.name());
    if (value instanceof Scope.Value.Field field && field.imported()) {
      binder.dependencies.add(field.declaration().owner(), Kind.ACCESSES, name.line());
    }
    if (value != null || !scope.file().isKotlin) {
      return value == null ? null : value.type();
    }
    // In Kotlin the name may also be a property of an extension's receiver, or a Java getter used
    // as a property.
    Scope.Value receiver = scope.variable("this");
    return Stream.of(receiver == null ? JavaType.UNKNOWN : receiver.type(), scope.self())
        .map(owner -> propertyOf(owner, name.name(), name.line(), scope))
        .filter(type -> !type.equals(JavaType.UNKNOWN))
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns the type of the Kotlin property {@code owner.name}, which may be a field, a getter or
   * an extension property.
   */
  private JavaType propertyOf(JavaType owner, String name, int line, Scope scope) {
    JavaType field = fieldOf(owner, name);
    if (!field.equals(JavaType.UNKNOWN)) {
      return field;
    }
    Optional<OverloadResolver.Candidate> getter =
        CallBinder.candidates(owner, "get" + English.capitalized(name), scope).stream()
            .filter(own -> own.method().parameters().isEmpty())
            .findFirst();
    if (getter.isEmpty()) {
      getter =
          CallBinder.extensions(name, scope).stream()
              .filter(own -> takesOnly(own.method(), owner))
              .findFirst();
      getter.ifPresent(own -> binder.dependencies.add(own.method().owner(), Kind.CALLS, line));
    }
    return getter
        .map(own -> TypeOperations.upperBound(ArgumentBinder.resultIn(own.method(), own.site())))
        .orElse(JavaType.UNKNOWN);
  }

  private static boolean takesOnly(MethodSymbol method, JavaType argument) {
    return method.parameters().size() == 1
        && TypeConversions.fits(argument, method.parameters().get(0), true)
            == TypeConversions.Fit.YES;
  }

  static JavaType fieldOf(JavaType owner, String name) {
    if (owner instanceof JavaType.Array) {
      return JavaType.INT;
    }
    for (JavaType.ClassType type : TypeOperations.classesOf(owner)) {
      ClassSymbol.FieldSymbol field = type.symbol().field(name);
      if (field != null) {
        return field.typeIn(type, name);
      }
    }
    return JavaType.UNKNOWN;
  }

  private static Qualifier value(BoundExpression value) {
    return new Qualifier(value, new NameResolution.Unknown(""));
  }

  private static boolean looksLikeClass(String dotted) {
    String name = dotted.substring(dotted.lastIndexOf('.') + 1);
    return !name.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && name.chars().anyMatch(Character::isLowerCase);
  }
}
