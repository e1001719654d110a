package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.UrlParts;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells where a request goes, in whatever languages its two ends are written. */
final class RequestTargetResolver {

  private final SystemGraph graph;
  private final Program program;
  private final RouteMatcher routes;
  private final DocumentedApis documented;
  private final Map<String, String> moduleByHost = new HashMap<>();
  private final Map<String, EntryTrigger> rpcMethods = new HashMap<>();
  private final Set<String> filesWithHandlers = new HashSet<>();

  RequestTargetResolver(SystemGraph graph, RecogniserContext context, Recognition found) {
    this.graph = graph;
    this.program = context.program();
    this.documented = new DocumentedApis(graph, context.resources());
    this.routes = new RouteMatcher(found.routes(), context.settings());
    for (BuildModule module : context.modules()) {
      if (!module.sourceRoots().isEmpty() && module.role() == SourceRole.PRODUCTION) {
        moduleByHost.put(module.id().toLowerCase(Locale.ROOT), module.id());
        moduleByHost.put(RepoPaths.name(module.path()).toLowerCase(Locale.ROOT), module.id());
      }
    }
    found.routes().forEach(route -> filesWithHandlers.add(route.controller().model().file()));
    found.triggers().stream()
        .filter(trigger -> trigger.kind() == EntryPoint.Kind.RPC)
        .forEach(trigger -> rpcMethods.putIfAbsent(trigger.label(), trigger));
  }

  /**
   * Finds the target by the request's host, which an environment variable may give, else by its
   * port on this machine, else as the only module with a matching route. A public host is never
   * guessed to be one of the repository's own.
   */
  RequestTarget resolve(ExternalCall.Request request, CodeType caller) {
    EntryTrigger rpc = rpcMethods.get(request.path());
    if (rpc != null) {
      return inCode(program.ownerOf(rpc.handler()), rpc.handler(), rpc.label(), null);
    }
    List<ServiceNode> callers = graph.programsWith(caller);
    Address address = addressOf(request, callers);
    ServiceNode addressed = address == null ? null : graph.at(address).orElse(null);
    String named = address == null ? null : moduleByHost.get(address.host());
    if (addressed != null || named != null) {
      List<String> modules = addressed == null ? List.of(named) : addressed.modules;
      List<HttpRoute> matches =
          routes.bestMatches(request, route -> modules.contains(RouteMatcher.moduleOf(route)));
      return matches.isEmpty()
          ? new RequestTarget(
              addressed,
              modules.isEmpty() ? "" : modules.get(0),
              "",
              (request.verb() + " " + request.path()).strip(),
              null,
              null)
          : atRoute(matches.get(0), request, addressed);
    }
    String host = address == null || address.isLocal() ? "" : address.host();
    // Where a server's request gets its host at run time, a path like its own is another server's.
    boolean leavesItsProgram = address == null && !mayRunInABrowser(caller);
    Predicate<HttpRoute> isReachable =
        route -> !(leavesItsProgram && isServedByAll(route, callers));
    List<HttpRoute> matches =
        UrlParts.isPublic(host) ? List.of() : routes.bestMatches(request, isReachable);
    // Of several modules with the route, those count that the caller is known to talk to.
    List<HttpRoute> known =
        routes.bestMatches(
            request,
            route ->
                isReachable.test(route)
                    && callers.stream()
                        .flatMap(own -> graph.targetsOf(own).stream())
                        .anyMatch(target -> target.modules.contains(RouteMatcher.moduleOf(route))));
    // A server seldom sends a request to itself, whereas a page's script often calls its server.
    List<HttpRoute> others =
        routes.bestMatches(
            request,
            route ->
                isReachable.test(route)
                    && (!caller.language().runsOnJvm()
                        || callers.stream()
                            .noneMatch(own -> own.modules.contains(RouteMatcher.moduleOf(route)))));
    for (List<HttpRoute> candidates :
        matches.isEmpty() ? List.<List<HttpRoute>>of() : List.of(known, others, matches)) {
      if (candidates.stream().map(RouteMatcher::moduleOf).distinct().count() == 1) {
        HttpRoute route = candidates.get(0);
        if (request.hasUnknownBase() && routes.isAlsoBelowAPrefix(route, request)) {
          // The module is known, but only the base address could tell which of its routes is meant.
          List<ServiceNode> serving = graph.programsWith(route.controller().model());
          return new RequestTarget(
              serving.size() == 1 ? serving.get(0) : null,
              RouteMatcher.moduleOf(route),
              "",
              safeDetail(request),
              null,
              null);
        }
        return atRoute(route, request, null);
      }
    }
    ServiceNode server = host.isEmpty() ? documented.serverOf(request, callers).orElse(null) : null;
    String module = server == null || server.modules.isEmpty() ? "" : server.modules.get(0);
    return new RequestTarget(server, module, host, safeDetail(request), null, null);
  }

  /** A script is only known to run on the server if it handles a route. */
  private boolean mayRunInABrowser(CodeType caller) {
    return caller.language().canRunInBrowser() && !filesWithHandlers.contains(caller.file());
  }

  private static boolean isServedByAll(HttpRoute route, List<ServiceNode> programs) {
    return !programs.isEmpty()
        && programs.stream().allMatch(own -> own.contains(route.controller().model()));
  }

  private static @Nullable Address addressOf(
      ExternalCall.Request request, List<ServiceNode> callers) {
    Stream<String> written = Stream.of(request.host()).filter(host -> !host.isEmpty());
    String wanted = Words.key(request.hostVariable());
    // Front-end tools expose a variable to the code only under a prefix of their own.
    Stream<String> configured =
        callers.stream()
            .flatMap(caller -> caller.variables.stream())
            .filter(
                variable ->
                    !wanted.isEmpty()
                        && Words.key(variable.name())
                            .replaceFirst("^(reactapp|vueapp|vite|nextpublic)", "")
                            .equals(wanted.replaceFirst("^(reactapp|vueapp|vite|nextpublic)", "")))
            .filter(variable -> !SecretRedactor.mentionsSecret(variable.name()))
            .filter(variable -> !UrlParts.isReservedForExamples(variable.value()))
            .map(Deployment.Variable::value);
    return Stream.concat(written, configured)
        .flatMap(value -> Address.in(value).stream())
        .findFirst()
        .orElse(null);
  }

  private RequestTarget atRoute(
      HttpRoute route, ExternalCall.Request request, @Nullable ServiceNode addressed) {
    return inCode(
        route.controller(),
        route.handler(),
        route.method() + " " + routes.pathAsRequested(route, request),
        addressed);
  }

  private RequestTarget inCode(
      BoundType owner, BoundMethod handler, String detail, @Nullable ServiceNode addressed) {
    List<ServiceNode> serving = graph.programsWith(owner.model());
    ServiceNode service = addressed == null && serving.size() == 1 ? serving.get(0) : addressed;
    return new RequestTarget(service, owner.model().module(), "", detail, handler, owner);
  }

  /**
   * The path of a third party's address may itself be a secret, as a webhook's is, unless it is
   * plain words.
   */
  private static String safeDetail(ExternalCall.Request request) {
    boolean isPlain =
        Stream.of(request.path().split("/", -1))
            .allMatch(
                segment ->
                    segment.matches(
                        "\\{.*|v\\d+|\\p{L}?[\\p{Ll}._-]{0,16}(\\p{Lu}\\p{Ll}{2,}){0,3}"));
    String start = request.hasUnknownBase() && !request.path().isEmpty() ? " …" : " ";
    return (request.verb() + (isPlain ? start + request.path() : "")).strip();
  }
}
