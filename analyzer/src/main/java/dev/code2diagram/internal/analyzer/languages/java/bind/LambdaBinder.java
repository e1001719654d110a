package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Argument;
import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Candidate;
import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Match;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds lambdas and method references. Their function type is null when it would come from a
 * library that is not available.
 */
final class LambdaBinder {
  private final ClassBinders binder;

  LambdaBinder(ClassBinders binder) {
    this.binder = binder;
  }

  /** Binds a lambda or method reference that is stored, rather than passed as an argument. */
  void bind(Expr function, Scope scope, @Nullable FunctionType type) {
    if (!binder.recorder.isSpeculating()) {
      result(function, scope, type);
    }
  }

  /** Binds a lambda or method reference and returns the type of its result. */
  JavaType result(Expr function, Scope scope, @Nullable FunctionType type) {
    return function instanceof Expr.Lambda lambda
        ? lambda(lambda, scope, type)
        : reference((Expr.MethodRef) function, scope, type);
  }

  private JavaType lambda(Expr.Lambda lambda, Scope start, @Nullable FunctionType type) {
    Scope scope = start;
    for (int at = 0; at < lambda.parameters().size(); at++) {
      scope =
          binder.statements.declare(
              lambda.parameters().get(at),
              type != null && at < type.parameters().size()
                  ? TypeOperations.withoutWildcard(type.parameters().get(at))
                  : JavaType.UNKNOWN,
              scope);
    }
    JavaType wanted = type == null ? JavaType.UNKNOWN : type.result();
    return lambda.body() instanceof Stmt.Evaluate body
        ? binder.expressions.bind(body.expression(), scope, wanted)
        : binder.statements.body(lambda.body(), scope, wanted, false);
  }

  private JavaType reference(Expr.MethodRef reference, Scope scope, @Nullable FunctionType type) {
    boolean creates = reference.name().equals("new");
    binder.declarations.types(reference.typeArguments(), Kind.USES, scope);
    NameBinder.Qualifier qualifier =
        binder.names.qualifier(reference.target(), creates ? Kind.CREATES : Kind.CALLS, scope);
    JavaType on = qualifier.type();
    List<Candidate> candidates =
        creates ? CallBinder.constructors(on) : CallBinder.candidates(on, reference.name(), scope);
    List<JavaType> passed =
        type == null
            ? List.of()
            : type.parameters().stream().map(TypeOperations::withoutWildcard).toList();

    Match match = null;
    if (type == null) {
      match =
          candidates.size() == 1
              ? new Match(candidates.get(0).method(), on, List.of(), TypeConversions.Fit.YES)
              : null;
    } else if (creates
        || (qualifier.value() != null && !(reference.target() instanceof Expr.TypeName))) {
      match = choose(candidates, passed);
    } else {
      // Type::method names either a static method or an instance method of the first argument (JLS
      // 15.13.1).
      match =
          choose(
              candidates.stream().filter(candidate -> candidate.method().isStatic()).toList(),
              passed);
      if (match == null && !passed.isEmpty()) {
        JavaType receiver =
            on instanceof JavaType.ClassType named
                ? Objects.requireNonNullElse(
                    TypeOperations.asSuper(passed.get(0), named.symbol()), on)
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
    JavaType result =
        creates ? created(on) : match == null ? JavaType.UNKNOWN : resultOf(match, passed);
    binder.recorder.add(
        new BodyStep.Invoke(
            creates ? BoundMethod.CONSTRUCTOR : reference.name(),
            match == null ? "" : match.method().id(),
            ProgramTypeBuilder.reference(on),
            qualifier.value(),
            List.of(),
            ProgramTypeBuilder.reference(result),
            !creates && (match == null || !match.method().isStatic()),
            reference.line()));
    return result;
  }

  private static @Nullable Match choose(List<Candidate> candidates, List<JavaType> passed) {
    return OverloadResolver.choose(candidates, passed.stream().map(Argument::of).toList());
  }

  private static JavaType created(JavaType type) {
    return type instanceof JavaType.ClassType raw && raw.arguments().isEmpty()
        ? new JavaType.ClassType(
            raw.symbol(),
            Collections.nCopies(raw.symbol().typeVariables().size(), JavaType.UNKNOWN))
        : type;
  }

  private static JavaType resultOf(Match match, List<JavaType> passed) {
    var inference = new TypeInference(match.method().typeVariables(), List.of());
    for (int at = 0; at < passed.size(); at++) {
      inference.pass(passed.get(at), match.parameterTypes().get(at));
    }
    return TypeOperations.upperBound(
        inference.apply(ArgumentBinder.resultIn(match.method(), match.site())));
  }
}
