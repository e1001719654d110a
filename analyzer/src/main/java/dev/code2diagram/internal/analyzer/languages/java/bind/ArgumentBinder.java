package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Candidate;
import dev.code2diagram.internal.analyzer.languages.java.bind.OverloadResolver.Given;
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
 * One call's arguments applied to its candidates. Plain arguments are bound first and pick the
 * method; lambdas, and generic calls that hold lambdas, wait until it tells them their type.
 */
final class ArgumentBinder {
  private static final Set<String> FOR_EACH =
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

  /** Of a Kotlin extension: its first argument, which is bound already. */
  @Nullable BoundExpression receiver;

  /** What a call is made on. */
  record Site(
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
   * {@code ofClass} are the class's own type variables, when a diamond leaves them to be inferred.
   */
  BoundExpression apply(Expr call, Site site, List<Candidate> all, List<JavaType.Var> ofClass) {
    List<Candidate> candidates = new ArrayList<>(all);
    candidates.removeIf(candidate -> !OverloadResolver.takes(candidate.method(), arguments.size()));
    // A library's supertype may hold another method of this name, so even a sole candidate must
    // fit.
    boolean open = isOpen(site.type()) && !site.creates();
    List<Given> given = bindPlainArguments(candidates.size() > 1);
    match =
        candidates.size() == 1 && !open
            ? OverloadResolver.only(candidates.get(0), given)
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
          waits(arguments.get(at)) ? JavaType.UNKNOWN : given.get(at).type(), wanted(at));
    }
    inference.expect(declared, target);
    List<BodyStep> inFunctions = bindWaitingArguments(inference);
    JavaType result = TypeOperations.upper(inference.apply(declared));

    var step =
        new BodyStep.Invoke(
            site.name(),
            method == null ? "" : method.id(),
            ProgramTypeBuilder.use(TypeOperations.boundsOf(site.type()).get(0)),
            site.receiver(),
            operands,
            ProgramTypeBuilder.use(result),
            site.dispatches() && (method == null || !method.isStatic()),
            site.line());
    binder.outline.add(step);
    outline(inFunctions, step);
    if (!site.creates()) {
      binder.outline.count(method != null, open);
    }
    return new BoundExpression(call, scope, result, step);
  }

  private List<Given> bindPlainArguments(boolean overloaded) {
    List<Given> given = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      BoundExpression bound =
          receiver != null && operands.isEmpty()
              ? receiver
              : waits(argument)
                  ? BoundExpression.untyped(argument, scope)
                  : binder.expressions.bound(argument, scope, JavaType.UNKNOWN);
      operands.add(bound);
      if (isFunction(argument)) {
        given.add(
            new Given(
                JavaType.UNKNOWN,
                argument,
                type ->
                    binder.outline.tryOut(() -> binder.functions.result(argument, scope, type))));
      } else {
        given.add(
            Given.of(
                overloaded && waits(argument)
                    ? binder.outline.tryOut(() -> binder.expressions.bind(argument, scope))
                    : bound.valueType()));
      }
    }
    return given;
  }

  /** Returns the steps inside the lambdas, which run after the call has begun. */
  private List<BodyStep> bindWaitingArguments(TypeInference inference) {
    List<BodyStep> steps = new ArrayList<>(0);
    for (int at = 0; at < arguments.size() && !binder.outline.isTrial(); at++) {
      Expr argument = arguments.get(at);
      JavaType wanted = wanted(at);
      if (isFunction(argument)) {
        FunctionType declared = FunctionType.of(wanted);
        List<BodyStep> own =
            binder.outline.collect(
                () ->
                    inference.pass(
                        binder.functions.result(
                            argument, scope, FunctionType.of(inference.apply(wanted))),
                        declared == null ? JavaType.UNKNOWN : declared.result()));
        steps.addAll(own);
        operands.set(at, new BoundExpression(argument, scope, JavaType.UNKNOWN, null, own));
      } else if (waits(argument)) {
        BoundExpression bound = binder.expressions.bound(argument, scope, inference.apply(wanted));
        operands.set(at, bound);
        inference.pass(bound.valueType(), wanted);
      }
    }
    return steps;
  }

  /** The JDK's own names tell how often a lambda runs. */
  private void outline(List<BodyStep> inFunctions, BodyStep.Invoke call) {
    BodyRecorder outline = binder.outline;
    if (inFunctions.isEmpty()) {
      return;
    }
    if (call.name().equals("orElseThrow")
        && inFunctions.get(inFunctions.size() - 1) instanceof BodyStep.Invoke creation) {
      outline.choose(
          null,
          List.of(
              new BodyStep.Arm(
                  List.of(),
                  "absent",
                  Stream.concat(
                          inFunctions.stream(),
                          Stream.of(
                              new BodyStep.Throw(creation.result(), creation, creation.line())))
                      .toList())));
    } else if (call.on().name().equals("java.util.Optional")) {
      outline.choose(
          null,
          List.of(
              new BodyStep.Arm(
                  List.of(), call.name().startsWith("or") ? "absent" : "present", inFunctions)));
    } else if (FOR_EACH.contains(call.name())
        && (call.on().name().startsWith("java.")
            || call.on().name().equals(KotlinBuiltins.FUNCTIONS))) {
      outline.repeat(null, true, inFunctions);
    } else {
      outline.addAll(inFunctions);
    }
  }

  private JavaType wanted(int at) {
    return match == null ? JavaType.UNKNOWN : match.wanted().get(at);
  }

  private JavaType declaredResult(Site site, List<Candidate> candidates) {
    if (match == null) {
      // Whichever overload it is, a chain can go on when they all give the same.
      Set<JavaType> results =
          candidates.stream()
              .map(
                  candidate ->
                      candidate.method().typeVariables().isEmpty()
                          ? resultIn(candidate.method(), candidate.site())
                          : JavaType.UNKNOWN)
              .collect(Collectors.toSet());
      return results.size() == 1 && !isOpen(site.type())
          ? results.iterator().next()
          : JavaType.UNKNOWN;
    } else if (site.type() instanceof JavaType.Array && site.name().equals("clone")) {
      return site.type();
    } else if (site.name().equals("getClass") && arguments.isEmpty()) {
      return new JavaType.Instance(
          JdkClass.instance(Class.class).symbol(),
          List.of(new JavaType.Wildcard(TypeOperations.erasure(site.type()), false)));
    }
    return resultIn(match.method(), match.site());
  }

  static JavaType resultIn(MethodSymbol method, JavaType site) {
    return method.isStatic()
        ? method.result()
        : TypeOperations.substitute(method.result(), TypeOperations.bindings(site, method.owner()));
  }

  private static boolean isOpen(JavaType type) {
    return type instanceof JavaType.Instance instance
        ? instance.symbol().hasUnknownAncestor()
        : TypeOperations.boundsOf(type).stream()
            .anyMatch(bound -> bound instanceof JavaType.Absent);
  }

  private static boolean isFunction(Expr argument) {
    return argument instanceof Expr.Lambda || argument instanceof Expr.MethodRef;
  }

  private boolean waits(Expr argument) {
    return isFunction(argument) || (!binder.outline.isTrial() && holdsFunction(argument));
  }

  private static boolean holdsFunction(Expr expression) {
    List<Expr> parts =
        expression instanceof Expr.Call call
            ? call.arguments()
            : expression instanceof Expr.New creation && creation.diamond()
                ? creation.arguments()
                : List.of();
    for (Expr part : parts) {
      if (isFunction(part) || holdsFunction(part)) {
        return true;
      }
    }
    return false;
  }
}
