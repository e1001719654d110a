package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sentence of plain facts about a domain whose authors wrote none. */
final class GeneratedDescription {
  private static final int EXAMPLES = 3;
  private static final double NOTABLE = 0.04;
  private static final Pattern SUPPORTING =
      Pattern.compile(
          ".*(Exception|Error|Utils?|Helper|Constants|Logger|LoggerFactory|Example|Dto|DTO|Application)");

  private final Behaviour behaviour;
  private final double[] centrality;

  GeneratedDescription(Codebase codebase, TypeGraph graph) {
    behaviour = codebase.behaviour();
    int[] fanIn = new int[graph.items.size()];
    int[] fanOut = new int[graph.items.size()];
    for (TypeGraph.Edge edge : graph.edges) {
      fanOut[edge.from()]++;
      fanIn[edge.to()]++;
    }
    centrality =
        graph.items.stream()
            .mapToDouble(
                item ->
                    (Math.sqrt(fanIn[item.index()]) + 0.6 * Math.sqrt(fanOut[item.index()]))
                        * (item.type().generated() || !item.isOfAFile() ? item.weight() : 1)
                        * (item.type().kind() == TypeKind.ANNOTATION
                                || SUPPORTING.matcher(item.name()).matches()
                                || item.type().isSupportingFile()
                            ? 0.3
                            : 1))
            .toArray();
  }

  String of(DomainCandidate group) {
    List<TypeNode> items = group.items();
    Set<String> ids = items.stream().map(item -> item.type().id()).collect(Collectors.toSet());
    List<String> duties = duties(id -> ids.contains(Ids.owner(id)));
    List<String> modules = commonest(items.stream().map(item -> item.type().module()));
    long working =
        items.stream()
            .filter(
                item ->
                    item.type()
                        .stereotype()
                        .isOneOf(
                            Stereotype.CONTROLLER,
                            Stereotype.REST_CONTROLLER,
                            Stereotype.ROUTES,
                            Stereotype.SERVLET,
                            Stereotype.MESSAGE_LISTENER,
                            Stereotype.ENTITY,
                            Stereotype.REPOSITORY))
            .count();
    // An admin page in a corner of a large library is not what the library is for.
    if (!duties.isEmpty() && working >= (working > 1 ? NOTABLE : 3 * NOTABLE) * items.size()) {
      return English.sentence(
          modules.size() > EXAMPLES
              ? duties.stream()
                      .map(duty -> duty.replaceFirst(" under .*", ""))
                      .collect(Collectors.joining("; "))
                  + "; spans "
                  + spread(modules)
              : String.join("; ", duties));
    }
    Set<String> files = new HashSet<>();
    String around =
        English.list(
            items.stream()
                .sorted(Comparator.comparingDouble(item -> -centrality[item.index()]))
                .map(TypeNode::type)
                .filter(
                    type ->
                        files.add(type.language().isOrganisedInFiles() ? type.file() : type.id()))
                .map(CodeType::name)
                .distinct()
                .limit(EXAMPLES)
                .toList());

    if (items.size() <= EXAMPLES) {
      return "Holds "
          + (modules.size() == items.size() && modules.size() > 1
              ? "the modules " + English.list(modules)
              : around)
          + ".";
    }
    return "Built around "
        + around
        + (modules.size() > EXAMPLES ? "; spans " + spread(modules) : "")
        + ".";
  }

  private static String spread(List<String> modules) {
    return English.count(modules.size(), "module")
        + ", above all "
        + English.list(modules.subList(0, 2));
  }

  private List<String> duties(Predicate<String> isOwn) {
    List<String> duties = new ArrayList<>();
    List<Endpoint> endpoints =
        behaviour.endpoints().stream().filter(endpoint -> isOwn.test(endpoint.handler())).toList();
    if (!endpoints.isEmpty()) {
      List<String> roots =
          commonest(
              endpoints.stream()
                  .map(
                      endpoint ->
                          endpoint.path().replaceFirst("^((?:/api)?(?:/v\\d+)?/[^/.]*).*", "$1")));
      duties.add(
          "serves "
              + English.count(endpoints.size(), "endpoint")
              + " under "
              + English.list(roots, EXAMPLES));
    }
    List<String> topics =
        commonest(
            behaviour.entryPoints().stream()
                .filter(
                    entry -> entry.kind() == EntryPoint.Kind.MESSAGE && isOwn.test(entry.handler()))
                .map(EntryPoint::trigger));
    if (!topics.isEmpty()) {
      duties.add("listens to " + English.list(topics, 2));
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
      duties.add(
          (tables.size() == 1 ? "keeps the table " : "keeps the tables ")
              + English.list(tables, EXAMPLES + 1));
    }
    return duties;
  }

  private static List<String> commonest(Stream<String> names) {
    return names
        .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
