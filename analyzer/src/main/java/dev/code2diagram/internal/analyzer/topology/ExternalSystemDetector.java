package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.documents.DocumentNode;
import dev.code2diagram.internal.analyzer.documents.YamlReader;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.Urls;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The systems that the code talks to, and the talk between the repository's own services. */
public final class ExternalSystemDetector {

  private static final int MOST_UNNAMED = 2;
  private static final Pattern COMPOSE_FILE = Pattern.compile("(docker-)?compose[\\w.-]*\\.ya?ml");
  private static final Pattern ROUTE_KEY =
      Pattern.compile("(?i).*routes.*\\.(uri|url|service-?id)");

  private final RecogniserContext context;
  private final boolean manyUnnamed;
  private final RequestTargetResolver services;
  private List<String> knownBrokers = List.of();
  private final Set<List<String>> driverUsers = new HashSet<>();
  private final Map<String, Sighting> sightings = new TreeMap<>();
  private final Set<RuntimeConnection> connections = new LinkedHashSet<>();

  /** What has been seen of one system. */
  private record Sighting(
      OutsideSystem.Kind kind, Set<String> names, Set<String> topics, Set<Evidence> evidence) {}

  public ExternalSystemDetector(RecogniserContext context, Recognition recognition) {
    this.context = context;
    List<EntryTrigger> triggers = recognition.triggers();
    Set<String> unnamed = new HashSet<>();
    for (Recognition.FoundCall found : recognition.calls()) {
      if (found.effect() instanceof ExternalCall.Request request
          && request.host().isEmpty()
          && !request.fallback().isEmpty()) {
        unnamed.add(request.fallback());
      }
    }
    manyUnnamed = unnamed.size() > MOST_UNNAMED;
    services = new RequestTargetResolver(context, recognition.routes());
    // A library that merely supports a product does not talk to it, so only an application's
    // drivers count.
    if (!recognition.routes().isEmpty()
        || !context.settings().entries().isEmpty()
        || !context
            .resources()
            .named(name -> name.equals("web.xml") || name.equals("persistence.xml"))
            .isEmpty()) {
      context.modules().forEach(this::readLibraries);
      context.program().libraryImports().forEach(this::readImport);
    }
    context.settings().entries().forEach(this::readSetting);
    context
        .resources()
        .named(name -> COMPOSE_FILE.matcher(name).matches())
        .forEach(this::readCompose);
    knownBrokers =
        sightings.entrySet().stream()
            .filter(seen -> seen.getValue().kind() == OutsideSystem.Kind.BROKER)
            .map(Map.Entry::getKey)
            .toList();
    recognition.calls().forEach(found -> readEffect(found, triggers));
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

  public List<OutsideSystem> systems() {
    List<OutsideSystem> systems = new ArrayList<>();
    sightings.forEach(
        (id, seen) ->
            systems.add(
                new OutsideSystem(
                    RuntimeConnection.SYSTEM_PREFIX + id,
                    nameOf(id),
                    seen.kind(),
                    List.copyOf(seen.topics()),
                    seen.evidence().stream().limit(OutsideSystem.MAX_EVIDENCE).toList())));
    return systems;
  }

  public List<RuntimeConnection> connections() {
    return connections.stream()
        .sorted(
            Comparator.comparing(RuntimeConnection::from)
                .thenComparing(RuntimeConnection::to)
                .thenComparing(RuntimeConnection::file)
                .thenComparingInt(RuntimeConnection::line))
        .toList();
  }

  /** Several relational databases are alternatives, chosen by profile. */
  public String nameOf(String written) {
    String id = actual(written);
    Sighting seen = sightings.get(id);
    if (seen != null && !seen.names().isEmpty()) {
      return English.listWithOr(List.copyOf(seen.names()));
    }
    return id.equals(Technologies.SQL)
        ? Technologies.ANY_SQL
        : technology(id).map(Technology.Product::name).orElse(id);
  }

  /** The id of the module that serves a request, or else of an outside system. */
  public String targetOf(ExternalCall.Request request) {
    String host = Urls.isLocal(request.host()) ? "" : Urls.hostName(request.host());
    return services
        .targetOf(request)
        .map(RequestTargetResolver.Target::module)
        .orElse(RuntimeConnection.SYSTEM_PREFIX + (host.isEmpty() ? unnamed(request) : host));
  }

  /** The system id of a broker. Code that does not say which means the only one that there is. */
  public String systemOf(String broker) {
    return RuntimeConnection.SYSTEM_PREFIX + actual(broker);
  }

  private String actual(String broker) {
    return broker.equals(Technologies.ANY_BROKER) && knownBrokers.size() == 1
        ? knownBrokers.get(0)
        : broker;
  }

  /** The path of a stranger's address may itself be a secret, as a webhook's is. */
  public String detailOf(ExternalCall.Request request) {
    HttpRoute route =
        services.targetOf(request).map(RequestTargetResolver.Target::route).orElse(null);
    if (route != null) {
      return route.method() + " " + route.path();
    }
    boolean tellsPath =
        !targetOf(request).startsWith(RuntimeConnection.SYSTEM_PREFIX)
            || Stream.of(request.path().split("/", -1))
                .allMatch(
                    segment ->
                        segment.matches(
                            "\\{.*|v\\d+|\\p{L}?[\\p{Ll}._-]{0,16}(\\p{Lu}\\p{Ll}{2,}){0,3}"));
    return (request.verb() + (tellsPath ? " " + request.path() : "")).strip();
  }

  public static boolean receives(EntryTrigger listener, ExternalCall.Send send) {
    return listener.kind() == EntryPoint.Kind.MESSAGE
        && listener.broker().equals(send.broker())
        && !Collections.disjoint(listener.keys(), send.keys());
  }

  /** A list of the classes that make requests is no list of systems. */
  private String unnamed(ExternalCall.Request request) {
    return manyUnnamed && request.protocol().equals("HTTP")
        ? OutsideSystem.UNNAMED
        : OutsideSystem.SERVICE_BEHIND_PREFIX + request.fallback();
  }

  private void readLibraries(BuildModule module) {
    for (Technology.Product product :
        module.role() == SourceRole.PRODUCTION
            ? Technologies.PRODUCTS
            : List.<Technology.Product>of()) {
      module.libraries().stream()
          .filter(
              library ->
                  !product.name().equals(Technologies.ANY_SQL)
                      && product.libraries().matcher(library.name()).matches())
          .findFirst()
          .ifPresent(library -> sight(product, context.resources().placeOf(library, module)));
    }
  }

  /**
   * Outside the JVM no recogniser knows the calls of a driver, so importing one counts as using it.
   */
  private void readImport(LibraryImport imported) {
    CodeType type = imported.type();
    for (Technology.Product product :
        type.language().runsOnJvm() || type.generated()
            ? List.<Technology.Product>of()
            : Technologies.PRODUCTS) {
      if (product.libraries().matcher(imported.name()).matches()
          && driverUsers.add(List.of(type.id(), product.id()))) {
        var place = new Evidence(type.id(), type.file(), imported.line());
        sight(product, place);
        String via = product.id().equals(Technologies.SQL) ? "SQL" : product.name();
        connect(type.module(), RuntimeConnection.SYSTEM_PREFIX + product.id(), via, "", place);
      }
    }
  }

  private void readSetting(ApplicationSettings.Entry entry) {
    var place = new Evidence("", entry.file(), entry.line());
    Technologies.PRODUCTS.stream()
        .filter(
            technology ->
                !entry.key().startsWith("logging.")
                    && technology.settings().matcher(entry.key() + "=" + entry.value()).find())
        .forEach(technology -> sight(technology, place));
    if (ROUTE_KEY.matcher(entry.key()).matches()) {
      String address = context.settings().resolve(entry.value(), entry.module());
      String target =
          targetOf(
              new ExternalCall.Request(
                  "HTTP",
                  Urls.host(address.contains("://") ? address : "lb://" + address),
                  "",
                  "",
                  ""));
      if (!target.startsWith(RuntimeConnection.SYSTEM_PREFIX)) {
        connect(entry.module(), target, "HTTP", "gateway route", place);
      }
    }
  }

  private void readCompose(String file) {
    for (DocumentNode document :
        context
            .resources()
            .text(file)
            .map(text -> YamlReader.parse(file, text, context.resources().diagnostics()))
            .orElse(List.of())) {
      for (DocumentNode image : document.all("image")) {
        String name = image.text().replaceFirst(".*/", "").replaceFirst("[:@].*", "");
        Technologies.PRODUCTS.stream()
            .filter(technology -> !name.isEmpty() && technology.images().matcher(name).matches())
            .forEach(technology -> sight(technology, new Evidence("", file, image.line())));
      }
    }
  }

  private void readEffect(Recognition.FoundCall found, List<EntryTrigger> triggers) {
    Evidence place = context.at(found.in(), found.call().line());
    String module = moduleOf(found.in());
    if (found.effect() instanceof ExternalCall.Store store) {
      sight(store.technology(), place);
      connect(
          module,
          RuntimeConnection.SYSTEM_PREFIX + store.technology(),
          store.technology().equals(Technologies.SQL) ? "SQL" : nameOf(store.technology()),
          String.join(", ", store.tables()),
          place);
    } else if (found.effect() instanceof ExternalCall.Request request) {
      String target = targetOf(request);
      if (target.startsWith(RuntimeConnection.SYSTEM_PREFIX)) {
        if (request.fallback().isEmpty() && !Urls.isPublic(request.host())) {
          return;
        }
        sight(target.substring(RuntimeConnection.SYSTEM_PREFIX.length()), place);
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

  private void sight(Technology.Product technology, Evidence place) {
    Sighting seen = sight(technology.id(), place);
    if (!technology.name().equals(Technologies.ANY_SQL)) {
      seen.names().add(technology.name());
    }
  }

  private Sighting sight(String id, Evidence place) {
    Sighting seen =
        sightings.computeIfAbsent(
            id,
            key ->
                new Sighting(
                    technology(id)
                        .map(
                            product ->
                                OutsideSystem.Kind.valueOf(product.kind().toUpperCase(Locale.ROOT)))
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

  private static Optional<Technology.Product> technology(String id) {
    return Technologies.PRODUCTS.stream()
        .filter(technology -> technology.id().equals(id))
        .findFirst();
  }
}
