package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.Technology;
import dev.code2diagram.internal.support.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Links each program to the instances of the products that it uses, and adds those that no file
 * runs.
 */
final class ProductLinker {
  /** A program with more routes than this does work of its own, besides hosting a product. */
  private static final int MOST_ROUTES_OF_A_MERE_SERVER = 3;

  /**
   * So many stores or brokers of one kind, each in a module of its own, are plug-ins to choose
   * from.
   */
  private static final int FEWEST_PLUG_INS = 3;

  private static final Pattern GATEWAY_NAME = Pattern.compile("(?i)gateway|proxy|zuul|\\bedge\\b");

  private final SystemGraph graph;
  private final RecogniserContext context;
  private final Recognition found;
  private final Map<ServiceNode, ProductUses> evidence = new LinkedHashMap<>();
  private final Map<ServiceNode, List<ProductUses.Use>> usesByProgram = new LinkedHashMap<>();

  ProductLinker(SystemGraph graph, RecogniserContext context, Recognition found) {
    this.graph = graph;
    this.context = context;
    this.found = found;
  }

  /**
   * Finds the programs that are themselves a gateway, a registry, a configuration server or the
   * like.
   */
  void findServers() {
    for (ServiceNode program : graph.programs()) {
      evidenceOf(program).servedProduct().ifPresent(product -> serve(program, product));
    }
  }

  private ProductUses evidenceOf(ServiceNode program) {
    return evidence.computeIfAbsent(program, key -> new ProductUses(context, key));
  }

  private void serve(ServiceNode program, Technology.Product product) {
    long routes =
        found.routes().stream()
            .filter(route -> program.contains(route.controller().model()))
            .count();
    Service.Kind kind = ServiceNode.kindOf(product);
    if (kind == Service.Kind.GATEWAY && routes > 0 && leavesTheRoleToAnother(program)) {
      return;
    }
    if (routes <= MOST_ROUTES_OF_A_MERE_SERVER
        || kind == Service.Kind.GATEWAY
        || kind == Service.Kind.AUTH) {
      program.kind = kind;
      program.product = product;
      program.technology = product.isGeneric() ? program.technology : product.name();
    } else if (kind != Service.Kind.MONITORING) {
      ServiceNode inside = graph.add(ServiceNode.of(product, program.place));
      inside.embedded = true;
      inside.description = "Runs inside " + program.name + ".";
      graph.link(program, inside, program.place, false);
    }
  }

  /**
   * A service may have a gateway's library only because its build file was copied. If another
   * program is named as the gateway, it takes routes in its settings to make this one a gateway.
   */
  private boolean leavesTheRoleToAnother(ServiceNode program) {
    return !GATEWAY_NAME.matcher(program.name).find()
        && graph.programs().stream().anyMatch(other -> GATEWAY_NAME.matcher(other.name).find());
  }

  void linkPrograms() {
    graph.programs().forEach(this::evidenceOf);
    evidence.forEach(
        (program, own) -> {
          List<ProductUses.Use> uses = own.find(calledIds(program));
          usesByProgram.put(program, uses);
          for (ProductUses.Use use : uses) {
            if (!program.isInstanceOf(use.product()) && !isProjectItself(program, use.product())) {
              instancesFor(program, use, isAlternative(use, uses, program))
                  .forEach(
                      node ->
                          graph.link(
                              program, node, use.place(), own.isOnlyConfigured(use.product())));
            }
          }
          own.findLikely()
              .forEach(
                  use ->
                      graph.link(
                          program, sharedInstance(use.product(), use.place()), use.place(), true));
        });
  }

  /** Tells whether nothing but its settings says that a program uses a store. */
  boolean isOnlyConfigured(ServiceNode program, ServiceNode store) {
    ProductUses own = evidence.get(program);
    return own != null && store.product != null && own.isOnlyConfigured(store.product);
  }

  /** Returns what each program was found to use. */
  Collection<ProductUses.Use> uses() {

    return usesByProgram.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Returns the one instance of a product that is outside the repository, and adds it if need be.
   */
  ServiceNode sharedInstance(Technology.Product product, Evidence place) {
    return graph.nodes.stream()
        .filter(node -> node.isInstanceOf(product))
        .findFirst()
        .orElseGet(() -> graph.add(ServiceNode.of(product, place)));
  }

  /** A product's own server may hold that product's client, for example to trace itself. */
  private static boolean isProjectItself(ServiceNode program, Technology.Product product) {
    return product.kind().equals("monitoring") && program.isCalled(product.name() + "-server");
  }

  private Map<String, Evidence> calledIds(ServiceNode program) {
    Map<String, Evidence> ids = new TreeMap<>();
    for (Recognition.FoundCall call : found.calls()) {
      String id = call.effect() instanceof ExternalCall.Store store ? store.technology() : "";
      id = call.effect() instanceof ExternalCall.Send send ? send.broker() : id;
      if (!id.isEmpty() && program.contains(context.program().ownerOf(call.in()).model())) {
        ids.putIfAbsent(id, context.at(call.in(), call.call().line()));
      }
    }
    for (EntryTrigger listener : found.triggers()) {
      if (!listener.broker().isEmpty()
          && program.contains(context.program().ownerOf(listener.handler()).model())) {
        ids.putIfAbsent(listener.broker(), context.at(listener.handler(), listener.line()));
      }
    }
    return ids;
  }

  private static boolean isAlternative(
      ProductUses.Use use, List<ProductUses.Use> all, ServiceNode program) {
    Technology.Product product = use.product();
    List<ProductUses.Use> sameKind =
        all.stream().filter(other -> other.product().kind().equals(product.kind())).toList();
    long plugInModules =
        sameKind.stream()
            .flatMap(
                other ->
                    other.code().stream()
                        .map(imported -> imported.type().module())
                        .filter(id -> !id.equals(program.modules.get(0)))
                        .limit(1))
            .distinct()
            .count();
    return sameKind.stream().filter(other -> other.product().id().equals(product.id())).count() > 1
        || (product.kind().equals("discovery") && sameKind.size() > 1)
        || (plugInModules >= FEWEST_PLUG_INS - 1 && sameKind.size() >= FEWEST_PLUG_INS);
  }

  /**
   * Picks instances by the addresses in the settings, else by what the container depends on, else
   * by name.
   */
  private List<ServiceNode> instancesFor(
      ServiceNode program, ProductUses.Use use, boolean isAlternative) {
    Technology.Product product = use.product();
    List<ServiceNode> candidates =
        graph.nodes.stream()
            .filter(
                node ->
                    node.product != null
                        && (product.isGeneric()
                            ? product.includes(node.product)
                            : node.isInstanceOf(product)
                                || (!node.workloads.isEmpty()
                                    && node.product.protocol().equals(product.protocol())
                                    && graph.nodes.stream()
                                        .noneMatch(other -> other.isInstanceOf(product)))))
            .filter(
                node ->
                    !node.equals(program)
                        && !(node.embedded && node.product != null && node.product.isEmbedded()))
            .toList();
    List<ServiceNode> addressed =
        use.addresses().stream()
            .flatMap(address -> graph.at(address).stream())
            .filter(candidates::contains)
            .distinct()
            .toList();
    List<ServiceNode> chosen =
        addressed.isEmpty()
            ? candidates.stream().filter(program::dependsOn).limit(1).toList()
            : addressed;
    if (chosen.isEmpty() && candidates.size() > 1) {
      chosen = candidates.stream().filter(node -> isNamedAfter(node, program)).limit(1).toList();
    }
    boolean isStore = product.kind().equals("database");
    if (chosen.isEmpty()
        && (candidates.size() == 1 || (!candidates.isEmpty() && !isStore))
        && !isElsewhere(use, candidates.get(0))) {
      chosen = candidates.subList(0, 1);
    }
    if (chosen.isEmpty() && !isVague(use, candidates)) {
      ServiceNode added = graph.add(ServiceNode.of(product, use.place()));
      use.addresses().stream()
          .filter(address -> !address.isLocal())
          .forEach(address -> added.names.add(address.host()));
      added.optional = isAlternative;
      return List.of(added);
    }
    chosen.forEach(node -> node.optional |= isAlternative && !node.isOwn());
    return chosen;
  }

  /** Two programs whose settings name different hosts for one product talk to two instances. */
  private static boolean isElsewhere(ProductUses.Use use, ServiceNode known) {
    return !known.isOwn()
        && known.is(Service.Kind.DATABASE, Service.Kind.CACHE)
        && !known.names.isEmpty()
        && known.workloads.isEmpty()
        && use.addresses().stream().anyMatch(address -> !address.isLocal())
        && use.addresses().stream().noneMatch(address -> known.isCalled(address.host()));
  }

  /**
   * No box is invented for "some OAuth server", nor beside instances that the program may well
   * mean.
   */
  private static boolean isVague(ProductUses.Use use, List<ServiceNode> candidates) {
    boolean hasHost = use.addresses().stream().anyMatch(address -> !address.isLocal());
    return !hasHost
        && ((use.product().isGeneric() && use.product().kind().equals("auth"))
            || candidates.stream().anyMatch(node -> !node.workloads.isEmpty()));
  }

  private static boolean isNamedAfter(ServiceNode store, ServiceNode program) {
    Set<String> words = new HashSet<>(Words.lowerCase(program.name));
    words.removeAll(List.of("service", "server", "api", "app"));
    return !words.isEmpty()
        && store.names.stream().anyMatch(name -> Words.lowerCase(name).containsAll(words));
  }
}
