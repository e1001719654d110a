package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.bind.TypeConversions.Fit;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the overload that javac would pick (JLS 15.12.2), or none if a missing library leaves the
 * choice in doubt.
 */
final class OverloadResolver {
  /**
   * The first phase of overload resolution, which allows neither boxing nor varargs. The second
   * allows boxing.
   */
  private static final int STRICT_PHASE = 1;

  /** The last phase of overload resolution, which allows boxing and varargs. */
  private static final int VARARGS_PHASE = 3;

  private OverloadResolver() {}

  /**
   * An argument of a call whose method is not chosen yet.
   *
   * @param function the argument if it is a lambda or method reference, whose type is then unknown;
   *     otherwise null
   * @param result computes what that function would return, and is called only to break a tie
   */
  record Argument(JavaType type, @Nullable Expr function, Function<FunctionType, JavaType> result) {
    static Argument of(JavaType type) {
      return new Argument(type, null, function -> JavaType.UNKNOWN);
    }
  }

  /** A method that a call might mean, as a member of the type {@code site}. */
  record Candidate(MethodSymbol method, JavaType site) {}

  /** An applicable method, with the parameter type that it expects for each argument. */
  record Match(MethodSymbol method, JavaType site, List<JavaType> parameterTypes, Fit fit) {}

  static @Nullable Match choose(List<Candidate> candidates, List<Argument> arguments) {
    for (int phase = STRICT_PHASE; phase <= VARARGS_PHASE; phase++) {
      List<Match> matches = new ArrayList<>(1);
      for (Candidate candidate : candidates) {
        Match match = match(candidate, arguments, phase);
        if (match != null) {
          matches.add(match);
        }
      }
      if (!matches.isEmpty()) {
        return matches.size() == 1 ? matches.get(0) : mostSpecific(matches, arguments);
      }
    }
    return null;
  }

  static boolean takes(MethodSymbol method, int arguments) {
    return method.parameters().size() == arguments
        || (method.varargs() && arguments >= method.parameters().size() - 1);
  }

  /**
   * Returns the match for the only candidate that takes this many arguments. In code that compiles,
   * that candidate must be the right one.
   */
  static Match matchSoleCandidate(Candidate candidate, List<Argument> arguments) {
    MethodSymbol method = candidate.method();
    List<JavaType> parameters = method.parametersIn(candidate.site());
    int last = arguments.size() - 1;
    boolean spread =
        method.varargs()
            && (parameters.size() != arguments.size()
                || TypeConversions.fits(arguments.get(last).type(), parameters.get(last), false)
                    != Fit.YES);
    return new Match(
        method,
        candidate.site(),
        spread ? expandVarargs(parameters, arguments.size()) : parameters,
        Fit.YES);
  }

  /**
   * Picks the overload for a Kotlin call, which may omit arguments that have defaults, reorder
   * named arguments and give a lambda an implicit parameter. Among the candidates with enough
   * parameters it prefers those that the plain arguments fit, then the shortest. Returns null in a
   * tie.
   */
  static @Nullable Match withDefaults(List<Candidate> candidates, List<Argument> arguments) {
    List<Match> matches = new ArrayList<>();
    for (Candidate candidate : candidates) {
      List<JavaType> parameters = candidate.method().parametersIn(candidate.site());
      if (parameters.size() == arguments.size()
          || (parameters.size() > arguments.size()
              && candidate.method().owner() instanceof SourceClass owner
              && owner.file.isKotlin)) {
        matches.add(matchWithDefaults(candidate, parameters, arguments));
      }
    }
    Comparator<Match> order =
        Comparator.comparing((Match match) -> match.fit() == Fit.NO)
            .thenComparingInt(match -> match.method().parameters().size());
    matches.sort(order);
    return matches.isEmpty()
            || (matches.size() > 1 && order.compare(matches.get(0), matches.get(1)) == 0)
        ? null
        : matches.get(0);
  }

  private static Match matchWithDefaults(
      Candidate candidate, List<JavaType> parameters, List<Argument> arguments) {
    List<JavaType> wanted = new ArrayList<>(arguments.size());
    boolean fits = true;
    for (int at = 0; at < arguments.size(); at++) {
      Argument argument = arguments.get(at);
      boolean isFunction = argument.function() != null;
      // A trailing lambda goes to the last parameter, whatever is omitted before it.
      boolean isTrailingLambda = isFunction && at == arguments.size() - 1;
      JavaType parameter = parameters.get(isTrailingLambda ? parameters.size() - 1 : at);
      wanted.add(parameter);
      fits =
          fits && (isFunction || TypeConversions.fits(argument.type(), parameter, true) != Fit.NO);
    }
    return new Match(candidate.method(), candidate.site(), wanted, fits ? Fit.MAYBE : Fit.NO);
  }

  private static @Nullable Match match(Candidate candidate, List<Argument> arguments, int phase) {
    MethodSymbol method = candidate.method();
    if (phase == VARARGS_PHASE
        ? !method.varargs() || !takes(method, arguments.size())
        : method.parameters().size() != arguments.size()) {
      return null;
    }
    List<JavaType> parameters = method.parametersIn(candidate.site());
    List<JavaType> wanted =
        phase == VARARGS_PHASE ? expandVarargs(parameters, arguments.size()) : parameters;
    Fit fit = Fit.YES;
    for (int at = 0; at < arguments.size() && fit != Fit.NO; at++) {
      Argument argument = arguments.get(at);
      fit =
          fit.and(
              argument.function() == null
                  ? TypeConversions.fits(argument.type(), wanted.get(at), phase > STRICT_PHASE)
                  : fitsFunction(argument.function(), wanted.get(at)));
    }
    return fit == Fit.NO ? null : new Match(method, candidate.site(), wanted, fit);
  }

  private static List<JavaType> expandVarargs(List<JavaType> parameters, int count) {
    int last = parameters.size() - 1;
    JavaType element =
        parameters.get(last) instanceof JavaType.Array array ? array.component() : JavaType.UNKNOWN;
    return IntStream.range(0, Math.max(count, parameters.size()))
        .mapToObj(at -> at < last ? parameters.get(at) : element)
        .toList();
  }

  private static Fit fitsFunction(Expr function, JavaType wanted) {
    FunctionType type = FunctionType.of(wanted);
    if (type == null) {
      return wanted instanceof JavaType.LibraryType
              || wanted instanceof JavaType.Var
              || wanted.equals(JavaType.UNKNOWN)
          ? Fit.MAYBE
          : Fit.NO;
    }
    if (!(function instanceof Expr.Lambda lambda)) {
      return Fit.YES;
    }
    return Fit.of(
        lambda.parameters().size() == type.parameters().size()
            && LambdaShape.allows(lambda, type.result().equals(JavaType.VOID)));
  }

  private static @Nullable Match mostSpecific(List<Match> matches, List<Argument> arguments) {
    for (Match match : matches) {
      if (matches.stream()
          .allMatch(other -> other.equals(match) || isAsSpecific(match, other, arguments))) {
        // If the most specific method only might apply, another one could be the right one.
        return match.fit() == Fit.YES || differOnlyWhereSure(matches, arguments) ? match : null;
      }
    }
    List<Match> sure = matches.stream().filter(match -> match.fit() == Fit.YES).toList();
    return sure.size() == 1
            && arguments.stream()
                .noneMatch(
                    argument ->
                        argument.function() == null && argument.type().equals(JavaType.UNKNOWN))
        ? sure.get(0)
        : null;
  }

  /**
   * Returns whether each plain argument certainly fits all matches wherever their parameter types
   * differ.
   */
  private static boolean differOnlyWhereSure(List<Match> matches, List<Argument> arguments) {
    for (int at = 0; at < arguments.size(); at++) {
      Argument argument = arguments.get(at);
      if (argument.function() == null
          && !haveSameParameter(matches, at)
          && !allCertainlyAccept(matches, at, argument.type())) {
        return false;
      }
    }
    return true;
  }

  private static boolean haveSameParameter(List<Match> matches, int at) {
    return matches.stream()
            .map(match -> TypeOperations.erasure(match.parameterTypes().get(at)))
            .distinct()
            .count()
        == 1;
  }

  private static boolean allCertainlyAccept(List<Match> matches, int at, JavaType argument) {
    return matches.stream()
        .allMatch(
            match ->
                TypeConversions.fits(argument, match.parameterTypes().get(at), true) == Fit.YES);
  }

  private static boolean isAsSpecific(Match first, Match second, List<Argument> arguments) {
    for (int at = 0;
        at < Math.min(first.parameterTypes().size(), second.parameterTypes().size());
        at++) {
      JavaType own = first.parameterTypes().get(at);
      JavaType other = second.parameterTypes().get(at);
      boolean narrower =
          TypeConversions.fits(
                      TypeOperations.erasure(TypeOperations.withoutWildcard(own)), other, false)
                  == Fit.YES
              || (own instanceof JavaType.LibraryType && other.equals(TypeOperations.OBJECT));
      if (!narrower
          && !(at < arguments.size()
              && arguments.get(at).function() != null
              && suitsBetter(arguments.get(at), FunctionType.of(own), FunctionType.of(other)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the first of two unrelated functional interfaces better suits what the function
   * returns (JLS 15.12.2.5).
   */
  private static boolean suitsBetter(
      Argument function, @Nullable FunctionType first, @Nullable FunctionType second) {
    return first != null
        && second != null
        && resultFit(function, first).compareTo(resultFit(function, second)) < 0;
  }

  /** How well a function's result suits a functional interface, from best to worst. */
  private enum ResultFit {
    WITHOUT_BOXING,
    WITH_BOXING,
    DISCARDED,
    UNKNOWN,
    INCOMPATIBLE
  }

  private static ResultFit resultFit(Argument function, FunctionType type) {
    JavaType result = function.result().apply(type);
    if (result.equals(JavaType.UNKNOWN)) {
      return ResultFit.UNKNOWN;
    } else if (type.result().equals(JavaType.VOID)) {
      return ResultFit.DISCARDED;
    } else if (result.equals(JavaType.VOID)
        || TypeConversions.fits(result, type.result(), true) == Fit.NO) {
      return ResultFit.INCOMPATIBLE;
    }
    return TypeConversions.isPrimitive(result) == TypeConversions.isPrimitive(type.result())
        ? ResultFit.WITHOUT_BOXING
        : ResultFit.WITH_BOXING;
  }
}
