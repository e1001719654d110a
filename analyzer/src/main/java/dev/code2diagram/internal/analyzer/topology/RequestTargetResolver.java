package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Urls;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.SourceRole;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of the repository's own modules a request goes to, in whatever languages they are
 * written.
 */
final class RequestTargetResolver {
  /** A request's target: a module, and its route if one matches the request. */
  record Target(String module, @Nullable HttpRoute route) {}

  private final Map<String, String> moduleByHost = new HashMap<>();
  private final Map<String, Set<String>> modulesByPort = new HashMap<>();
  private final RouteMatcher routes;

  RequestTargetResolver(RecogniserContext context, List<HttpRoute> routes) {
    this.routes = new RouteMatcher(routes);
    for (BuildModule module : context.modules()) {
      if (!module.sourceRoots().isEmpty() && module.role() == SourceRole.PRODUCTION) {
        moduleByHost.put(module.id().toLowerCase(Locale.ROOT), module.id());
        moduleByHost.put(RepoPaths.name(module.path()).toLowerCase(Locale.ROOT), module.id());
      }
    }
    for (ApplicationSettings.Entry entry : context.settings().entries()) {
      boolean isName = entry.key().matches("(spring|quarkus|micronaut)\\.application\\.name");
      boolean isPort = entry.key().matches("(micronaut\\.)?server\\.port|quarkus\\.http\\.port");
      if (entry.module().isEmpty() || !(isName || isPort)) {
        continue;
      }
      String value =
          context.settings().resolve(entry.value(), entry.module()).toLowerCase(Locale.ROOT);
      if (isName) {
        moduleByHost.put(value, entry.module());
      } else {
        modulesByPort.computeIfAbsent(value, port -> new HashSet<>()).add(entry.module());
      }
    }
  }

  /**
   * Finds the target by the request's host name, else by its port on this machine, else, unless the
   * host is a public one, as the only module with a matching route.
   */
  Optional<Target> targetOf(ExternalCall.Request request) {
    String host = request.host().toLowerCase(Locale.ROOT);
    String module = moduleByHost.get(Urls.hostName(host));
    Set<String> onPort =
        Urls.isLocal(host) ? modulesByPort.getOrDefault(Urls.port(host), Set.of()) : Set.of();
    if (module == null && onPort.size() == 1) {
      module = onPort.iterator().next();
    }
    if (module != null) {
      return Optional.of(
          new Target(
              module,
              routes.bestMatches(request, module::equals).stream().findFirst().orElse(null)));
    }
    List<HttpRoute> matches =
        Urls.isPublic(host) ? List.of() : routes.bestMatches(request, any -> true);
    return matches.stream().map(RouteMatcher::moduleOf).distinct().count() == 1
        ? Optional.of(new Target(RouteMatcher.moduleOf(matches.get(0)), matches.get(0)))
        : Optional.empty();
  }
}
