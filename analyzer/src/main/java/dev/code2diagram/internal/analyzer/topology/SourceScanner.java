package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.LineSearch;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Links programs by what their source text says outright: addresses in strings, and the names that
 * gRPC generates. It needs no parser, so it also serves the languages that are not read, and
 * addresses that reach a client in ways that cannot be traced.
 */
final class SourceScanner {
  private static final Pattern QUOTED_URL =
      Pattern.compile("[\"'`](?:\\$\\{[\\w.-]++:)?([a-z][a-z0-9+:]*://[^\"'`\\s]++)");
  private static final Pattern QUOTED_HOST =
      Pattern.compile(
          "(?:\\b(?:choose|getInstances|getApplication|getNextServerFromEureka)\\(\\s*+\"|\"\\$\\{[\\w.-]*host:|(?i:\\b(?:host|server))\\s*+[=:]\\s*+[\"']?|[\"'](?=[\\w-]++:\\d{2,5}[\"']))([\\w-]++)");

  /** An address with these in it is a pattern to search for, or an example. */
  private static final Pattern MADE_UP = Pattern.compile("X{4}|0{6}|\\[\\w-\\w|\\\\[.dw]");

  private static final Pattern COMMENT = Pattern.compile("\\s*+(//|#|\\*|/\\*|--)");
  private static final Pattern GENERATED = Pattern.compile("_pb2|\\.pb\\.|_pb\\.|_grpc\\.");
  private static final Pattern UNREAD_SOURCE =
      Pattern.compile(".*\\.(cs|rb|php|scala|groovy|ex|swift|dart)");

  private static final int LONGEST_LINE = 1_000;

  private final SystemGraph graph;
  private final RecogniserContext context;
  private final ProductLinker products;
  private final List<String> rpcServices;
  private final Map<String, Set<ServiceNode>> rpcServers = new HashMap<>();

  /** A program's use of a gRPC service's client. */
  private record RpcClient(ServiceNode program, String service, Evidence place) {}

  private final List<RpcClient> rpcClients = new ArrayList<>();

  SourceScanner(
      SystemGraph graph, RecogniserContext context, ProductLinker products, Deployment deployment) {
    this.graph = graph;
    this.context = context;
    this.products = products;
    this.rpcServices =
        deployment.rpcServices().stream()
            .map(Deployment.RpcService::name)
            .filter(name -> name.matches("\\w+"))
            .distinct()
            .toList();
  }

  void linkPrograms() {
    Map<String, Set<ServiceNode>> programsByFile = new TreeMap<>();
    for (ServiceNode program : graph.programs()) {
      Stream<String> read =
          context.program().types().stream()
              .map(BoundType::model)
              .filter(type -> program.contains(type) && !type.generated())
              .map(CodeType::file);
      String folder = Objects.requireNonNull(program.folder);
      Stream<String> unread =
          folder.isEmpty()
              ? Stream.empty()
              : context.resources().below(folder).stream().filter(UNREAD_SOURCE.asMatchPredicate());
      Stream.concat(read, unread)
          .filter(file -> !GENERATED.matcher(file).find() && !file.endsWith(".class"))
          .forEach(
              file ->
                  programsByFile.computeIfAbsent(file, key -> new LinkedHashSet<>()).add(program));
    }
    programsByFile.forEach(this::scan);
    for (RpcClient client : rpcClients) {
      Set<ServiceNode> servers = rpcServers.getOrDefault(client.service(), Set.of());
      // A program in a language whose generated names are not known could be the server.
      boolean isOutside = servers.isEmpty() && graph.programs().size() == 1;
      if (servers.size() == 1 || isOutside) {
        ServiceNode server = isOutside ? outsideRpcServer(client) : servers.iterator().next();
        graph.link(
            client.program(), server, ServiceLink.Kind.CALL, "gRPC", "", client.place(), false);
      }
    }
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** Returns the box of a gRPC service that the repository calls and does not implement. */
  private ServiceNode outsideRpcServer(RpcClient client) {
    var node = new ServiceNode(client.service(), Service.Kind.EXTERNAL, client.place());
    node.technology = "gRPC";
    node.names.add(client.service().toLowerCase(Locale.ROOT));
    return graph.nodes.stream()
        .filter(known -> known.isCalled(client.service()))
        .findFirst()
        .orElseGet(() -> graph.add(node));
  }

  private void scan(String file, Set<ServiceNode> programs) {
    String text = context.resources().textIfReadable(file);
    List<String> mentioned = rpcServices.stream().filter(text::contains).toList();
    boolean mayNameHosts =
        graph.nodes.size() > 1
            && graph.nodes.stream()
                .anyMatch(node -> !node.workloads.isEmpty() || node.is(Service.Kind.DISCOVERY));
    List<String> cues = new ArrayList<>(mentioned);
    cues.add("://");
    // A host's name may stand in any string, so then every line is looked at.
    List<LineSearch.Line> lines =
        mayNameHosts || cues.stream().anyMatch(cue -> cue.length() < 2)
            ? LineSearch.allOf(text)
            : new LineSearch(cues).in(text);
    for (LineSearch.Line numbered : lines) {
      String line = numbered.text();
      var place = new Evidence("", file, numbered.number());
      if (line.length() > LONGEST_LINE || isComment(line)) {
        continue;
      }
      if (line.contains("://")) {
        QUOTED_URL
            .matcher(line)
            .results()
            .forEach(url -> programs.forEach(program -> linkUrl(program, url.group(1), place)));
      }
      if (mayNameHosts && (line.indexOf('"') >= 0 || line.indexOf('\'') >= 0)) {
        QUOTED_HOST
            .matcher(line)
            .results()
            .forEach(host -> programs.forEach(program -> linkHost(program, host.group(1), place)));
      }
      mentioned.stream()
          .filter(line::contains)
          .forEach(
              service -> programs.forEach(program -> addRpcRole(program, service, line, place)));
    }
  }

  private void linkUrl(ServiceNode program, String url, Evidence place) {
    for (Address address : Address.in(url)) {
      Optional<Technology.Product> hosted = Technologies.atHost(address.host());
      if (hosted.isPresent()
          && !program.is(Service.Kind.FRONTEND)
          && !MADE_UP.matcher(url).find()) {
        // A product's site has pages for people too, which are no API.
        if (address.host().split("\\.", -1).length > 2 || url.contains("/api")) {
          graph.link(program, products.sharedInstance(hosted.get(), place), place, false);
        }
      } else if (!address.isLocal() || program.is(Service.Kind.FRONTEND, Service.Kind.CLIENT)) {
        graph
            .at(address)
            .filter(target -> !target.is(Service.Kind.FRONTEND, Service.Kind.CLIENT))
            .ifPresent(target -> graph.link(program, target, place, address.isLocal()));
      }
    }
  }

  private void linkHost(ServiceNode program, String host, Evidence place) {
    String name = host.toLowerCase(Locale.ROOT);
    graph.nodes.stream()
        .filter(
            target ->
                target.names.contains(name)
                    && !target.is(Service.Kind.FRONTEND, Service.Kind.CLIENT))
        .limit(1)
        .forEach(target -> graph.link(program, target, place, false));
  }

  /**
   * The patterns are the names that gRPC generates for Java, Kotlin, Go, Python, JavaScript, C# and
   * Rust.
   */
  private void addRpcRole(ServiceNode program, String service, String line, Evidence place) {
    String server =
        "Register@Server\\(|add_@Servicer_to_server|\\b@(Coroutine)?ImplBase\\b|\\b@\\.@Base\\b|\\b@Server::new|addService\\(.*\\b@(Service)?\\b|\\b@\\.service\\b";
    String client =
        "(\\b|New)@Client(\\(|::|>)|\\b@(Blocking|Future|Coroutine)?Stub\\b|\\b@Grpc\\.new|new [\\w.]+\\.@\\(";
    if (Pattern.compile(server.replace("@", service)).matcher(line).find()) {
      rpcServers.computeIfAbsent(service, key -> new HashSet<>()).add(program);
    } else if (Pattern.compile(client.replace("@", service)).matcher(line).find()) {
      rpcClients.add(new RpcClient(program, service, place));
    }
  }
}
