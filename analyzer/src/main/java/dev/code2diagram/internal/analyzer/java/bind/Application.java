package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.bind.Overloads.Candidate;
import dev.code2diagram.internal.analyzer.java.bind.Overloads.Given;
import dev.code2diagram.internal.analyzer.java.bind.Overloads.Match;
import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.Operand;
import dev.code2diagram.internal.analyzer.java.program.Step;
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
final class Application {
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

  private final Binder binder;
  private final Scope scope;
  private final List<Expr> arguments;
  private final List<Type> typeArguments;
  private final Type target;
  private final List<Operand> operands;
  private @Nullable Match match;

  /** Of a Kotlin extension: its first argument, which is bound already. */
  @Nullable Bound receiver;

  /** What a call is made on. */
  record Site(String name, Type type, @Nullable Bound receiver, boolean dispatches, int line) {
    boolean creates() {
      return name.equals(BoundMethod.CONSTRUCTOR);
    }
  }

  Application(
      Binder binder, Scope scope, List<Expr> arguments, List<Type> typeArguments, Type target) {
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
  Bound apply(Expr call, Site site, List<Candidate> all, List<Type.Var> ofClass) {
    List<Candidate> candidates = new ArrayList<>(all);
    candidates.removeIf(candidate -> !Overloads.takes(candidate.method(), arguments.size()));
    // A library's supertype may hold another method of this name, so even a sole candidate must
    // fit.
    boolean open = isOpen(site.type()) && !site.creates();
    List<Given> given = bindPlainArguments(candidates.size() > 1);
    match =
        candidates.size() == 1 && !open
            ? Overloads.only(candidates.get(0), given)
            : Overloads.choose(candidates, given);

    if (match == null && scope.file().isKotlin) {
      match = Overloads.withDefaults(all, given);
    }
    MethodSymbol method = match == null ? null : match.method();
    var inference =
        new Inference(
            method == null || method.typeVariables().isEmpty()
                ? ofClass
                : Stream.concat(method.typeVariables().stream(), ofClass.stream()).toList(),
            typeArguments);
    Type declared = site.creates() ? site.type() : declaredResult(site, candidates);
    for (int at = 0; at < arguments.size(); at++) {
      inference.pass(waits(arguments.get(at)) ? Type.UNKNOWN : given.get(at).type(), wanted(at));
    }
    inference.expect(declared, target);
    List<Step> inFunctions = bindWaitingArguments(inference);
    Type result = Types.upper(inference.apply(declared));

    var step =
        new Step.Invoke(
            site.name(),
            method == null ? "" : method.id(),
            ProgramTypes.use(Types.boundsOf(site.type()).get(0)),
            site.receiver(),
            operands,
            ProgramTypes.use(result),
            site.dispatches() && (method == null || !method.isStatic()),
            site.line());
    binder.outline.add(step);
    outline(inFunctions, step);
    if (!site.creates()) {
      binder.outline.count(method != null, open);
    }
    return new Bound(call, scope, result, step);
  }

  private List<Given> bindPlainArguments(boolean overloaded) {
    List<Given> given = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      Bound bound =
          receiver != null && operands.isEmpty()
              ? receiver
              : waits(argument)
                  ? Bound.untyped(argument, scope)
                  : binder.expressions.bound(argument, scope, Type.UNKNOWN);
      operands.add(bound);
      if (isFunction(argument)) {
        given.add(
            new Given(
                Type.UNKNOWN,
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
  private List<Step> bindWaitingArguments(Inference inference) {
    List<Step> steps = new ArrayList<>(0);
    for (int at = 0; at < arguments.size() && !binder.outline.isTrial(); at++) {
      Expr argument = arguments.get(at);
      Type wanted = wanted(at);
      if (isFunction(argument)) {
        FunctionType declared = FunctionType.of(wanted);
        List<Step> own =
            binder.outline.collect(
                () ->
                    inference.pass(
                        binder.functions.result(
                            argument, scope, FunctionType.of(inference.apply(wanted))),
                        declared == null ? Type.UNKNOWN : declared.result()));
        steps.addAll(own);
        operands.set(at, new Bound(argument, scope, Type.UNKNOWN, null, own));
      } else if (waits(argument)) {
        Bound bound = binder.expressions.bound(argument, scope, inference.apply(wanted));
        operands.set(at, bound);
        inference.pass(bound.valueType(), wanted);
      }
    }
    return steps;
  }

  /** The JDK's own names tell how often a lambda runs. */
  private void outline(List<Step> inFunctions, Step.Invoke call) {
    Outline outline = binder.outline;
    if (inFunctions.isEmpty()) {
      return;
    }
    if (call.name().equals("orElseThrow")
        && inFunctions.get(inFunctions.size() - 1) instanceof Step.Invoke creation) {
      outline.choose(
          null,
          List.of(
              new Step.Arm(
                  List.of(),
                  "absent",
                  Stream.concat(
                          inFunctions.stream(),
                          Stream.of(new Step.Throw(creation.result(), creation, creation.line())))
                      .toList())));
    } else if (call.on().name().equals("java.util.Optional")) {
      outline.choose(
          null,
          List.of(
              new Step.Arm(
                  List.of(), call.name().startsWith("or") ? "absent" : "present", inFunctions)));
    } else if (FOR_EACH.contains(call.name())
        && (call.on().name().startsWith("java.")
            || call.on().name().equals(KotlinBuiltins.FUNCTIONS))) {
      outline.repeat(null, true, inFunctions);
    } else {
      outline.addAll(inFunctions);
    }
  }

  private Type wanted(int at) {
    return match == null ? Type.UNKNOWN : match.wanted().get(at);
  }

  private Type declaredResult(Site site, List<Candidate> candidates) {
    if (match == null) {
      // Whichever overload it is, a chain can go on when they all give the same.
      Set<Type> results =
          candidates.stream()
              .map(
                  candidate ->
                      candidate.method().typeVariables().isEmpty()
                          ? resultIn(candidate.method(), candidate.site())
                          : Type.UNKNOWN)
              .collect(Collectors.toSet());
      return results.size() == 1 && !isOpen(site.type()) ? results.iterator().next() : Type.UNKNOWN;
    } else if (site.type() instanceof Type.Array && site.name().equals("clone")) {
      return site.type();
    } else if (site.name().equals("getClass") && arguments.isEmpty()) {
      return new Type.Instance(
          JdkClass.instance(Class.class).symbol(),
          List.of(new Type.Wildcard(Types.erasure(site.type()), false)));
    }
    return resultIn(match.method(), match.site());
  }

  static Type resultIn(MethodSymbol method, Type site) {
    return method.isStatic()
        ? method.result()
        : Types.substitute(method.result(), Types.bindings(site, method.owner()));
  }

  private static boolean isOpen(Type type) {
    return type instanceof Type.Instance instance
        ? instance.symbol().hasUnknownAncestor()
        : Types.boundsOf(type).stream().anyMatch(bound -> bound instanceof Type.Absent);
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
