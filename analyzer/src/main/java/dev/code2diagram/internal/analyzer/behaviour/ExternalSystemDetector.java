package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Technologies;
import dev.code2diagram.internal.analyzer.frameworks.Urls;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The systems that the code talks to, and the talk between the repository's own services. */
final class ExternalSystemDetector {

  private static final int MOST_UNNAMED = 2;
  private static final Pattern COMPOSE_FILE = Pattern.compile("(docker-)?compose[\\w.-]*\\.ya?ml");
  private static final Pattern ROUTE_KEY =
      Pattern.compile("(?i).*routes.*\\.(uri|url|service-?id)");

  private final RecogniserContext context;
  private final boolean manyUnnamed;
  private final RequestTargetResolver services;
  private List<String> knownBrokers = List.of();
  private final Map<String, Sighting> sightings = new TreeMap<>();
  private final Set<RuntimeConnection> connections = new LinkedHashSet<>();

  /** What has been seen of one system. */
  private record Sighting(
      OutsideSystem.Kind kind, Set<String> names, Set<String> topics, Set<Evidence> evidence) {}

  ExternalSystemDetector(
      RecogniserContext context,
      ExternalCallIndex effects,
      List<HttpRoute> routes,
      List<EntryTrigger> triggers) {
    this.context = context;
    manyUnnamed =
        effects.all().stream()
                .flatMap(
                    found ->
                        found.effect() instanceof ExternalCall.Request request
                                && request.host().isEmpty()
                            ? Stream.of(request.fallback())
                            : Stream.empty())
                .distinct()
                .count()
            > MOST_UNNAMED;
    services = new RequestTargetResolver(context, routes);
    readLibraries();
    context.configuration().entries().forEach(this::readSetting);
    context
        .resources()
        .named(name -> COMPOSE_FILE.matcher(name).matches())
        .forEach(this::readCompose);
    knownBrokers =
        sightings.entrySet().stream()
            .filter(seen -> seen.getValue().kind() == OutsideSystem.Kind.BROKER)
            .map(Map.Entry::getKey)
            .toList();
    effects.all().forEach(found -> readEffect(found, triggers));
    for (EntryTrigger listener : triggers) {
      if (listener.kind() == EntryPoint.Kind.MESSAGE) {
        Evidence place = context.at(listener.handler(), listener.line());
        sight(actual(listener.broker()), place).topics().addAll(listener.keys());
        connect(
            moduleOf(listener.handler()),
            systemOf(listener.broker()),
            nameOf(listener.broker()),
            listener.label(),
            place);
      }
    }
  }

  List<OutsideSystem> systems() {
    List<OutsideSystem> systems = new ArrayList<>();
    sightings.forEach(
        (id, seen) ->
            systems.add(
                new OutsideSystem(
                    RuntimeConnection.SYSTEM + id,
                    nameOf(id),
                    seen.kind(),
                    List.copyOf(seen.topics()),
                    seen.evidence().stream().limit(OutsideSystem.MOST_EVIDENCE).toList())));
    return systems;
  }

  List<RuntimeConnection> connections() {
    return connections.stream()
        .sorted(
            Comparator.comparing(RuntimeConnection::from)
                .thenComparing(RuntimeConnection::to)
                .thenComparing(RuntimeConnection::file)
                .thenComparingInt(RuntimeConnection::line))
        .toList();
  }

  /** Several relational databases are alternatives, chosen by profile. */
  String nameOf(String written) {
    String id = actual(written);
    Sighting seen = sightings.get(id);
    if (seen != null && !seen.names().isEmpty()) {
      return English.either(List.copyOf(seen.names()));
    }
    return id.equals(Technologies.SQL)
        ? Technologies.ANY_SQL
        : technology(id).map(Technologies.Technology::name).orElse(id);
  }

  /** The id of the module that serves a request, or else of an outside system. */
  String targetOf(ExternalCall.Request request) {
    String host = RequestTargetResolver.nameOf(request.host());
    return services
        .moduleFor(request)
        .orElse(RuntimeConnection.SYSTEM + (host.isEmpty() ? unnamed(request) : host));
  }

  /** The system id of a broker. Code that does not say which means the only one that there is. */
  String systemOf(String broker) {
    return RuntimeConnection.SYSTEM + actual(broker);
  }

  private String actual(String broker) {
    return broker.equals(Technologies.ANY_BROKER) && knownBrokers.size() == 1
        ? knownBrokers.get(0)
        : broker;
  }

  /** The path of a stranger's address may itself be a secret, as a webhook's is. */
  String detailOf(ExternalCall.Request request) {
    boolean tellsPath =
        !targetOf(request).startsWith(RuntimeConnection.SYSTEM)
            || Stream.of(request.path().split("/", -1))
                .allMatch(
                    segment ->
                        segment.matches(
                            "\\{.*|v\\d+|\\p{L}?[\\p{Ll}._-]{0,16}(\\p{Lu}\\p{Ll}{2,}){0,3}"));
    return (request.verb() + (tellsPath ? " " + request.path() : "")).strip();
  }

  static boolean receives(EntryTrigger listener, ExternalCall.Send send) {
    return listener.kind() == EntryPoint.Kind.MESSAGE
        && listener.broker().equals(send.broker())
        && !Collections.disjoint(listener.keys(), send.keys());
  }

  /** A list of the classes that make requests is no list of systems. */
  private String unnamed(ExternalCall.Request request) {
    return manyUnnamed && request.protocol().equals("HTTP")
        ? OutsideSystem.UNNAMED
        : OutsideSystem.BEHIND + request.fallback();
  }

  /**
   * A library that merely supports a product does not talk to it, so only an application's
   * libraries count.
   */
  private void readLibraries() {
    if (context.configuration().entries().isEmpty()
        && context
            .resources()
            .named(name -> name.equals("web.xml") || name.equals("persistence.xml"))
            .isEmpty()) {
      return;
    }
    for (BuildModule module : context.modules()) {
      for (Technologies.Technology technology : Technologies.ALL) {
        module.libraries().stream()
            .filter(
                library ->
                    module.role() == SourceRole.PRODUCTION
                        && technology.library().matcher(library.name()).matches())
            .findFirst()
            .ifPresent(
                library -> {
                  String artifact = library.name().substring(library.name().indexOf(':') + 1);
                  List<String> lines =
                      context.resources().text(module.buildFile()).orElse("").lines().toList();
                  int line =
                      IntStream.range(0, lines.size())
                              .filter(at -> lines.get(at).contains(artifact))
                              .findFirst()
                              .orElse(0)
                          + 1;
                  sight(technology, new Evidence("", module.buildFile(), line));
                });
      }
    }
  }

  private void readSetting(ApplicationSettings.Entry entry) {
    var place = new Evidence("", entry.file(), entry.line());
    Technologies.ALL.stream()
        .filter(
            technology ->
                !entry.key().startsWith("logging.")
                    && technology.setting().matcher(entry.key() + "=" + entry.value()).find())
        .forEach(technology -> sight(technology, place));
    if (ROUTE_KEY.matcher(entry.key()).matches()) {
      String address = context.configuration().resolve(entry.value(), entry.module());
      String target =
          targetOf(
              new ExternalCall.Request(
                  "HTTP",
                  Urls.host(address.contains("://") ? address : "lb://" + address),
                  "",
                  "",
                  ""));
      if (!target.startsWith(RuntimeConnection.SYSTEM)) {
        connect(entry.module(), target, "HTTP", "gateway route", place);
      }
    }
  }

  private void readCompose(String file) {
    for (DocumentNode document :
        context
            .resources()
            .text(file)
            .map(text -> YamlReader.parse(file, text, context.resources().findings()))
            .orElse(List.of())) {
      for (DocumentNode image : document.all("image")) {
        String name = image.text().replaceFirst(".*/", "").replaceFirst("[:@].*", "");
        Technologies.ALL.stream()
            .filter(technology -> !name.isEmpty() && technology.image().matcher(name).matches())
            .forEach(technology -> sight(technology, new Evidence("", file, image.line())));
      }
    }
  }

  private void readEffect(ExternalCallIndex.Found found, List<EntryTrigger> triggers) {
    Evidence place = context.at(found.in(), found.call().line());
    String module = moduleOf(found.in());
    if (found.effect() instanceof ExternalCall.Store store) {
      sight(store.technology(), place);
      connect(
          module,
          RuntimeConnection.SYSTEM + store.technology(),
          store.technology().equals(Technologies.SQL) ? "SQL" : nameOf(store.technology()),
          String.join(", ", store.tables()),
          place);
    } else if (found.effect() instanceof ExternalCall.Request request) {
      String target = targetOf(request);
      if (target.startsWith(RuntimeConnection.SYSTEM)) {
        sight(target.substring(RuntimeConnection.SYSTEM.length()), place);
      }
      connect(module, target, request.protocol(), detailOf(request), place);
    } else if (found.effect() instanceof ExternalCall.Send send) {
      String keys = String.join(" ", send.keys());
      sight(actual(send.broker()), place).topics().addAll(send.keys());
      connect(module, systemOf(send.broker()), nameOf(send.broker()), keys, place);
      triggers.stream()
          .filter(listener -> receives(listener, send))
          .forEach(
              listener ->
                  connect(
                      module, moduleOf(listener.handler()), nameOf(send.broker()), keys, place));
    }
  }

  private void sight(Technologies.Technology technology, Evidence place) {
    sight(technology.id(), place).names().add(technology.name());
  }

  private Sighting sight(String id, Evidence place) {
    Sighting seen =
        sightings.computeIfAbsent(
            id,
            key ->
                new Sighting(
                    technology(id)
                        .map(Technologies.Technology::kind)
                        .orElse(OutsideSystem.Kind.SERVICE),
                    new TreeSet<>(),
                    new TreeSet<>(),
                    new LinkedHashSet<>()));
    seen.evidence().add(place);
    return seen;
  }

  private void connect(String from, String to, String via, String detail, Evidence place) {
    if (!from.equals(to) && !from.isEmpty()) {
      connections.add(
          new RuntimeConnection(from, to, via, detail, place.member(), place.file(), place.line()));
    }
  }

  private String moduleOf(BoundMethod method) {
    return context.program().ownerOf(method).model().module();
  }

  private static Optional<Technologies.Technology> technology(String id) {
    return Technologies.ALL.stream().filter(technology -> technology.id().equals(id)).findFirst();
  }
}
