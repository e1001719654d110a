package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.bind.Overloads.Candidate;
import dev.code2diagram.internal.analyzer.java.bind.Overloads.Given;
import dev.code2diagram.internal.analyzer.java.bind.Overloads.Match;
import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.Step;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds lambdas and method references. The function type is null where a library would give it. */
final class FunctionBinder {
  private final Binder binder;

  FunctionBinder(Binder binder) {
    this.binder = binder;
  }

  /** A function that is stored and not passed. */
  void bind(Expr function, Scope scope, @Nullable FunctionType type) {
    if (!binder.outline.isTrial()) {
      result(function, scope, type);
    }
  }

  /** Binds a function and gives the type of what it returns. */
  Type result(Expr function, Scope scope, @Nullable FunctionType type) {
    return function instanceof Expr.Lambda lambda
        ? lambda(lambda, scope, type)
        : reference((Expr.MethodRef) function, scope, type);
  }

  private Type lambda(Expr.Lambda lambda, Scope start, @Nullable FunctionType type) {
    Scope scope = start;
    for (int at = 0; at < lambda.parameters().size(); at++) {
      scope =
          binder.statements.declare(
              lambda.parameters().get(at),
              type != null && at < type.parameters().size()
                  ? Types.bare(type.parameters().get(at))
                  : Type.UNKNOWN,
              scope);
    }
    Type wanted = type == null ? Type.UNKNOWN : type.result();
    return lambda.body() instanceof Stmt.Evaluate body
        ? binder.expressions.bind(body.expression(), scope, wanted)
        : binder.statements.body(lambda.body(), scope, wanted, false);
  }

  private Type reference(Expr.MethodRef reference, Scope scope, @Nullable FunctionType type) {
    boolean creates = reference.name().equals("new");
    binder.declarations.types(reference.typeArguments(), Kind.USES, scope);
    NameBinder.Qualifier qualifier =
        binder.names.qualifier(reference.target(), creates ? Kind.CREATES : Kind.CALLS, scope);
    Type on = qualifier.type();
    List<Candidate> candidates =
        creates ? CallBinder.constructors(on) : CallBinder.candidates(on, reference.name(), scope);
    List<Type> passed =
        type == null ? List.of() : type.parameters().stream().map(Types::bare).toList();

    Match match = null;
    if (type == null) {
      match =
          candidates.size() == 1
              ? new Match(candidates.get(0).method(), on, List.of(), Conversions.Fit.YES)
              : null;
    } else if (creates
        || (qualifier.value() != null && !(reference.target() instanceof Expr.TypeName))) {
      match = choose(candidates, passed);
    } else {
      // Type::method is a static method, or one of the first argument's (JLS 15.13.1).
      match =
          choose(
              candidates.stream().filter(candidate -> candidate.method().isStatic()).toList(),
              passed);
      if (match == null && !passed.isEmpty()) {
        Type receiver =
            on instanceof Type.Instance named
                ? Objects.requireNonNullElse(Types.asSuper(passed.get(0), named.symbol()), on)
                : on;
        passed = passed.subList(1, passed.size());
        match =
            choose(
                CallBinder.candidates(receiver, reference.name(), scope).stream()
                    .filter(candidate -> !candidate.method().isStatic())
                    .toList(),
                passed);
      }
    }
    Type result = creates ? created(on) : match == null ? Type.UNKNOWN : resultOf(match, passed);
    binder.outline.add(
        new Step.Invoke(
            creates ? BoundMethod.CONSTRUCTOR : reference.name(),
            match == null ? "" : match.method().id(),
            ProgramTypes.use(on),
            qualifier.value(),
            List.of(),
            ProgramTypes.use(result),
            !creates && (match == null || !match.method().isStatic()),
            reference.line()));
    return result;
  }

  private static @Nullable Match choose(List<Candidate> candidates, List<Type> passed) {
    return Overloads.choose(candidates, passed.stream().map(Given::of).toList());
  }

  private static Type created(Type type) {
    return type instanceof Type.Instance raw && raw.arguments().isEmpty()
        ? new Type.Instance(
            raw.symbol(), Collections.nCopies(raw.symbol().typeVariables().size(), Type.UNKNOWN))
        : type;
  }

  private static Type resultOf(Match match, List<Type> passed) {
    var inference = new Inference(match.method().typeVariables(), List.of());
    for (int at = 0; at < passed.size(); at++) {
      inference.pass(passed.get(at), match.wanted().get(at));
    }
    return Types.upper(inference.apply(Application.resultIn(match.method(), match.site())));
  }
}
