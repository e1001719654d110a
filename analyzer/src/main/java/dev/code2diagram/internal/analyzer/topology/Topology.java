package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.deployment.DeploymentReader;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The running system: its services and what talks to what. It joins, once for all languages, what
 * the recognisers found in the code with what the settings and the deployment files say.
 */
public final class Topology {
  /**
   * Where a request ends.
   *
   * @param system the id of the module or outside system that it reaches, or an empty string
   * @param detail its method and path, as they may be shown
   * @param handler the repository's method that serves it, or null
   * @param handlerOwner the class of the object that the handler runs on, or null
   * @param reachesService whether it is known which service it goes to
   */
  public record Destination(
      String system,
      String detail,
      @Nullable BoundMethod handler,
      @Nullable BoundType handlerOwner,
      boolean reachesService) {}

  private final SystemGraph graph = new SystemGraph();
  private final OutsideSystems systems = new OutsideSystems();
  private final IdentityHashMap<BodyStep.Invoke, Destination> destinations;
  private final SystemGraph.Model model;

  public Topology(
      RecogniserContext context,
      Recognition found,
      String projectName,
      List<Dependency> dependencies) {
    Deployment deployment = DeploymentReader.read(context.resources());
    new ProgramFinder(context, found, deployment).addPrograms(graph, projectName, dependencies);

    var addresses = new AddressLinker(graph, context, deployment);
    var products = new ProductLinker(graph, context, found);
    products.findServers();
    new WorkloadMatcher(graph, context, deployment, projectName).addWorkloads();
    addresses.addSettings();
    products.linkPrograms();
    addresses.linkByAddresses(products);
    new SourceScanner(graph, context, products, deployment).linkPrograms();
    linkUnclaimedStores();
    addProductsAsSystems();

    destinations = new CallLinker(graph, systems, context, found, products).link();
    addresses.linkByDependsOn();
    addImportsAsConnections(products.uses());
    addLinksAsConnections();
    ServiceSelection.applyTo(graph);
    model = graph.toModel();
  }

  public List<Service> services() {
    return model.services();
  }

  public List<ServiceLink> links() {
    return model.links();
  }

  public List<OutsideSystem> systems() {
    return systems.systems();
  }

  public List<ModuleConnection> connections() {
    return systems.connections();
  }

  public Destination destinationOf(BodyStep.Invoke request) {
    return Objects.requireNonNull(destinations.get(request));
  }

  /** Returns the id of the outside system behind a store's or broker's id. */
  public String systemOf(String technology) {
    return ModuleConnection.SYSTEM_PREFIX + systems.actual(technology);
  }

  /** Returns the name of the outside system behind a store's or broker's id. */
  public String nameOf(String technology) {
    // A message that no known broker carries comes straight from a client.
    return technology.isEmpty() ? "Client" : systems.nameOf(technology);
  }

  /**
   * Where a repository has one server, a store that its deployment files run is most likely that
   * server's.
   */
  private void linkUnclaimedStores() {
    List<ServiceNode> servers =
        graph.programs().stream().filter(program -> program.is(Service.Kind.APPLICATION)).toList();
    for (ServiceNode node : servers.size() == 1 ? graph.nodes : List.<ServiceNode>of()) {
      boolean isStore =
          node.is(
              Service.Kind.DATABASE, Service.Kind.CACHE, Service.Kind.BROKER, Service.Kind.STORAGE);
      if (isStore
          && !graph.hasLinks(node)
          && graph.nodes.stream().noneMatch(other -> !other.isOwn() && other.dependsOn(node))) {
        graph.link(servers.get(0), node, node.place, true);
      }
    }
  }

  private void addProductsAsSystems() {
    for (ServiceNode node : graph.nodes) {
      Technology.Product product = node.product;
      boolean isUsed =
          graph.programs().stream()
              .anyMatch(program -> graph.areLinked(program, node) || program.dependsOn(node));
      if (!node.isOwn()
          && product != null
          && OutsideSystems.lists(product)
          && (isUsed || (graph.programs().isEmpty() && !node.optional))) {
        systems.add(product, node.place);
      }
    }
  }

  /**
   * Importing a client counts as a connection, unless a recognised call of that module shows it
   * better.
   */
  private void addImportsAsConnections(Collection<ProductUses.Use> uses) {
    Set<List<String>> connected = new HashSet<>();
    Set<List<String>> shownByCalls =
        systems.connections().stream()
            .map(known -> List.of(known.from(), known.to()))
            .collect(Collectors.toSet());
    for (ProductUses.Use use : uses) {
      Technology.Product product = use.product();
      String system = ModuleConnection.SYSTEM_PREFIX + product.id();
      boolean isShown =
          OutsideSystems.lists(product)
              && graph.nodes.stream()
                  .anyMatch(
                      node ->
                          !node.isOwn()
                              && node.product != null
                              && node.product.id().equals(product.id()));

      for (LibraryImport imported : isShown ? use.code() : List.<LibraryImport>of()) {
        CodeType type = imported.type();
        if (!(type.language().runsOnJvm() && shownByCalls.contains(List.of(type.module(), system)))
            && connected.add(List.of(type.id(), system))) {
          Evidence place = ProductUses.placeOf(imported);
          systems.add(product, place);
          systems.connect(
              type.module(),
              system,
              product.id().equals(Technologies.SQL) ? "SQL" : product.name(),
              "",
              place);
        }
      }
    }
  }

  /**
   * What only settings and deployment files show becomes a connection of the program's own module.
   */
  private void addLinksAsConnections() {
    graph.forEachProvenLink(
        (from, to, link) -> {
          boolean isRequest =
              link.kind() == ServiceLink.Kind.ROUTE || link.kind() == ServiceLink.Kind.CALL;
          String target = isRequest && !to.modules.isEmpty() ? to.modules.get(0) : "";
          if (!to.isOwn() && to.product != null && OutsideSystems.lists(to.product)) {
            target = ModuleConnection.SYSTEM_PREFIX + to.product.id();
          }
          String reached = target;
          List<String> targets = to.modules.isEmpty() ? List.of(reached) : to.modules;
          if (!from.modules.isEmpty()
              && !reached.isEmpty()
              && from.modules.stream()
                  .noneMatch(
                      module ->
                          targets.stream().anyMatch(other -> systems.connects(module, other)))) {
            String via = to.isOwn() ? link.protocol() : to.technology;
            systems.connect(
                from.modules.get(0),
                reached,
                via.isEmpty() ? to.name : via,
                link.kind() == ServiceLink.Kind.ROUTE ? "gateway route" : "",
                link.place());
          }
        });
  }
}
