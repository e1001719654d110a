package dev.code2diagram.internal.analyzer.frameworks.routers;

import dev.code2diagram.internal.analyzer.frameworks.CallSites;
import dev.code2diagram.internal.analyzer.frameworks.HandlerResolver;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The routers of one framework, with the routes on each and the paths at which they are mounted.
 */
final class RouterGraph {

  private static final int MOST_NESTING = 8;
  private static final int MOST_PREFIXES = 8;

  /** A route on a router, whose path still lacks the prefixes of the routers above. */
  private record Route(
      Site site, Value router, String verb, RoutePath path, Trail trail, Expression handler) {}

  /** A router that is mounted on another at a path, which may take the place of its own prefix. */
  private record Mount(Value parent, RoutePath path, Value child, boolean replacesOwnPrefix) {}

  private final RecogniserContext context;
  private final RouterRecogniser framework;
  private final Map<Expression, List<RoutePath>> laterPrefixes = new HashMap<>();
  private final List<Route> routes = new ArrayList<>();
  private final Map<Expression, List<Mount>> mountsByChild = new HashMap<>();

  /** The routers on which something is mounted that could not be followed. */
  private final List<Value> withUnknownMount = new ArrayList<>();

  /** The routers that are mounted on something which is not known as a router. */
  private final Set<Expression> onUnknownParents = new HashSet<>();

  private final Set<Expression> aboveUnknownMounts = new HashSet<>();

  private final Map<Expression, RoutePath> startsOfUnmounted = new HashMap<>();

  private final CallSites callSites;

  /** The calls of the repository's own methods that pass a route on to a router. */
  private final IdentityHashMap<BodyStep.Invoke, Site> wrapperSites = new IdentityHashMap<>();

  RouterGraph(RecogniserContext context, RouterRecogniser framework) {
    this.callSites = new CallSites(context);
    this.context = context;
    this.framework = framework;
  }

  Site siteOf(BoundMethod method, BodyStep.Invoke call) {
    return new Site(method, call, "");
  }

  /** One call in one method, through which a recogniser reports what that call registers. */
  final class Site {
    final BoundMethod method;
    final RoutePath.Place place;
    private final BodyStep.Invoke call;
    private final String protocol;

    private Site(BoundMethod method, BodyStep.Invoke call, String protocol) {
      this.method = method;
      this.place = new RoutePath.Place(context, method, call.line());
      this.call = call;
      this.protocol = protocol;
    }

    /** Returns the site of another call in the same method. */
    Site at(BodyStep.Invoke other) {
      return new Site(method, other, protocol);
    }

    /** Returns a site whose routes have one of {@link Endpoint}'s protocols. */
    Site over(String otherProtocol) {
      return new Site(method, call, otherProtocol);
    }

    /** Adds a route to the router that the call is made on. A null path is the router's own. */
    void addRoute(String verb, @Nullable Expression path, Expression handler) {
      for (Trail caller : callersOfWrapper(path)) {
        Site site =
            caller.calls().isEmpty() ? this : siteOfCaller(caller.calls().get(0).call().invoke());
        receivers(caller).forEach(router -> site.addRoute(router, verb, path, handler));
      }
    }

    /** Adds the route that the call registers in one of its {@link #uses}. */
    void addRoute(String verb, @Nullable Expression path, Expression handler, Trail use) {
      List<Trail.Frame> caller = use.insideChosenCallOf(method.id()).calls();
      Site site = caller.isEmpty() ? this : siteOfCaller(caller.get(0).call().invoke());
      receivers(use).forEach(router -> site.addRoute(router, verb, path, handler));
    }

    /**
     * Returns a trail for each caller or loop element that gives the call a path. The call's other
     * arguments must be traced along it, so that they stay with their own path.
     */
    List<Trail> uses(Expression path) {
      return ValueTracer.trace(path, Trail.START).stream()
          .map(value -> Trail.START.withChoicesOf(value.trail()))
          .distinct()
          .toList();
    }

    /** Returns the place where a wrapper is called, which is where a reader looks for the route. */
    private Site siteOfCaller(BodyStep.Invoke wrapperCall) {
      return callSites
          .methodOf(wrapperCall)
          .map(
              caller ->
                  wrapperSites.computeIfAbsent(
                      wrapperCall, key -> new Site(caller, wrapperCall, protocol)))
          .orElse(this);
    }

    /**
     * A method that is given a path, and adds it to a router in its own object, is read once for
     * each caller, since each may call it on another object.
     */
    private List<Trail> callersOfWrapper(@Nullable Expression path) {
      Form router = call.receiver() == null ? null : call.receiver().form();
      boolean isField =
          router instanceof Form.MemberAccess
              || (router instanceof Form.Variable variable && !variable.isLocal());
      return path == null || !isField
          ? List.of(Trail.START)
          : TracedText.of(path, Trail.START).stream()
              .map(text -> text.trail().insideChosenCallOf(method.id()))
              .distinct()
              .toList();
    }

    void addRoute(Value router, String verb, @Nullable Expression path, Expression handler) {
      for (TracedText text : RoutePath.texts(path, Trail.START.withChoicesOf(router.trail()))) {
        List<String> route = framework.verbAndPath(verb, text.text());
        place
            .path(new TracedText(route.get(1), text.trail()))
            .ifPresent(
                own ->
                    routes.add(new Route(this, router, route.get(0), own, text.trail(), handler)));
      }
    }

    /** Gives a prefix to the router that the call is made on. */
    void setPrefix(@Nullable Expression path) {
      for (Value router : receivers(Trail.START)) {
        laterPrefixes.put(router.origin(), prefixes(path, Trail.START, place));
      }
    }

    /**
     * Mounts a value on the router that the call is made on, and tells whether that value is a
     * router.
     */
    boolean addMount(@Nullable Expression path, Expression child, boolean replacesOwnPrefix) {
      List<Value> children = framework.routers(child, Trail.START, false);
      children.forEach(router -> mount(path, router, replacesOwnPrefix));
      return !children.isEmpty();
    }

    /** Mounts a value that must be a router, and reports it if it cannot be followed to one. */
    void addRouter(@Nullable Expression path, Expression child) {
      if (!addMount(path, child, false)) {
        reportUnknownMount();
      }
    }

    /**
     * Mounts, on the router that the call is made on, the one that it hands to a function as the
     * first argument.
     */
    void addCallback(@Nullable Expression path) {
      List<Expression> parameters = framework.handedParameters(call);
      if (parameters.isEmpty()) {
        reportUnlessOfLibrary(framework.callbackOf(call));
      }
      for (Expression parameter : parameters) {
        framework.routers(parameter, Trail.START, true).forEach(child -> mount(path, child, false));
      }
    }

    /** A library's plug-in or file server is not expected to have routes of the repository. */
    void reportUnlessOfLibrary(@Nullable Expression mounted) {
      if (mounted != null
          && !ValueTracer.trace(mounted, Trail.START).stream().allMatch(RouterGraph::isOfLibrary)) {
        reportUnknownMount();
      }
    }

    /** Says that what this call mounts could not be followed. */
    void reportUnknownMount() {
      for (Value parent : receivers(Trail.START)) {
        withUnknownMount.add(parent);
        place.reportGap(
            "what is mounted here cannot be followed, so its routes are missing or lack this prefix");
      }
    }

    void mount(@Nullable Expression path, Value router, boolean replacesOwnPrefix) {
      List<Value> parents = receivers(Trail.START.withChoicesOf(router.trail()));
      if (parents.isEmpty()) {
        onUnknownParents.add(router.origin());
      }
      parents.forEach(parent -> mount(parent, path, router, replacesOwnPrefix));
    }

    void mount(Value parent, @Nullable Expression path, Value router, boolean replacesOwnPrefix) {
      for (RoutePath prefix : prefixes(path, Trail.START.withChoicesOf(parent.trail()), place)) {
        var start = new RoutePath(framework.mountPath(prefix.text()), prefix.doubt());
        mountsByChild
            .computeIfAbsent(router.origin(), key -> new ArrayList<>())
            .add(new Mount(parent, start, router, replacesOwnPrefix));
      }
    }

    private List<Value> receivers(Trail trail) {
      return framework.routers(call.receiver(), trail, true);
    }
  }

  List<HttpRoute> routes() {
    addAncestorsOfUnknown();
    var handlers = new HandlerResolver(context.program());
    List<HttpRoute> found = new ArrayList<>();
    for (Route route : routes) {
      // A wrapper may look like a router itself, but its routes are those that it passes on.
      if (!wrapperSites.getOrDefault(route.site().call, route.site()).equals(route.site())) {
        continue;
      }
      BoundMethod method = route.site().method;
      int line = route.site().place.line();
      String name = InlineHandlers.nameFor(route.verb(), route.path().text());
      BoundMethod handler =
          handlers.resolve(route.handler(), route.trail(), name, route.site().place);
      Value router = route.router().along(route.router().trail().withChoicesOf(route.trail()));
      for (RoutePath prefix : prefixesOf(router, route, 0)) {
        RoutePath path = framework.join(prefix, route.path());
        if (route.path().text().isEmpty()
            && path.doubt().equals(HttpRoute.UNKNOWN_PREFIX)
            && HttpRoute.join(path.text()).equals("/")) {
          // Nothing of this path is known, which has been reported.
          continue;
        }
        found.add(
            new HttpRoute(
                route.verb(),
                HttpRoute.withBracedParameters(path.text()),
                context.program().ownerOf(handler),
                handler,
                false,
                context.at(method, line),
                route.site().protocol,
                path.doubt()));
      }
    }
    return withoutDoubtfulCopies(found);
  }

  /** A route that has a certain path is not listed a second time with a guess. */
  private static List<HttpRoute> withoutDoubtfulCopies(List<HttpRoute> routes) {
    Function<HttpRoute, List<Object>> declaration =
        route -> List.of(route.place(), route.method(), route.handler());
    Set<List<Object>> certain =
        routes.stream()
            .filter(route -> route.doubt().isEmpty())
            .map(declaration)
            .collect(Collectors.toSet());
    return routes.stream()
        .filter(route -> route.doubt().isEmpty() || !certain.contains(declaration.apply(route)))
        .toList();
  }

  /** Returns the paths at which a router's routes start. */
  private List<RoutePath> prefixesOf(Value router, Route route, int depth) {
    List<RoutePath> own =
        Objects.requireNonNullElseGet(
            laterPrefixes.get(router.origin()), () -> ownPrefixes(router, route, depth));
    Set<RoutePath> prefixes = new LinkedHashSet<>();
    for (Mount mount : mountsByChild.getOrDefault(router.origin(), List.of())) {
      if (depth < MOST_NESTING
          && prefixes.size() < MOST_PREFIXES
          && mount.child().mayBeSameAs(router)
          && !mount.parent().mayBeSameAs(router)) {
        List<RoutePath> above =
            joined(prefixesOf(mount.parent(), route, depth + 1), List.of(mount.path()));
        prefixes.addAll(mount.replacesOwnPrefix() ? above : joined(above, own));
      }
    }
    BodyStep.Invoke creation = router.call();
    if (creation != null && depth < MOST_NESTING) {
      for (Value parent : framework.routers(framework.parentOf(creation), router.trail(), true)) {
        prefixes.addAll(joined(prefixesOf(parent, route, depth + 1), own));
      }
    }
    if (!prefixes.isEmpty()) {
      return List.copyOf(prefixes);
    }
    boolean isGroup = creation != null && framework.groupPrefix(creation) != null;
    return isGroup ? own : joined(List.of(startOf(router, route)), own);
  }

  /**
   * Returns where the paths of a router start that is not seen mounted. That is the root if it is
   * what the server runs. A router that could be served alone might also be what an unknown mount
   * stands for.
   */
  private RoutePath startOf(Value router, Route route) {
    String ofFile = framework.prefixOfFile(context, route.site().method);
    if (ofFile != null) {
      return new RoutePath(ofFile, "");
    }
    boolean isServed =
        framework.isApplication(router)
            || (framework.servesAnyRouter()
                && router.call() != null
                && !onUnknownParents.contains(router.origin())
                && (aboveUnknownMounts.isEmpty() || aboveUnknownMounts.contains(router.origin())));
    return isServed
        ? RoutePath.ROOT
        : startsOfUnmounted.computeIfAbsent(
            router.origin(), key -> route.site().place.notMounted());
  }

  /**
   * Adds all that lies above the routers with an unknown mount, which cannot be what is mounted
   * there.
   */
  private void addAncestorsOfUnknown() {
    Deque<Value> pending = new ArrayDeque<>(withUnknownMount);
    while (!pending.isEmpty()) {
      Value router = pending.poll();
      BodyStep.Invoke creation = router.call();
      if (aboveUnknownMounts.add(router.origin())) {
        mountsByChild
            .getOrDefault(router.origin(), List.of())
            .forEach(mount -> pending.add(mount.parent()));
        if (creation != null && framework.groupPrefix(creation) != null) {
          pending.addAll(framework.routers(creation.receiver(), router.trail(), true));
        }
      }
    }
  }

  /** Returns the prefixes that a router has before it is mounted: its own, or those of a group. */
  private List<RoutePath> ownPrefixes(Value router, Route route, int depth) {
    BodyStep.Invoke creation = router.call();
    Expression groupPrefix = creation == null ? null : framework.groupPrefix(creation);
    if (creation == null || depth >= MOST_NESTING) {
      return List.of(RoutePath.ROOT);
    }
    // An unknown prefix is reported once, where it is given, and not at each route below it.
    RoutePath.Place place =
        callSites
            .methodOf(creation)
            .map(method -> new RoutePath.Place(context, method, creation.line()))
            .orElse(route.site().place);
    if (groupPrefix == null) {
      return prefixes(framework.ownPrefix(creation), router.trail(), place);
    }
    Set<RoutePath> prefixes = new LinkedHashSet<>();
    for (Value parent : framework.routers(creation.receiver(), router.trail(), true)) {
      // A group that is assigned to the variable of its own parent seems to be its own parent too.
      if (!parent.mayBeSameAs(router) && prefixes.size() < MOST_PREFIXES) {
        List<RoutePath> paths =
            prefixes(groupPrefix, router.trail().withChoicesOf(parent.trail()), place);
        prefixes.addAll(joined(prefixesOf(parent, route, depth + 1), paths));
      }
    }
    return prefixes.isEmpty() ? List.of(RoutePath.ROOT) : List.copyOf(prefixes);
  }

  private static List<RoutePath> prefixes(
      @Nullable Expression path, Trail trail, RoutePath.Place place) {
    return RoutePath.texts(path, trail).stream().map(place::prefix).distinct().toList();
  }

  private List<RoutePath> joined(List<RoutePath> starts, List<RoutePath> ends) {
    return starts.stream()
        .flatMap(start -> ends.stream().map(end -> framework.join(start, end)))
        .limit(MOST_PREFIXES)
        .toList();
  }

  private static boolean isOfLibrary(Value value) {
    BodyStep.Invoke call = value.call();
    Expression start = call == null ? null : call.chain().get(call.chain().size() - 1).callee();
    return (start == null ? value.form() : start.form()) instanceof Form.LibraryName;
  }
}
