package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.SourceRole;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which of the repository's own modules a request goes to. */
final class RequestTargetResolver {
  private static final Pattern LOCAL = Pattern.compile("(localhost|127\\.0\\.0\\.1)(:\\d+)?");

  private final Map<String, String> moduleByHost = new HashMap<>();
  private final Map<String, Set<String>> modulesByPort = new HashMap<>();
  private final Map<String, Set<String>> modulesByRoute = new HashMap<>();

  RequestTargetResolver(RecogniserContext context, List<HttpRoute> routes) {
    for (BuildModule module : context.modules()) {
      if (!module.sourceRoots().isEmpty() && module.role() == SourceRole.PRODUCTION) {
        Stream.of(module.id(), RepoPaths.name(module.path()))
            .forEach(name -> moduleByHost.put(name.toLowerCase(Locale.ROOT), module.id()));
      }
    }
    for (ApplicationSettings.Entry entry : context.configuration().entries()) {
      Supplier<String> value =
          () ->
              context
                  .configuration()
                  .resolve(entry.value(), entry.module())
                  .toLowerCase(Locale.ROOT);
      if (!entry.module().isEmpty()
          && entry.key().matches("(spring|quarkus|micronaut)\\.application\\.name")) {
        moduleByHost.put(value.get(), entry.module());
      } else if (!entry.module().isEmpty()
          && entry.key().matches("(micronaut\\.)?server\\.port|quarkus\\.http\\.port")) {
        modulesByPort
            .computeIfAbsent(":" + value.get(), port -> new HashSet<>())
            .add(entry.module());
      }
    }
    routes.stream()
        .filter(route -> route.path().length() > 1)
        .forEach(
            route ->
                modulesByRoute
                    .computeIfAbsent(shape(route.method(), route.path()), key -> new HashSet<>())
                    .add(route.controller().model().module()));
  }

  /**
   * By its host, else its local port, else, unless the host is a public one, the only module with
   * that route.
   */
  Optional<String> moduleFor(ExternalCall.Request request) {
    String host = request.host();
    boolean local = LOCAL.matcher(host).matches();
    return Optional.ofNullable(moduleByHost.get(host.replaceFirst(":\\d+$", "")))
        .or(
            () ->
                local ? only(modulesByPort.get(host.replaceFirst("^[^:]*", ""))) : Optional.empty())
        .or(
            () ->
                local || !host.contains(".")
                    ? only(modulesByRoute.get(shape(request.verb(), request.path())))
                    : Optional.empty());
  }

  /** A host that names something: without its port, and empty for this machine. */
  static String nameOf(String host) {
    return LOCAL.matcher(host).matches() ? "" : host.replaceFirst(":\\d+$", "");
  }

  private static String shape(String verb, String path) {
    return verb + " " + path.replaceAll("\\{[^}]*}|\\*", "*");
  }

  private static Optional<String> only(@Nullable Set<String> modules) {
    return modules != null && modules.size() == 1 ? modules.stream().findFirst() : Optional.empty();
  }
}
