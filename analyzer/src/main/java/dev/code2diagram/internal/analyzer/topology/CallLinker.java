package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.frameworks.UrlParts;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns the recognised calls and listeners into links between services, and connections between
 * modules.
 */
final class CallLinker {
  private static final Pattern PLACEHOLDER_HOST =
      Pattern.compile("(www\\.)?example\\.(com|org|net)");
  private static final Pattern URL_CONSTANT = Pattern.compile("=\\s*+[\"'](https://[^\"'\\s]++)");

  private static final Pattern CLIENT_OF_A_SERVICE =
      Pattern.compile("(?!(?i:api|http|rest|base|web|app|admin|test))\\p{Lu}\\w+(Client|Gateway)");

  private final SystemGraph graph;
  private final OutsideSystems systems;
  private final RecogniserContext context;
  private final Recognition found;
  private final ProductLinker products;
  private final RequestTargetResolver resolver;
  private final IdentityHashMap<BodyStep.Invoke, Topology.Destination> destinations =
      new IdentityHashMap<>();

  CallLinker(
      SystemGraph graph,
      OutsideSystems systems,
      RecogniserContext context,
      Recognition found,
      ProductLinker products) {
    this.graph = graph;
    this.systems = systems;
    this.context = context;
    this.found = found;
    this.products = products;
    this.resolver = new RequestTargetResolver(graph, context, found);
  }

  /** Adds all links, and returns where each request goes. */
  IdentityHashMap<BodyStep.Invoke, Topology.Destination> link() {
    for (Recognition.FoundCall call : found.calls()) {
      CodeType caller = context.program().ownerOf(call.in()).model();
      Evidence place = context.at(call.in(), call.call().line());
      boolean isInTool =
          graph.programs().stream()
              .anyMatch(program -> program.toolPackages.contains(caller.packageName()));
      if (isInTool) {
        destinations.put(call.call(), new Topology.Destination("", "", null, null, true));
      } else if (call.effect() instanceof ExternalCall.Store store) {
        String system = systems.addCalled(store.technology(), List.of(), place);
        String via =
            store.technology().equals(Technologies.SQL)
                ? "SQL"
                : systems.nameOf(store.technology());
        systems.connect(caller.module(), system, via, String.join(", ", store.tables()), place);
      } else if (call.effect() instanceof ExternalCall.Request request) {
        request(request, call, caller, place);
      } else if (call.effect() instanceof ExternalCall.Send send) {
        send(send, caller, place);
      }
    }
    for (EntryTrigger listener : found.triggers()) {
      if (listener.kind() == EntryPoint.Kind.MESSAGE && !listener.broker().isEmpty()) {
        CodeType type = context.program().ownerOf(listener.handler()).model();
        Evidence place = context.at(listener.handler(), listener.line());
        String system = systems.addCalled(listener.broker(), listener.keys(), place);
        systems.connect(
            type.module(), system, systems.nameOf(listener.broker()), listener.label(), place);
        linkToBroker(type, listener.broker(), ServiceLink.Kind.CONSUME, listener.keys(), place);
      }
    }
    noteUnknownTargets();
    return destinations;
  }

  private void request(
      ExternalCall.Request request, Recognition.FoundCall call, CodeType caller, Evidence place) {
    RequestTarget target = resolver.resolve(request, caller);
    ServiceNode service = target.service();
    String system = target.module();
    String host = target.outsideHost();
    // A bare name is a service's only if a client that is known for sure is given it.
    if (!host.isEmpty()
        && !PLACEHOLDER_HOST.matcher(host).matches()
        && (UrlParts.isPublic(host) || request.isCertain())) {
      Optional<Technology.Product> product = Technologies.atHost(host);
      system =
          product.isPresent() ? systems.add(product.get(), place) : systems.addHost(host, place);
      if (!graph.programsWith(caller).isEmpty()) {
        service = outsideService(host, place);
      }
    } else if (system.isEmpty() && service != null && !service.isOwn()) {
      system =
          service.product == null
              ? systems.addHost(service.name, place)
              : systems.add(service.product, place);
    } else if (system.isEmpty() && service == null && callsAConfiguredService(request, caller)) {
      String client = Ids.simpleOwner(caller.id());
      system = systems.addServiceBehind(client, place);
      service = serviceBehind(client, place);
    }
    if (!system.isEmpty()) {
      systems.connect(caller.module(), system, request.protocol(), target.detail(), place);
    }
    if (!system.isEmpty() || service != null || !destinations.containsKey(call.call())) {
      destinations.put(
          call.call(),
          new Topology.Destination(
              system, target.detail(), target.handler(), target.handlerOwner(), service != null));
    }
    for (ServiceNode from : service == null ? List.<ServiceNode>of() : graph.programsWith(caller)) {
      ServiceNode to = behindGateway(from, Objects.requireNonNull(service), request);
      if (!from.modules.contains(target.module())) {
        ServiceLink.Kind kind = SystemGraph.kindBetween(from, to);
        graph.link(
            from,
            to,
            kind,
            request.protocol(),
            request.protocol().equals("HTTP") ? firstSegments(target.detail()) : "",
            place,
            false);
      }
    }
  }

  /**
   * A front end that is known to talk to a gateway, and not to the service, reaches it through that
   * gateway.
   */
  private ServiceNode behindGateway(
      ServiceNode from, ServiceNode service, ExternalCall.Request request) {
    if (!request.host().isEmpty()
        || !from.is(Service.Kind.FRONTEND)
        || graph.areLinked(from, service)) {
      return service;
    }
    return graph.nodes.stream()
        .filter(
            node ->
                node.is(Service.Kind.GATEWAY)
                    && graph.areLinked(node, service)
                    && graph.areLinked(from, node))
        .findFirst()
        .orElse(service);
  }

  /**
   * A server's class such as {@code PaymentClient}, whose requests go to a configured address and
   * match no route, calls an outside service. Among several servers, it might call one of those.
   */
  private boolean callsAConfiguredService(ExternalCall.Request request, CodeType caller) {
    if (!request.isCertain()
        || !request.hasUnknownBase()
        || request.path().length() < 2
        || !CLIENT_OF_A_SERVICE.matcher(Ids.simpleOwner(caller.id())).matches()) {
      return false;
    }
    List<ServiceNode> servers =
        graph.programs().stream().filter(program -> program.is(Service.Kind.APPLICATION)).toList();
    return servers.size() == 1
        && graph.programsWith(caller).equals(servers)
        && found.routes().stream()
            .anyMatch(route -> route.controller().model().language().equals(caller.language()));
  }

  private ServiceNode serviceBehind(String client, Evidence place) {
    String name = OutsideSystem.SERVICE_BEHIND_PREFIX + client;
    return graph.nodes.stream()
        .filter(node -> node.name.equals(name))
        .findFirst()
        .orElseGet(() -> graph.add(new ServiceNode(name, Service.Kind.EXTERNAL, place)));
  }

  private ServiceNode outsideService(String host, Evidence place) {
    Optional<Technology.Product> product = Technologies.atHost(host);
    if (product.isPresent()) {
      return products.sharedInstance(product.get(), place);
    }
    var node = new ServiceNode(host, Service.Kind.EXTERNAL, place);
    node.names.add(host);
    return graph.at(new Address(host, 0)).orElseGet(() -> graph.add(node));
  }

  /** Shortens "GET /api/v1/orders/{id}" to the resource that it is about: "/orders". */
  private static String firstSegments(String detail) {
    return Stream.of(detail.split("/", -1))
        .skip(1)
        .filter(
            segment -> segment.matches("[\\p{L}][\\w.-]*") && !segment.matches("api|v\\d+|rest"))
        .findFirst()
        .map(resource -> "/" + resource)
        .orElse("");
  }

  private void send(ExternalCall.Send send, CodeType caller, Evidence place) {
    String keys = String.join(" ", send.keys());
    String system = systems.addCalled(send.broker(), send.keys(), place);
    String broker = systems.nameOf(send.broker());
    systems.connect(caller.module(), system, broker, keys, place);
    for (EntryTrigger listener : found.triggers()) {
      if (listener.receives(send)) {
        systems.connect(
            caller.module(),
            context.program().ownerOf(listener.handler()).model().module(),
            broker,
            keys,
            place);
      }
    }
    linkToBroker(caller, send.broker(), ServiceLink.Kind.PUBLISH, send.keys(), place);
  }

  private void linkToBroker(
      CodeType user, String brokerId, ServiceLink.Kind kind, List<String> topics, Evidence place) {
    Technology.Product named = Technologies.withId(brokerId).orElseThrow();
    String verb = kind == ServiceLink.Kind.PUBLISH ? "publishes" : "consumes";
    for (ServiceNode program : graph.programsWith(user)) {
      for (ServiceNode broker : graph.targetsOf(program)) {
        if (broker.product != null && named.includes(broker.product)) {
          graph.link(program, broker, kind, verb, "", place, false);
          topics.stream()
              .filter(topic -> !topic.contains("{"))
              .forEach(topic -> graph.link(program, broker, kind, verb, topic, place, false));
        }
      }
    }
  }

  /** Says once for each file that it makes requests whose target could not be found. */
  private void noteUnknownTargets() {
    Set<String> notedFiles = new HashSet<>();
    for (Recognition.FoundCall call : found.calls()) {
      Topology.Destination destination = destinations.get(call.call());
      if (call.effect() instanceof ExternalCall.Request request
          && request.isCertain()
          && destination != null
          && destination.system().isEmpty()
          && !destination.reachesService()
          && notedFiles.add(context.program().fileOf(call.in()))) {
        noteUnknownTarget(call);
      }
    }
  }

  /** A file that makes requests and names a single host on the internet most likely calls that. */
  private void noteUnknownTarget(Recognition.FoundCall call) {
    String text = context.resources().textIfReadable(context.program().fileOf(call.in()));
    List<String> hosts =
        text.lines()
            .filter(line -> !SourceScanner.isComment(line))
            .flatMap(line -> URL_CONSTANT.matcher(line).results())
            .map(url -> url.group(1))
            .filter(url -> !UrlParts.isReservedForExamples(url))
            .map(url -> UrlParts.hostName(UrlParts.host(url)))
            .filter(UrlParts::isPublic)
            .distinct()
            .toList();
    List<ServiceNode> callers = graph.programsWith(context.program().ownerOf(call.in()).model());
    if (hosts.size() != 1 || callers.isEmpty()) {
      context.note(
          call.in(),
          call.call().line(),
          "where this request goes is not written out, so no arrow is drawn for it");
      return;
    }
    Evidence place = context.at(call.in(), call.call().line());
    ServiceNode service = outsideService(hosts.get(0), place);
    callers.forEach(caller -> graph.link(caller, service, place, true));
  }
}
