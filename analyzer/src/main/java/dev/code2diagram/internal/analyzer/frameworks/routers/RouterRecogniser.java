package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.RoutePath;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The base of the recognisers for frameworks in which code creates routers, adds routes to them and
 * mounts them on each other. A subclass says which calls do that; {@link RouterGraph} puts the
 * paths together.
 */
public abstract class RouterRecogniser implements Recogniser.OfRoutes {
  /** No chain of calls on one router is followed further than this. */
  private static final int LONGEST_CHAIN = 500;

  private static final int MOST_WRAPPERS = 2;
  private static final int MOST_CALLBACK_NESTING = 5;

  private final Libraries libraries;
  private final Pattern routerType;

  /** The parameters through which callbacks are handed a router, whatever they are called. */
  private final Set<Expression> handedRouters = new HashSet<>();

  /**
   * Takes the framework's libraries, and a pattern for the names of its routers' classes and
   * factories.
   */
  RouterRecogniser(Libraries libraries, String routerType) {
    this.libraries = libraries;
    this.routerType = Pattern.compile(routerType);
  }

  /** Adds the route or the mount that a call registers, if it registers one. */
  abstract void read(BodyStep.Invoke call, RouterGraph.Site site);

  /**
   * Returns the prefix of the group that a call on a router creates, or null if it creates none.
   */
  @Nullable Expression groupPrefix(BodyStep.Invoke call) {
    return null;
  }

  /** Returns the prefix that a router is given when this call creates it, or null. */
  @Nullable Expression ownPrefix(BodyStep.Invoke creation) {
    return null;
  }

  /** Returns the router on which one mounts itself when this call creates it, or null. */
  @Nullable Expression parentOf(BodyStep.Invoke creation) {
    return null;
  }

  /** Tells whether a router's method returns the router itself, so that calls can be chained. */
  boolean returnsItsRouter(BodyStep.Invoke call) {
    return false;
  }

  /**
   * Returns a route's HTTP method and its path, for a framework that may write both in one pattern.
   */
  List<String> verbAndPath(String verb, String pattern) {
    return List.of(verb, pattern);
  }

  /**
   * Tells whether to take a value of this name for a router when nothing shows where it comes from.
   */
  boolean presumesRouter(String name) {
    return true;
  }

  /** Returns the prefix at which a file's routes are mounted because of where it lies, or null. */
  @Nullable String prefixOfFile(RecogniserContext context, BoundMethod method) {
    return null;
  }

  /**
   * Returns a pattern for the last word of those of the routers' classes and factories that make a
   * whole application, which needs no mounting.
   */
  String applicationType() {
    return "";
  }

  /**
   * Tells whether a server can run any router as it is, so that one that is not mounted is the
   * root.
   */
  boolean servesAnyRouter() {
    return applicationType().isEmpty();
  }

  /** Reads every call. A framework that has to see some calls before the others overrides this. */
  void readAll(RecogniserContext context, RouterGraph graph) {
    context
        .methods()
        .forEach(
            method -> method.invocations().forEach(call -> read(call, graph.siteOf(method, call))));
  }

  boolean isApplication(Value router) {
    return Stream.concat(Stream.of(router.libraryName()), ValueTracer.libraryTypes(router).stream())
        .anyMatch(type -> !type.isEmpty() && type.matches("(.*[./])?(" + applicationType() + ")"));
  }

  /** Returns the function to which a call hands a router below its own, or null. */
  @Nullable Expression callbackOf(BodyStep.Invoke call) {
    return null;
  }

  /** Tells whether a call creates a router although its library's name cannot be traced. */
  boolean createsRouter(BodyStep.Invoke call) {
    return false;
  }

  /** Puts a prefix before a path. Most frameworks see to it that a slash is between them. */
  RoutePath join(RoutePath prefix, RoutePath path) {
    return prefix.then(path);
  }

  /** Returns the prefix that a router gets from the path at which it is mounted. */
  String mountPath(String written) {
    return written;
  }

  @Override
  public final Libraries libraries() {
    return libraries;
  }

  @Override
  public final Stream<HttpRoute> routes(RecogniserContext context) {
    var graph = new RouterGraph(context, this);
    findHandedRouters(context);
    readAll(context, graph);
    return graph.routes().stream();
  }

  /**
   * Returns the routers and groups that an expression may evaluate to.
   *
   * @param presuming whether a value of unknown origin may count
   */
  final List<Value> routers(@Nullable Expression expression, Trail trail, boolean presuming) {
    List<Value> routers = new ArrayList<>();
    if (expression != null) {
      addRouters(expression, trail, presuming, new HashSet<>(), 0, routers);
    }
    return routers;
  }

  private void addRouters(
      Expression expression,
      Trail trail,
      boolean presuming,
      Set<Value> seen,
      int wrappers,
      List<Value> routers) {
    int before = routers.size();
    for (Value value : ValueTracer.trace(expression, trail)) {
      if (seen.size() > LONGEST_CHAIN || !seen.add(value)) {
        continue;
      }
      BodyStep.Invoke call = value.call();
      Expression receiver = call == null ? null : call.receiver();
      List<String> types = ValueTracer.libraryTypes(value);
      if (handedRouters.contains(value.origin())
          || (call != null && createsRouter(call))
          || routerType.matcher(value.libraryName()).matches()
          || types.stream().anyMatch(routerType.asMatchPredicate())) {
        routers.add(value);
      } else if (call != null && receiver != null && returnsItsRouter(call)) {
        addRouters(receiver, value.trail(), presuming, seen, wrappers, routers);
      } else if (call != null && receiver != null && groupPrefix(call) != null) {
        List<Value> parents = new ArrayList<>();
        addRouters(receiver, value.trail(), presuming, seen, wrappers, parents);
        routers.addAll(parents.isEmpty() ? List.of() : List.of(value));
      } else if (call != null && call.arguments().size() == 1 && wrappers < MOST_WRAPPERS) {
        // A function that is given a router and nothing else most likely wraps it.
        addRouters(call.arguments().get(0), value.trail(), false, seen, wrappers + 1, routers);
      } else if (presuming
          && types.isEmpty()
          && isOfUnknownOrigin(value)
          && presumesRouter(value.name())) {
        routers.add(value);
      }
    }
    // A parameter that is declared as a router is one, even if what its callers pass is not known
    // as one.
    var declared = new Value(expression, expression.form(), trail);
    if (routers.size() == before
        && expression.form() instanceof Form.Parameter
        && ValueTracer.libraryTypes(declared).stream().anyMatch(routerType.asMatchPredicate())
        && seen.add(declared)) {
      routers.add(declared);
    }
  }

  /** A callback may register further callbacks on its router, so this takes several rounds. */
  private void findHandedRouters(RecogniserContext context) {
    List<BodyStep.Invoke> pending =
        context
            .methods()
            .flatMap(method -> method.invocations().stream())
            .filter(call -> callbackOf(call) != null)
            .toList();
    for (int round = 0; round < MOST_CALLBACK_NESTING; round++) {
      Map<Boolean, List<BodyStep.Invoke>> byIsOnRouter =
          pending.stream()
              .collect(
                  Collectors.partitioningBy(
                      call -> !routers(call.receiver(), Trail.START, true).isEmpty()));
      byIsOnRouter
          .getOrDefault(true, List.of())
          .forEach(call -> handedRouters.addAll(handedParameters(call)));
      pending = byIsOnRouter.getOrDefault(false, List.of());
    }
  }

  /** Returns the first parameter of each function that a call's callback may be. */
  final List<Expression> handedParameters(BodyStep.Invoke call) {
    return Stream.ofNullable(callbackOf(call))
        .flatMap(callback -> ValueTracer.trace(callback, Trail.START).stream())
        .flatMap(
            value ->
                value.form() instanceof Form.Function function
                    ? function.parameters().stream().limit(1)
                    : Stream.empty())
        .toList();
  }

  private static boolean isOfUnknownOrigin(Value value) {
    Form form = value.form();
    return form instanceof Form.Parameter
        || form instanceof Form.Variable
        || form instanceof Form.MemberAccess
        || (form instanceof Form.LibraryName name && !name.isImported());
  }

  /**
   * Returns the HTTP method that a function is named after, {@code ANY} for "all" or "any", or else
   * null.
   */
  static @Nullable String verbOf(String functionName) {
    String verb = functionName.toUpperCase(Locale.ROOT);
    if (verb.equals("ALL") || verb.equals("ANY")) {
      return "ANY";
    }
    return HttpRoute.VERBS.contains(verb) ? verb : null;
  }

  /** Returns the HTTP methods that a string or a list of strings names. */
  static List<String> verbsIn(@Nullable Expression methods) {
    return verbsIn(methods, Trail.START);
  }

  static List<String> verbsIn(@Nullable Expression methods, Trail trail) {
    return Stream.ofNullable(methods)
        .flatMap(list -> ValueTracer.trace(list, trail).stream())
        .flatMap(value -> ValueTracer.elements(value).stream())
        .flatMap(value -> TracedText.of(value).stream())
        .map(text -> HttpRoute.verbIn(text.text()))
        .filter(verb -> !verb.isEmpty())
        .toList();
  }

  static Expression lastArgument(BodyStep.Invoke call) {
    return call.arguments().get(call.arguments().size() - 1);
  }
}
