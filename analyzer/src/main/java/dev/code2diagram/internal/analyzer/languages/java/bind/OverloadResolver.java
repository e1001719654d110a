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
 * Picks the method that javac would (JLS 15.12.2), or none where a missing library leaves it in
 * doubt.
 */
final class OverloadResolver {
  private OverloadResolver() {}

  /**
   * An argument before the method is known.
   *
   * @param function the lambda or method reference that it is; its type is then unknown
   * @param result what such a function would return, tried out only to break a tie
   */
  record Given(JavaType type, @Nullable Expr function, Function<FunctionType, JavaType> result) {
    static Given of(JavaType type) {
      return new Given(type, null, function -> JavaType.UNKNOWN);
    }
  }

  /** A method as a value of type {@code site} has it. */
  record Candidate(MethodSymbol method, JavaType site) {}

  /** A candidate with the type that it wants for each argument. */
  record Match(MethodSymbol method, JavaType site, List<JavaType> wanted, Fit fit) {}

  static @Nullable Match choose(List<Candidate> candidates, List<Given> arguments) {
    for (int phase = 1; phase <= 3; phase++) {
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
   * The one candidate that takes this many arguments; in code that compiles, it must be the one.
   */
  static Match only(Candidate candidate, List<Given> arguments) {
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
        spread ? spread(parameters, arguments.size()) : parameters,
        Fit.YES);
  }

  /**
   * Kotlin leaves out arguments that have defaults, reorders named ones, and gives a lambda an
   * unwritten parameter. So this takes the shortest candidate that has room for all, preferring one
   * that the plain arguments fit, if no other is as good.
   */
  static @Nullable Match withDefaults(List<Candidate> candidates, List<Given> arguments) {
    List<Match> matches = new ArrayList<>();
    for (Candidate candidate : candidates) {
      List<JavaType> parameters = candidate.method().parametersIn(candidate.site());
      if (parameters.size() == arguments.size()
          || (parameters.size() > arguments.size()
              && candidate.method().owner() instanceof SourceClass owner
              && owner.file.isKotlin)) {
        List<JavaType> wanted =
            IntStream.range(0, arguments.size())
                .mapToObj(
                    at ->
                        parameters.get(
                            at == arguments.size() - 1 && arguments.get(at).function() != null
                                ? parameters.size() - 1
                                : at))
                .toList();
        boolean fits =
            IntStream.range(0, arguments.size())
                .allMatch(
                    at ->
                        arguments.get(at).function() != null
                            || TypeConversions.fits(arguments.get(at).type(), wanted.get(at), true)
                                != Fit.NO);
        matches.add(
            new Match(candidate.method(), candidate.site(), wanted, fits ? Fit.MAYBE : Fit.NO));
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

  private static @Nullable Match match(Candidate candidate, List<Given> arguments, int phase) {
    MethodSymbol method = candidate.method();
    if (phase == 3
        ? !method.varargs() || !takes(method, arguments.size())
        : method.parameters().size() != arguments.size()) {
      return null;
    }
    List<JavaType> parameters = method.parametersIn(candidate.site());
    List<JavaType> wanted = phase == 3 ? spread(parameters, arguments.size()) : parameters;
    Fit fit = Fit.YES;
    for (int at = 0; at < arguments.size() && fit != Fit.NO; at++) {
      Given argument = arguments.get(at);
      fit =
          fit.and(
              argument.function() == null
                  ? TypeConversions.fits(argument.type(), wanted.get(at), phase > 1)
                  : fitsFunction(argument.function(), wanted.get(at)));
    }
    return fit == Fit.NO ? null : new Match(method, candidate.site(), wanted, fit);
  }

  private static List<JavaType> spread(List<JavaType> parameters, int count) {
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
      return wanted instanceof JavaType.Absent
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

  private static @Nullable Match mostSpecific(List<Match> matches, List<Given> arguments) {
    for (Match match : matches) {
      if (matches.stream()
          .allMatch(other -> other.equals(match) || isAsSpecific(match, other, arguments))) {
        // A doubtful best may not apply at all, and then another would be right.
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

  private static boolean differOnlyWhereSure(List<Match> matches, List<Given> arguments) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            at ->
                arguments.get(at).function() != null
                    || matches.stream()
                            .map(match -> TypeOperations.erasure(match.wanted().get(at)))
                            .distinct()
                            .count()
                        == 1
                    || matches.stream()
                        .allMatch(
                            match ->
                                TypeConversions.fits(
                                        arguments.get(at).type(), match.wanted().get(at), true)
                                    == Fit.YES));
  }

  private static boolean isAsSpecific(Match first, Match second, List<Given> arguments) {
    for (int at = 0; at < Math.min(first.wanted().size(), second.wanted().size()); at++) {
      JavaType own = first.wanted().get(at);
      JavaType other = second.wanted().get(at);
      boolean narrower =
          TypeConversions.fits(TypeOperations.erasure(TypeOperations.bare(own)), other, false)
                  == Fit.YES
              || (own instanceof JavaType.Absent && other.equals(TypeOperations.OBJECT));
      if (!narrower
          && !(at < arguments.size()
              && arguments.get(at).function() != null
              && suitsBetter(arguments.get(at), FunctionType.of(own), FunctionType.of(other)))) {
        return false;
      }
    }
    return true;
  }

  /** Between unrelated functional interfaces, by what the function returns (JLS 15.12.2.5). */
  private static boolean suitsBetter(
      Given function, @Nullable FunctionType first, @Nullable FunctionType second) {
    return first != null && second != null && rank(function, first) < rank(function, second);
  }

  private static int rank(Given function, FunctionType type) {
    JavaType result = function.result().apply(type);
    if (result.equals(JavaType.UNKNOWN)) {
      return 3;
    } else if (type.result().equals(JavaType.VOID)) {
      return 2;
    }
    return result.equals(JavaType.VOID)
            || TypeConversions.fits(result, type.result(), true) == Fit.NO
        ? 4
        : TypeConversions.isPrimitive(result) == TypeConversions.isPrimitive(type.result()) ? 0 : 1;
  }
}
