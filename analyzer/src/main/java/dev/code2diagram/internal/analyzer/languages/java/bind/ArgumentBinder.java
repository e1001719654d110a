package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Argument;
import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Candidate;
import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Match;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds the arguments of one call and picks the overload that they fit. Plain arguments are bound
 * first and decide the method. Lambdas, and generic calls that contain lambdas, are deferred until
 * the chosen method gives them a target type.
 */
final class ArgumentBinder {
  private static final Set<String> PER_ELEMENT_METHODS =
      Set.of(
          "forEach",
          "forEachOrdered",
          "map",
          "flatMap",
          "filter",
          "peek",
          "mapToObj",
          "anyMatch",
          "allMatch",
          "noneMatch",
          "removeIf",
          "mapNotNull",
          "onEach");

  private final ClassBinders binder;
  private final Scope scope;
  private final List<Expr> arguments;
  private final List<JavaType> typeArguments;
  private final JavaType target;
  private final List<Expression> operands;
  private @Nullable Match match;

  /**
   * The receiver of a call to a Kotlin extension, which is its first argument and is already bound.
   */
  @Nullable BoundExpression receiver;

  /** The name of a called method, with the type and the receiver that it is called on. */
  record CallSite(
      String name,
      JavaType type,
      @Nullable BoundExpression receiver,
      boolean dispatches,
      int line) {
    boolean creates() {
      return name.equals(BoundMethod.CONSTRUCTOR);
    }
  }

  ArgumentBinder(
      ClassBinders binder,
      Scope scope,
      List<Expr> arguments,
      List<JavaType> typeArguments,
      JavaType target) {
    this.binder = binder;
    this.scope = scope;
    this.arguments = arguments;
    this.typeArguments = typeArguments;
    this.target = target;
    this.operands = new ArrayList<>(arguments.size());
  }

  Optional<MethodSymbol> chosen() {
    return Optional.ofNullable(match).map(Match::method);
  }

  /**
   * Binds the arguments, chooses among the candidate methods and records the call.
   *
   * @param ofClass the class's own type variables, when a diamond leaves them to be inferred
   */
  BoundExpression apply(Expr call, CallSite site, List<Candidate> all, List<JavaType.Var> ofClass) {
    List<Candidate> candidates = new ArrayList<>(all);
    candidates.removeIf(candidate -> !OverloadResolver.takes(candidate.method(), arguments.size()));
    // A supertype from a library may declare another method of this name, so in that case even a
    // sole candidate must fit the arguments.
    boolean open = mayHaveUnknownMethods(site.type()) && !site.creates();
    List<Argument> given = bindPlainArguments(candidates.size() > 1);
    match =
        candidates.size() == 1 && !open
            ? OverloadResolver.matchSoleCandidate(candidates.get(0), given)
            : OverloadResolver.choose(candidates, given);

    if (match == null && scope.file().isKotlin) {
      match = OverloadResolver.withDefaults(all, given);
    }
    MethodSymbol method = match == null ? null : match.method();
    var inference =
        new TypeInference(
            method == null || method.typeVariables().isEmpty()
                ? ofClass
                : Stream.concat(method.typeVariables().stream(), ofClass.stream()).toList(),
            typeArguments);
    JavaType declared = site.creates() ? site.type() : declaredResult(site, candidates);
    for (int at = 0; at < arguments.size(); at++) {
      inference.pass(
          isDeferred(arguments.get(at)) ? JavaType.UNKNOWN : given.get(at).type(),
          parameterType(at));
    }
    inference.expect(declared, target);
    List<BodyStep> inFunctions = bindDeferredArguments(inference);
    JavaType result = TypeOperations.upperBound(inference.apply(declared));

    var step =
        new BodyStep.Invoke(
            site.name(),
            method == null ? "" : method.id(),
            ProgramTypeBuilder.reference(TypeOperations.boundsOf(site.type()).get(0)),
            site.receiver(),
            operands,
            ProgramTypeBuilder.reference(result),
            site.dispatches() && (method == null || !method.isStatic()),
            site.line());
    binder.recorder.add(step);
    recordLambdaSteps(inFunctions, step);
    if (!site.creates()) {
      binder.recorder.countCall(method != null, open);
    }
    return new BoundExpression(call, scope, result, step);
  }

  private List<Argument> bindPlainArguments(boolean overloaded) {
    List<Argument> given = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      BoundExpression bound =
          receiver != null && operands.isEmpty()
              ? receiver
              : isDeferred(argument)
                  ? BoundExpression.untyped(argument, scope)
                  : binder.expressions.bound(argument, scope, JavaType.UNKNOWN);
      operands.add(bound);
      if (isFunction(argument)) {
        given.add(
            new Argument(
                JavaType.UNKNOWN,
                argument,
                type ->
                    binder.recorder.speculate(() -> binder.lambdas.result(argument, scope, type))));
      } else {
        given.add(
            Argument.of(
                overloaded && isDeferred(argument)
                    ? binder.recorder.speculate(() -> binder.expressions.bind(argument, scope))
                    : bound.valueType()));
      }
    }
    return given;
  }

  /**
   * Binds the deferred arguments and returns the steps inside the lambdas, which run after the call
   * has begun.
   */
  private List<BodyStep> bindDeferredArguments(TypeInference inference) {
    List<BodyStep> steps = new ArrayList<>(0);
    for (int at = 0; at < arguments.size() && !binder.recorder.isSpeculating(); at++) {
      Expr argument = arguments.get(at);
      JavaType wanted = parameterType(at);
      if (isFunction(argument)) {
        FunctionType declared = FunctionType.of(wanted);
        List<BodyStep> own =
            binder.recorder.collect(
                () -> {
                  FunctionType inferred = FunctionType.of(inference.apply(wanted));
                  JavaType result = binder.lambdas.result(argument, scope, inferred);
                  inference.pass(result, declared == null ? JavaType.UNKNOWN : declared.result());
                });
        steps.addAll(own);
        operands.set(at, new BoundExpression(argument, scope, JavaType.UNKNOWN, null, own));
      } else if (isDeferred(argument)) {
        BoundExpression bound = binder.expressions.bound(argument, scope, inference.apply(wanted));
        operands.set(at, bound);
        inference.pass(bound.valueType(), wanted);
      }
    }
    return steps;
  }

  /**
   * Records the steps inside a call's lambdas as a branch, a loop or a plain sequence. For JDK
   * methods such as {@code orElseThrow} and {@code forEach}, the name tells how often the lambda
   * runs.
   */
  private void recordLambdaSteps(List<BodyStep> inFunctions, BodyStep.Invoke call) {
    BodyRecorder recorder = binder.recorder;
    if (inFunctions.isEmpty()) {
      return;
    }
    if (call.name().equals("orElseThrow")
        && inFunctions.get(inFunctions.size() - 1) instanceof BodyStep.Invoke creation) {
      var thrown = new BodyStep.Throw(creation.result(), creation, creation.line());
      List<BodyStep> steps = Stream.concat(inFunctions.stream(), Stream.of(thrown)).toList();
      recorder.addChoice(null, List.of(new BodyStep.Arm(List.of(), "absent", steps)));
    } else if (call.on().name().equals("java.util.Optional")) {
      recorder.addChoice(
          null,
          List.of(
              new BodyStep.Arm(
                  List.of(), call.name().startsWith("or") ? "absent" : "present", inFunctions)));
    } else if (PER_ELEMENT_METHODS.contains(call.name())
        && (call.on().name().startsWith("java.")
            || call.on().name().equals(KotlinBuiltins.FUNCTIONS))) {
      recorder.addLoop(null, true, inFunctions);
    } else {
      recorder.addAll(inFunctions);
    }
  }

  private JavaType parameterType(int at) {
    return match == null ? JavaType.UNKNOWN : match.parameterTypes().get(at);
  }

  private JavaType declaredResult(CallSite site, List<Candidate> candidates) {
    if (match == null) {
      // The overload is unknown, but a call chain can still be followed if all overloads return the
      // same type.
      Set<JavaType> results =
          candidates.stream()
              .map(
                  candidate ->
                      candidate.method().typeVariables().isEmpty()
                          ? resultIn(candidate.method(), candidate.site())
                          : JavaType.UNKNOWN)
              .collect(Collectors.toSet());
      return results.size() == 1 && !mayHaveUnknownMethods(site.type())
          ? results.iterator().next()
          : JavaType.UNKNOWN;
    } else if (site.type() instanceof JavaType.Array && site.name().equals("clone")) {
      return site.type();
    } else if (site.name().equals("getClass") && arguments.isEmpty()) {
      return new JavaType.ClassType(
          JdkClass.classType(Class.class).symbol(),
          List.of(new JavaType.Wildcard(TypeOperations.erasure(site.type()), false)));
    }
    return resultIn(match.method(), match.site());
  }

  static JavaType resultIn(MethodSymbol method, JavaType site) {
    return method.isStatic()
        ? method.result()
        : TypeOperations.substitute(method.result(), TypeOperations.bindings(site, method.owner()));
  }

  private static boolean mayHaveUnknownMethods(JavaType type) {
    return type instanceof JavaType.ClassType instance
        ? instance.symbol().hasUnknownAncestor()
        : TypeOperations.boundsOf(type).stream()
            .anyMatch(bound -> bound instanceof JavaType.LibraryType);
  }

  private static boolean isFunction(Expr argument) {
    return argument instanceof Expr.Lambda || argument instanceof Expr.MethodRef;
  }

  private boolean isDeferred(Expr argument) {
    return isFunction(argument) || (!binder.recorder.isSpeculating() && containsFunction(argument));
  }

  private static boolean containsFunction(Expr expression) {
    List<Expr> parts =
        expression instanceof Expr.Call call
            ? call.arguments()
            : expression instanceof Expr.New creation && creation.diamond()
                ? creation.arguments()
                : List.of();
    for (Expr part : parts) {
      if (isFunction(part) || containsFunction(part)) {
        return true;
      }
    }
    return false;
  }
}
