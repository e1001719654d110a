package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the function that handles a route, given the expression that the route was registered with.
 */
public final class HandlerResolver {
  private static final Pattern REQUEST_TYPE =
      Pattern.compile(".*(Request|Context|Ctx|ResponseWriter)");
  private static final Pattern HANDLER_TYPE = Pattern.compile(".*http\\.Handler(Func)?");
  private static final Pattern REQUEST_NAME = Pattern.compile("_?(req|request|res|ctx|c)");

  private final Program program;
  private final WrappedHandlers wrappedHandlers;
  private final InlineHandlers inlineHandlers = new InlineHandlers();
  private final Map<List<String>, List<BoundMethod>> methodsByPackageAndName = new HashMap<>();

  public HandlerResolver(Program program) {
    this.program = program;
    this.wrappedHandlers = new WrappedHandlers(program, inlineHandlers);
    for (BoundType type : program.types()) {
      for (BoundMethod method : type.methods()) {
        methodsByPackageAndName
            .computeIfAbsent(
                List.of(type.model().packageName(), method.name()), key -> new ArrayList<>())
            .add(method);
      }
    }
  }

  /**
   * Returns the handler's method, which for an object is the one that the server calls. A lambda,
   * or a function that cannot be found, gets a new method.
   *
   * @param fallbackName the name for a handler that has none
   */
  public BoundMethod resolve(
      Expression written, Trail trail, String fallbackName, BoundMethod declaredIn, int line) {
    return resolve(written, trail, fallbackName, declaredIn, line, () -> {});
  }

  /**
   * Returns a route's handler. If it may be one of several functions, that is reported as a gap.
   */
  public BoundMethod resolve(
      Expression written, Trail trail, String fallbackName, RoutePath.Place place) {
    return resolve(
        written,
        trail,
        fallbackName,
        place.method(),
        place.line(),
        () ->
            place.reportGap(
                "the handler of this route may be one of several functions, so none is named"));
  }

  private BoundMethod resolve(
      Expression written,
      Trail trail,
      String fallbackName,
      BoundMethod declaredIn,
      int line,
      Runnable reportAmbiguity) {
    Expression inner = unwrap(written, trail);
    Optional<BoundMethod> ofObject =
        Stream.of(written, inner)
            .flatMap(object -> program.type(object.type().id()).stream())
            .flatMap(type -> program.methodsOf(type).stream())
            .filter(method -> method.hasBody() && method.name().matches("handle|ServeHTTP"))
            .findFirst();
    if (ofObject.isPresent()) {
      return ofObject.get();
    }
    // A decorator of the repository registers the function that it is put on.
    Expression handler =
        ValueTracer.trace(inner, trail).stream()
                .allMatch(value -> value.form() instanceof Form.Parameter)
            ? trail.decorated().orElse(inner)
            : inner;
    List<Value> values = ValueTracer.trace(handler, trail);
    if (isAmbiguous(values)) {
      reportAmbiguity.run();
      return inlineHandlers.ofSteps(List.of(), fallbackName, declaredIn, line, program);
    }
    String name = new Value(handler, handler.form(), trail).name();
    for (Value value : values) {
      Optional<BoundMethod> wrapped =
          wrappedHandlers.inside(
              value, name.matches("\\w+") && !name.equals("default") ? name : fallbackName);
      if (wrapped.isPresent()) {
        return wrapped.get();
      }
      if (value.form() instanceof Form.Function function) {
        String own =
            function.name().matches("\\w+") && !function.name().equals("default")
                ? function.name()
                : fallbackName;
        return program
            .method(function.methodId())
            .orElseGet(() -> inlineHandlers.of(value.origin(), own, declaredIn, line, program));
      }
    }
    // For "value.name" whose class is unknown, the package's only method of that name is meant.
    String packageName = program.ownerOf(declaredIn).model().packageName();
    List<BoundMethod> namesakes =
        methodsByPackageAndName.getOrDefault(List.of(packageName, name), List.of());
    boolean isOfLibrary =
        !values.isEmpty() && values.stream().allMatch(HandlerResolver::isOfLibrary);
    if (namesakes.size() == 1 && handler.form() instanceof Form.MemberAccess && !isOfLibrary) {
      return namesakes.get(0);
    }
    if (handler.form() instanceof Form.Element) {
      // Each turn of a loop has another handler, so its routes must not share one name.
      return inlineHandlers.ofSteps(List.of(), fallbackName, declaredIn, line, program);
    }
    // A library's function must not appear under its own name as a method of the repository.

    return inlineHandlers.of(
        isOfLibrary ? written : handler,
        name.matches("\\w+") && !isOfLibrary ? name : fallbackName,
        declaredIn,
        line,
        program);
  }

  /**
   * Returns the function inside calls such as {@code logged(handler)}, or else the factory that is
   * called.
   */
  private static Expression unwrap(Expression handler, Trail trail) {
    if (!(handler.form() instanceof Form.Call call)) {
      return handler;
    } else if (call.invoke().name().equals("bind") && call.invoke().receiver() != null) {
      return call.invoke().receiver();
    } else if (call.invoke().name().equals("HandlerFunc")
        && call.invoke().arguments().size() == 1) {
      return unwrap(call.invoke().arguments().get(0), trail);
    }
    // In "wrap(handler).adapt()" the handler is an argument of an earlier call of the chain.
    List<Expression> arguments =
        call.invoke().chain().stream()
            .map(BodyStep.Invoke::arguments)
            .filter(given -> !given.isEmpty())
            .findFirst()
            .orElse(List.of());
    List<Expression> candidates = new ArrayList<>();
    for (int at = arguments.size() - 1; at >= 0; at--) {
      Expression inner = unwrap(arguments.get(at), trail);
      List<Form.Function> functions = functionsIn(inner, trail);
      if (!isDeclaredAsMiddleware(inner)
          && !functions.stream().allMatch(HandlerResolver::takesOnlyPlainValues)) {
        // Middleware takes a request too, but is written before the handler.
        if (functions.stream().anyMatch(HandlerResolver::mayAnswerARequest)) {
          return inner;
        }
        if (at == 0 || !functions.stream().allMatch(HandlerResolver::isDeclaredWithTypes)) {
          candidates.add(inner);
        }
      }
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    return arguments.size() == 1
            && functionsIn(call.callee(), trail).stream()
                .anyMatch(HandlerResolver::takesOnlyAHandler)
        ? unwrap(arguments.get(0), trail)
        : call.callee();
  }

  /** Such a function is middleware, and is not the handler even if what it wraps is unknown. */
  private static boolean takesOnlyAHandler(Form.Function function) {
    return function.parameters().size() == 1
        && function.parameters().get(0).form() instanceof Form.Parameter parameter
        && parameter.declaredType() != null
        && HANDLER_TYPE.matcher(parameter.declaredType().source()).matches();
  }

  /** After another argument, a function whose types show that it takes no request is an option. */
  private static boolean isDeclaredWithTypes(Form.Function function) {
    return !function.methodId().isEmpty()
        && !function.parameters().isEmpty()
        && function.parameters().stream()
            .allMatch(
                given ->
                    given.form() instanceof Form.Parameter parameter
                        && parameter.declaredType() != null);
  }

  private static List<Form.Function> functionsIn(Expression expression, Trail trail) {
    return ValueTracer.trace(expression, trail).stream()
        .map(Value::form)
        .filter(Form.Function.class::isInstance)
        .map(Form.Function.class::cast)
        .toList();
  }

  /** Tells whether a function takes a request, or is a factory of a function that does. */
  private static boolean mayAnswerARequest(Form.Function function) {
    return takesARequest(function)
        || function.results().stream()
            .flatMap(result -> functionsIn(result, Trail.START).stream())
            .anyMatch(HandlerResolver::takesARequest);
  }

  private static boolean takesARequest(Form.Function function) {
    return function.parameters().stream()
        .anyMatch(
            given ->
                given.form() instanceof Form.Parameter parameter
                    && (parameter.declaredType() == null
                        ? REQUEST_NAME.matcher(parameter.name()).matches()
                        : REQUEST_TYPE.matcher(parameter.declaredType().source()).matches()
                            || REQUEST_TYPE
                                .matcher(parameter.declaredType().type().name())
                                .matches()
                            || parameter.name().startsWith("req")
                            || parameter.name().equals("ctx")));
  }

  /**
   * Tells whether a handler may be several functions, or came through a helper whose other callers
   * pass something else. What a wrapper makes of the handler is no second candidate.
   */
  private static boolean isAmbiguous(List<Value> values) {
    Value first =
        values.stream()
            .filter(value -> value.form() instanceof Form.Function)
            .findFirst()
            .orElse(null);
    return first != null
        && values.stream()
            .anyMatch(
                other ->
                    !identityOf(other).equals(identityOf(first))
                        && (!other.trail().choosesAs(first.trail()) || areAlike(first, other)));
  }

  private static boolean areAlike(Value first, Value other) {
    return first.trail().calls().isEmpty()
        && other.trail().calls().isEmpty()
        && first.form() instanceof Form.Function one
        && other.form() instanceof Form.Function another
        && (takesARequest(another) || !takesARequest(one));
  }

  /** The overloads of a function share its name. */
  private static Object identityOf(Value value) {
    return value.form() instanceof Form.Function function && !function.methodId().isEmpty()
        ? function.methodId().substring(0, function.methodId().indexOf('(') + 1)
        : value.origin();
  }

  private static boolean isDeclaredAsMiddleware(Expression argument) {
    return argument.form() instanceof Form.Parameter parameter
        && Stream.concat(Stream.of(argument), Stream.ofNullable(parameter.declaredType()))
            .anyMatch(part -> (part.source() + part.type().name()).matches("(?i).*middleware\\w*"));
  }

  /**
   * Tells whether a value is a library's function, or a method of an object that a library made.
   */
  private static boolean isOfLibrary(Value value) {
    return value.form() instanceof Form.LibraryName library
        ? library.isImported()
        : value.form() instanceof Form.MemberAccess && !value.origin().origin().library().isEmpty();
  }

  /**
   * A function of strings and numbers is an option of the handler's factory, and gets no request.
   */
  private static boolean takesOnlyPlainValues(Form.Function function) {
    return !function.parameters().isEmpty()
        && function.parameters().stream()
            .allMatch(
                given ->
                    given.form() instanceof Form.Parameter parameter
                        && parameter.declaredType() != null
                        && parameter.declaredType().source().matches("string|bool|int"));
  }
}
