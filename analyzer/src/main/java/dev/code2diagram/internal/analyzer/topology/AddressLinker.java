package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Links services by the addresses that their settings, environment variables, commands and proxy
 * files hold, and by what their containers depend on.
 */
final class AddressLinker {
  /** Matches the names of settings whose value is an address even without a scheme or a port. */
  private static final Pattern ADDRESS_KEY =
      Pattern.compile(
          "(?i).*(hosts?|hostname|addr(ess(es)?)?|ur[il]s?|servers?|endpoint|connect|brokers?|target|upstream|backend|service.?(id|name)|app.?config)(\\[\\d+])?");

  /**
   * Matches the names of settings that hold the service's own address, or one that is only for
   * browsers.
   */
  private static final Pattern NOT_A_TARGET =
      Pattern.compile(
          "(?i)cors|origin|redirect|callback|advertised|public|external|allowed|trusted|instance\\.|logout|link|ignored|no_proxy|^server\\.|otel_service_name|application.name");

  private static final Pattern GATEWAY_ROUTE =
      Pattern.compile("(?i)(.*routes.*)\\.(uri|url|service-?id)");
  private static final Pattern NAMED_ROUTE =
      Pattern.compile("(?i)zuul\\.routes\\.([\\w-]+)(\\.path)?");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+)}");

  private final SystemGraph graph;
  private final RecogniserContext context;
  private final Deployment deployment;

  AddressLinker(SystemGraph graph, RecogniserContext context, Deployment deployment) {
    this.graph = graph;
    this.context = context;
    this.deployment = deployment;
  }

  /** Gives each program the settings of its modules, with their placeholders filled in. */
  void addSettings() {
    for (ServiceNode program : graph.programs()) {
      for (ApplicationSettings.Entry entry : context.settings().entries()) {
        if (program.modules.contains(entry.module()) && entry.isUsedInProduction()) {
          String value = context.settings().resolve(entry.value(), program.modules.get(0));
          program.variables.add(
              new Deployment.Variable(entry.key(), value, entry.file(), entry.line()));
        }
      }
    }
  }

  void linkByAddresses(ProductLinker products) {
    for (ServiceNode node : List.copyOf(graph.nodes)) {
      node.variables.forEach(variable -> linkByVariable(node, variable, products));
      for (Deployment.Workload workload :
          node.isOwn() ? List.<Deployment.Workload>of() : node.workloads) {
        // A product's command line may name its peers, as in "-join consul".
        for (Address address : Address.in(String.join(" ", workload.command()).replace('=', ' '))) {
          graph.nodes.stream()
              .filter(
                  peer ->
                      !peer.isOwn()
                          && peer.product != null
                          && peer.names.contains(address.host())
                          && (address.port() > 0 || node.dependsOn(peer)))
              .forEach(
                  peer ->
                      graph.link(
                          node, peer, new Evidence("", workload.file(), workload.line()), false));
        }
      }
    }
    deployment.addresses().forEach(this::linkByFile);
    graph.programs().stream()
        .filter(AddressLinker::routesToAllRegistered)
        .forEach(this::routeToRegistered);
  }

  /**
   * Adds what containers depend on, as likely links. A program's container often waits for another
   * program only to start in order, so that counts only where nothing else says what it calls.
   */
  void linkByDependsOn() {
    for (ServiceNode node : graph.nodes) {
      boolean callsNoProgram =
          graph.targetsOf(node).stream()
              .noneMatch(target -> target.is(Service.Kind.APPLICATION, Service.Kind.GATEWAY));
      boolean isEntrance = node.is(Service.Kind.FRONTEND, Service.Kind.GATEWAY);
      for (ServiceNode other : graph.nodes) {
        if (!node.dependsOn(other) || graph.areLinked(node, other)) {
          continue;
        }
        boolean isProgram = other.isOwn() && other.product == null;
        boolean isUnexplained = !node.isOwn() || node.modules.isEmpty() || !isUsedByPrograms(other);
        if ((isProgram || other.is(Service.Kind.GATEWAY))
            ? isEntrance && callsNoProgram
            : isUnexplained) {
          Deployment.Workload workload = node.workloads.get(0);
          graph.link(node, other, new Evidence("", workload.file(), workload.line()), true);
        }
      }
    }
  }

  private boolean isUsedByPrograms(ServiceNode product) {
    return graph.nodes.stream().anyMatch(user -> graph.provesLink(user, product));
  }

  private void linkByVariable(
      ServiceNode node, Deployment.Variable variable, ProductLinker products) {
    var place = new Evidence("", variable.file(), variable.line());
    Matcher named = NAMED_ROUTE.matcher(variable.name());
    if (named.matches()) {
      graph
          .at(new Address(named.group(1).toLowerCase(Locale.ROOT), 0))
          .ifPresent(
              target -> graph.link(node, target, ServiceLink.Kind.ROUTE, "HTTP", "", place, false));
    }
    boolean isExplicit =
        variable.value().contains("://") || variable.value().matches("[\\w.-]+:\\d+(,.*)?");
    if (NOT_A_TARGET.matcher(variable.name()).find()
        || !(isExplicit || ADDRESS_KEY.matcher(variable.name()).matches())) {
      return;
    }
    Matcher route = GATEWAY_ROUTE.matcher(variable.name());
    boolean namesProduct =
        Technologies.PRODUCTS.stream()
            .anyMatch(product -> ProductUses.pointsTo(variable, product) && !product.isGeneric());
    for (Address address : Address.in(variable.value())) {
      ServiceNode target = graph.at(address, variable.file()).orElse(null);
      if (target == null
          || (namesProduct && address.isLocal())
          || (target.is(Service.Kind.FRONTEND) && !node.is(Service.Kind.GATEWAY))) {
        continue;
      }
      if (route.matches()) {
        graph.link(
            node,
            target,
            ServiceLink.Kind.ROUTE,
            "HTTP",
            routedPath(node, route.group(1)),
            place,
            false);
      } else if (!(namesProduct && target.isOwn() && target.product == null)) {
        graph.link(node, target, place, products.isOnlyConfigured(node, target));
      }
    }
  }

  /**
   * Returns the start of the paths that a gateway's route passes on, from the route's other
   * settings.
   */
  private static String routedPath(ServiceNode gateway, String routeKey) {
    return gateway.variables.stream()
        .filter(
            variable ->
                variable.name().startsWith(routeKey + ".")
                    && variable.value().matches("(Path=)?/[\\w/*,.-]*"))
        .map(variable -> variable.value().replaceFirst("^Path=", "").replaceFirst("/?[*,].*", ""))
        .findFirst()
        .orElse("");
  }

  private void linkByFile(Deployment.ConfiguredAddress configured) {
    ServiceNode owner = ownerOf(configured).or(() -> uncontainedProxy(configured)).orElse(null);
    if (owner == null) {
      return;
    }
    String filled =
        PLACEHOLDER
            .matcher(configured.address())
            .replaceAll(found -> Matcher.quoteReplacement(valueOf(owner, found.group(1))));
    var place = new Evidence("", configured.file(), configured.line());
    boolean isRoute = configured.purpose() == ServiceLink.Kind.ROUTE;
    if (isRoute
        && owner.is(Service.Kind.EXTERNAL, Service.Kind.APPLICATION)
        && owner.modules.isEmpty()) {
      owner.kind = Service.Kind.GATEWAY;
      owner.technology = configured.tool();
    }
    ServiceLink.Kind kind =
        isRoute && owner.is(Service.Kind.FRONTEND) ? ServiceLink.Kind.CALL : configured.purpose();
    for (Address address : Address.in(filled)) {
      graph
          .at(address)
          .ifPresent(
              target ->
                  graph.link(
                      owner,
                      target,
                      kind,
                      isRoute ? "HTTP" : "",
                      configured.path().matches("/[\\w/.-]+") ? configured.path() : "",
                      place,
                      false));
    }
  }

  /**
   * A proxy's or tool's file belongs to the container that mounts or builds it, or else to the
   * program around it.
   */
  private Optional<ServiceNode> ownerOf(Deployment.ConfiguredAddress configured) {
    String file = configured.file();
    for (ServiceNode node : graph.nodes) {
      for (Deployment.Workload workload : node.workloads) {
        String built = workload.buildFolder();
        boolean isBuiltIn =
            built != null
                && !built.isEmpty()
                && RepoPaths.within(built, file)
                && node.modules.isEmpty();
        if (isBuiltIn
            || workload.mountedPaths().stream()
                .anyMatch(
                    path ->
                        !path.isEmpty()
                            && RepoPaths.within(path, file)
                            && !node.is(Service.Kind.APPLICATION))) {
          return Optional.of(node);
        }
      }
    }
    Stream<ServiceNode> instances =
        graph.nodes.stream()
            .filter(
                node ->
                    node.product != null
                        && node.product
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .startsWith(configured.tool().toLowerCase(Locale.ROOT)));
    Stream<ServiceNode> frontEnds =
        graph.programs().stream()
            .filter(
                node ->
                    node.is(Service.Kind.FRONTEND)
                        && configured.purpose() == ServiceLink.Kind.ROUTE
                        && RepoPaths.within(Objects.requireNonNull(node.folder), file));
    return Stream.concat(frontEnds, instances).findFirst();
  }

  /** Adds a proxy that no container runs, if its file puts it before several of the programs. */
  private Optional<ServiceNode> uncontainedProxy(Deployment.ConfiguredAddress configured) {
    long programs =
        deployment.addresses().stream()
            .filter(
                other ->
                    other.file().equals(configured.file())
                        && other.purpose() == ServiceLink.Kind.ROUTE)
            .flatMap(other -> Address.in(other.address()).stream())
            .flatMap(address -> graph.at(address).stream())
            .filter(ServiceNode::isOwn)
            .distinct()
            .count();
    return Technologies.PRODUCTS.stream()
        .filter(
            product ->
                programs > 1
                    && product.kind().equals("gateway")
                    && product.name().startsWith(configured.tool()))
        .findFirst()
        .map(
            product ->
                graph.add(
                    ServiceNode.of(
                        product, new Evidence("", configured.file(), configured.line()))));
  }

  private static String valueOf(ServiceNode node, String name) {
    return node.variables.stream()
        .filter(variable -> variable.name().equals(name))
        .map(Deployment.Variable::value)
        .findFirst()
        .orElse("${" + name + "}");
  }

  /**
   * Zuul passes requests on to every registered service unless told not to, and Spring Cloud
   * Gateway if told to.
   */
  private static boolean routesToAllRegistered(ServiceNode gateway) {
    if (gateway.technology.equals("Zuul")) {
      return gateway.variables.stream()
          .noneMatch(
              variable -> variable.name().matches("(?i)zuul\\.(ignored.?services|routes).*"));
    }
    return gateway.variables.stream()
        .anyMatch(
            variable ->
                variable.name().endsWith("discovery.locator.enabled")
                    && variable.value().equals("true"));
  }

  private void routeToRegistered(ServiceNode gateway) {
    for (ServiceNode program : graph.programs()) {
      boolean isRegistered =
          graph.targetsOf(program).stream()
              .anyMatch(
                  target -> target.is(Service.Kind.DISCOVERY) && graph.areLinked(gateway, target));
      if (isRegistered && program.is(Service.Kind.APPLICATION, Service.Kind.AUTH)) {
        graph.link(gateway, program, ServiceLink.Kind.ROUTE, "HTTP", "", gateway.place, true);
      }
    }
  }
}
