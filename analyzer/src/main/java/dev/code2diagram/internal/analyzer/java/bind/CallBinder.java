package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.bind.Overloads.Candidate;
import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds what a call or a creation is made on, and the methods that it could mean (JLS 15.12.1). */
final class CallBinder {
  private final Binder binder;

  CallBinder(Binder binder) {
    this.binder = binder;
  }

  Bound call(Expr.Call call, Scope scope, Type target) {
    binder.declarations.types(call.typeArguments(), Kind.USES, scope);
    var application =
        new Application(
            binder,
            scope,
            call.arguments(),
            call.typeArguments().isEmpty()
                ? List.of()
                : call.typeArguments().stream().map(scope::typeOf).toList(),
            target);
    if (call.name().equals("this") || call.name().equals("super")) {
      binder.expressions.bind(call.target(), scope);
      Type type =
          call.name().equals("super") && scope.self() instanceof Type.Instance own
              ? own.symbol().superclass()
              : scope.self();
      return application.apply(
          call,
          new Application.Site(BoundMethod.CONSTRUCTOR, type, null, false, call.line()),
          constructors(type),
          List.of());
    }
    if (call.target() == null) {
      return unqualified(call, scope, application);
    }
    NameBinder.Qualifier qualifier = binder.names.qualifier(call.target(), Kind.CALLS, scope);
    boolean dispatches =
        qualifier.value() != null && !(call.target() instanceof Expr.Self self && self.isSuper());
    return application.apply(
        call,
        new Application.Site(
            call.name(), qualifier.type(), qualifier.value(), dispatches, call.line()),
        candidates(qualifier.type(), call.name(), scope),
        List.of());
  }

  Bound creation(Expr.New creation, Scope scope, Type target) {
    binder.declarations.types(creation.typeArguments(), Kind.USES, scope);
    Type type = createdType(creation, scope);
    List<Type.Var> inferred =
        creation.diamond() && type instanceof Type.Instance generic
            ? generic.symbol().typeVariables()
            : List.of();
    Type site = inferred.isEmpty() ? type : ((Type.Instance) type).symbol().self();
    Bound created =
        new Application(binder, scope, creation.arguments(), List.of(), target)
            .apply(
                creation,
                new Application.Site(
                    BoundMethod.CONSTRUCTOR, site, null, false, creation.type().line()),
                constructors(site),
                inferred);
    if (creation.body() == null) {
      return created;
    }
    var anonymous =
        SourceClass.anonymous(creation.body(), scope.file(), scope, created.valueType());
    if (!binder.outline.isTrial()) {
      binder.declarations.bindLocal(anonymous);
    }
    return new Bound(creation, scope, anonymous.self(), created.call());
  }

  /** The methods of that name that a value of this type has and that this place may call. */
  static List<Candidate> candidates(Type type, String name, Scope scope) {
    List<Candidate> candidates = new ArrayList<>();
    for (Type.Instance site : Types.classesOf(type)) {
      for (MethodSymbol method : site.symbol().methods(name)) {
        if (scope.mayCall(method)) {
          candidates.add(new Candidate(method, site));
        }
      }
    }
    return candidates;
  }

  static List<Candidate> constructors(Type type) {
    return type instanceof Type.Instance site
        ? site.symbol().declaredMethods(BoundMethod.CONSTRUCTOR).stream()
            .map(method -> new Candidate(method, site))
            .toList()
        : List.of();
  }

  private Bound unqualified(Expr.Call call, Scope scope, Application application) {
    Scope.Methods found = scope.methods(call.name());
    List<Candidate> candidates = new ArrayList<>();
    if (found != null) {
      found.sites().forEach(site -> candidates.addAll(candidates(site.self(), call.name(), scope)));
      candidates.removeIf(candidate -> found.imported() && !candidate.method().isStatic());
    }
    Type on =
        found != null
            ? found.sites().get(0).self()
            : scope.file().libraryOwnerOf(call.name()).orElse(scope.self());
    Bound bound =
        application.apply(
            call,
            new Application.Site(
                call.name(), on, null, found == null || !found.imported(), call.line()),
            candidates,
            List.of());
    if (found != null && found.imported() && !candidates.isEmpty()) {
      binder.uses.add(
          application.chosen().orElse(candidates.get(0).method()).owner(), Kind.CALLS, call.line());
    }
    return bound;
  }

  private Type createdType(Expr.New creation, Scope scope) {
    if (creation.outer() == null || !(creation.type() instanceof TypeRef.Named named)) {
      binder.declarations.type(creation.type(), Kind.CREATES, scope);
      return scope.typeOf(creation.type());
    }
    // In outer.new Inner(), Inner is a member of outer's type and not a name in this scope.
    binder.declarations.types(named.arguments(), Kind.USES, scope);
    for (Type.Instance outer : Types.classesOf(binder.expressions.bind(creation.outer(), scope))) {
      ClassSymbol inner = outer.symbol().memberType(named.name());
      if (inner != null) {
        binder.uses.add(inner, Kind.CREATES, named.line());
        return new Type.Instance(inner, named.arguments().stream().map(scope::typeOf).toList());
      }
    }
    return Type.UNKNOWN;
  }
}
