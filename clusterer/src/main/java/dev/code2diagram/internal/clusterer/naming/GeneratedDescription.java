package dev.code2diagram.internal.clusterer.naming;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a one-sentence description of a domain from facts about its code, for use when the authors
 * wrote none.
 */
public final class GeneratedDescription {
  private static final int MAX_EXAMPLES = 3;
  private static final int LONGEST_TELLING_NAME = 28;

  /**
   * A domain is described by its routes, topics and tables if this fraction of its types deal with
   * them.
   */
  private static final double MIN_SHARE_OF_DUTY_TYPES = 0.04;

  /** The higher fraction that applies when only one type deals with routes, topics or tables. */
  private static final double MIN_SHARE_OF_SINGLE_DUTY_TYPE = 3 * MIN_SHARE_OF_DUTY_TYPES;

  /**
   * How much a type's outgoing dependencies count towards its centrality, relative to incoming
   * ones.
   */
  private static final double FAN_OUT_WEIGHT = 0.6;

  /**
   * Lowers the centrality of annotations, exceptions and utilities, which are much used but say
   * little.
   */
  private static final double SUPPORTING_TYPE_FACTOR = 0.3;

  /** The stereotypes of the types that serve routes, listen to topics or access tables. */
  private static final Set<Stereotype> DUTY_STEREOTYPES =
      Set.of(
          Stereotype.CONTROLLER,
          Stereotype.REST_CONTROLLER,
          Stereotype.ROUTES,
          Stereotype.SERVLET,
          Stereotype.MESSAGE_LISTENER,
          Stereotype.ENTITY,
          Stereotype.REPOSITORY);

  private static final Pattern SUPPORTING_NAME =
      Pattern.compile(
          ".*(Exception|Error|Utils?|Helper|Constants|Logger|LoggerFactory|Example|Dto|DTO|Application|Options|Props|Warning|Icons|Colors|State|Key|Data|Module)");

  private final Behaviour behaviour;
  private final double[] centrality;

  public GeneratedDescription(Codebase codebase, TypeGraph graph) {
    behaviour = codebase.behaviour();
    int[] fanIn = new int[graph.nodes.size()];
    int[] fanOut = new int[graph.nodes.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      fanOut[edge.from()]++;
      fanIn[edge.to()]++;
    }
    centrality =
        graph.nodes.stream()
            .mapToDouble(node -> centrality(node, fanIn[node.index()], fanOut[node.index()]))
            .toArray();
  }

  /**
   * Returns how well a type represents its domain, judged by its dependencies in both directions.
   */
  private static double centrality(TypeNode node, int fanIn, int fanOut) {
    boolean isSupporting =
        node.type().kind() == TypeKind.ANNOTATION
            || SUPPORTING_NAME.matcher(node.name()).matches()
            || node.type().kind() == TypeKind.FILE
            || node.isWiring()
            || node.name().length() > LONGEST_TELLING_NAME;

    return (Math.sqrt(fanIn) + FAN_OUT_WEIGHT * Math.sqrt(fanOut))
        * (isSupporting ? SUPPORTING_TYPE_FACTOR : 1)
        * (node.type().generated() ? 0 : 1);
  }

  /** Names the services of a domain that has several, since its own name can speak for only one. */
  public Optional<String> ofServices(DomainCandidate candidate) {
    Set<String> modules =
        candidate.nodes().stream().map(node -> node.type().module()).collect(Collectors.toSet());
    List<String> names =
        behaviour.services().stream()
            .filter(
                service ->
                    service.kind() == Service.Kind.APPLICATION
                        && !service.modules().isEmpty()
                        && modules.contains(service.modules().get(0)))
            .map(Service::name)
            .toList();
    return names.size() > 1 && modules.size() > 1
        ? Optional.of("Holds the services " + examples(names) + ".")
        : Optional.empty();
  }

  public String of(List<TypeNode> nodes) {
    Set<String> ids = nodes.stream().map(node -> node.type().id()).collect(Collectors.toSet());
    List<String> duties = duties(id -> ids.contains(Ids.owner(id)));
    List<String> modules = byFrequency(nodes.stream().map(node -> node.type().module()));
    long dutyTypes =
        nodes.stream().filter(node -> DUTY_STEREOTYPES.contains(node.type().stereotype())).count();
    // Routes and tables describe a domain only if enough of its types deal with them. One admin
    // page does not describe a large library.
    if (!duties.isEmpty()
        && dutyTypes
            >= (dutyTypes > 1 ? MIN_SHARE_OF_DUTY_TYPES : MIN_SHARE_OF_SINGLE_DUTY_TYPE)
                * nodes.size()) {
      return English.sentence(String.join("; ", duties));
    }
    Set<String> files = new HashSet<>();
    String centralTypes =
        English.list(
            nodes.stream()
                .sorted(Comparator.comparingDouble(node -> -centrality[node.index()]))
                .map(TypeNode::type)
                .filter(
                    type ->
                        files.add(type.language().isOrganisedInFiles() ? type.file() : type.id()))
                .map(
                    type ->
                        type.kind() == TypeKind.FILE
                            ? type.name().replaceFirst("Kt$", "")
                            : type.name())
                .distinct()
                .limit(MAX_EXAMPLES)
                .toList());

    if (nodes.size() <= MAX_EXAMPLES) {
      return "Holds "
          + (modules.size() == nodes.size() && modules.size() > 1
              ? "the modules " + English.list(modules)
              : centralTypes)
          + ".";
    }
    return "Built around " + centralTypes + ".";
  }

  private List<String> duties(Predicate<String> isOwn) {
    List<String> duties = new ArrayList<>();
    List<Endpoint> endpoints =
        behaviour.endpoints().stream().filter(endpoint -> isOwn.test(endpoint.handler())).toList();
    if (!endpoints.isEmpty()) {
      List<String> roots =
          byFrequency(
              endpoints.stream()
                  .map(
                      endpoint ->
                          endpoint.path().replaceFirst("^((?:/api)?(?:/v\\d+)?/[^/.]*).*", "$1")));
      duties.add("serves " + examples(roots));
    }
    List<String> topics =
        byFrequency(
            behaviour.entryPoints().stream()
                .filter(
                    entry -> entry.kind() == EntryPoint.Kind.MESSAGE && isOwn.test(entry.handler()))
                .map(EntryPoint::trigger));
    if (!topics.isEmpty()) {
      duties.add("listens to " + examples(topics));
    }
    List<String> tables =
        behaviour.entities().stream()
            .filter(
                entity ->
                    Stream.concat(Stream.ofNullable(entity.type()), entity.repositories().stream())
                        .limit(1)
                        .anyMatch(isOwn))
            .sorted(
                Comparator.comparingInt(
                    entity -> -entity.relations().size() - entity.repositories().size()))
            .map(Entity::table)
            .distinct()
            .toList();
    if (!tables.isEmpty()) {
      duties.add("stores " + examples(tables));
    }
    return duties;
  }

  private static String examples(List<String> names) {
    return names.size() <= MAX_EXAMPLES
        ? English.list(names)
        : String.join(", ", names.subList(0, MAX_EXAMPLES)) + " and more";
  }

  private static List<String> byFrequency(Stream<String> names) {
    return names
        .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
