package dev.code2diagram.internal.clusterer.naming;

import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.grouping.Role;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.TypeImportance;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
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
import org.jspecify.annotations.Nullable;

/**
 * Writes a one-sentence description of a domain from facts about its code, for use when the authors
 * wrote none.
 */
public final class GeneratedDescription {
  private static final int MAX_EXAMPLES = 3;
  private static final int LONGEST_TELLING_NAME = 28;
  private static final int LONGEST_SUMMARY = 100;
  private static final int FEWEST_WORDS_OF_A_SUMMARY = 5;

  /**
   * A domain is described by its routes, topics and tables if this fraction of its files deal with
   * them.
   */
  private static final double MIN_SHARE_OF_DUTY_FILES = 0.04;

  /** The higher fraction that applies when only one file deals with routes, topics or tables. */
  private static final double MIN_SHARE_OF_SINGLE_DUTY_FILE = 2.5 * MIN_SHARE_OF_DUTY_FILES;

  private static final Pattern ROUTE_ROOT = Pattern.compile("^((?:/api)?(?:/v\\d+)?/[^/.]*).*");

  /** Every server may have these routes, so they say nothing of what it is for. */
  private static final Pattern OPERATIONS_ROUTE =
      Pattern.compile(
          ".*/[_-]?(health(z|check)?|live(z|ness)?|read(y|yz|iness)|metrics|debug|favicon|robots)");

  private final Behaviour behaviour;
  private final TypeImportance importance;

  public GeneratedDescription(Codebase codebase) {
    behaviour = codebase.behaviour();
    importance =
        new TypeImportance(codebase.usesAmong(type -> type.role() == SourceRole.PRODUCTION));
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
    Set<String> ofServices =
        behaviour.services().stream()
            .flatMap(service -> service.modules().stream().limit(1))
            .collect(Collectors.toSet());
    long inServices =
        candidate.nodes().stream()
            .filter(node -> ofServices.contains(node.type().module()))
            .count();
    return names.size() > 1 && modules.size() > 1 && 2 * inServices >= candidate.nodes().size()
        ? Optional.of("Holds the services " + examples(names) + ".")
        : Optional.empty();
  }

  /**
   * Describes a domain by what it serves and stores, or else by its namesake, its role or its
   * central types.
   */
  public String of(List<TypeNode> nodes, String domainName, Role role) {
    List<CodeType> types = byImportance(nodes);
    return duties(types)
        .or(() -> summaryOfNamesake(types, domainName))
        .or(
            () ->
                Optional.of(role.purpose)
                    .filter(purpose -> !purpose.isEmpty() && role.title.startsWith(domainName)))
        .orElseGet(() -> centralTypes(types, domainName));
  }

  /** Describes shared code by examples, since a stray route or table says little of it. */
  public String ofSharedCode(List<TypeNode> nodes, String domainName) {
    return centralTypes(byImportance(nodes), domainName)
        .replaceFirst("^Built around(?=.* and )", "Shared code, such as");
  }

  private List<CodeType> byImportance(List<TypeNode> nodes) {
    return nodes.stream()
        .sorted(
            Comparator.comparing(TypeNode::isWiring)
                .thenComparing(TypeNode::type, importance.order()))
        .map(TypeNode::type)
        .toList();
  }

  /** The comment on the class {@code Parser} says what the domain "Parser" is for. */
  private static Optional<String> summaryOfNamesake(List<CodeType> types, String domainName) {
    String key = CommonWords.singularKey(domainName);
    return types.stream()
        .limit(MAX_EXAMPLES)
        .filter(type -> Words.key(type.name()).equals(key))
        .map(CodeType::summary)
        .filter(
            text ->
                text.length() <= LONGEST_SUMMARY
                    && text.split(" ", -1).length >= FEWEST_WORDS_OF_A_SUMMARY)
        .findFirst()
        .map(English::sentence);
  }

  private static String centralTypes(List<CodeType> types, String domainName) {
    List<CodeType> telling =
        types.stream()
            .filter(
                type ->
                    (TypeImportance.isTelling(type)
                            || TypeImportance.isFileNamedAs(type, domainName))
                        && type.name().length() <= LONGEST_TELLING_NAME
                        && !type.generated())
            .toList();
    List<String> folders =
        byFrequency(types.stream().map(type -> type.packageName().replaceFirst(".*\\.", "")));
    if (telling.size() < MAX_EXAMPLES && folders.size() > MAX_EXAMPLES) {
      return "Holds the folders " + examples(folders) + ".";
    }
    Set<String> files = new HashSet<>();
    List<String> names =
        (telling.isEmpty() ? types : telling)
            .stream()
                .filter(type -> files.add(type.file()))
                .map(
                    type ->
                        type.kind() == TypeKind.FILE
                            ? type.name().replaceFirst("Kt$", "")
                            : type.name())
                .distinct()
                .limit(MAX_EXAMPLES)
                .toList();
    return "Built around " + English.list(names) + ".";
  }

  private Optional<String> duties(List<CodeType> types) {
    Map<String, CodeType> byId =
        types.stream().collect(Collectors.toMap(CodeType::id, type -> type));
    Set<String> dutyFiles = new HashSet<>();
    Predicate<String> isOwn =
        id ->
            Optional.ofNullable(byId.get(Ids.owner(id)))
                .map(type -> dutyFiles.add(type.file()))
                .isPresent();
    List<String> duties = new ArrayList<>();
    addDuty(
        duties,
        "serves",
        byFrequency(
            behaviour.endpoints().stream()
                .filter(endpoint -> isOwn.test(endpoint.handler()))
                .map(endpoint -> ROUTE_ROOT.matcher(endpoint.path()).replaceFirst("$1"))
                .filter(
                    root ->
                        root.matches("/[^{:*]+") && !OPERATIONS_ROUTE.matcher(root).matches())));
    addDuty(
        duties,
        "listens to",
        byFrequency(
            behaviour.entryPoints().stream()
                .filter(
                    entry -> entry.kind() == EntryPoint.Kind.MESSAGE && isOwn.test(entry.handler()))
                .map(EntryPoint::trigger)));
    addDuty(
        duties,
        "stores",
        behaviour.entities().stream()
            .filter(
                entity ->
                    Stream.concat(Stream.ofNullable(entity.type()), entity.repositories().stream())
                        .limit(1)
                        .anyMatch(isOwn))
            .sorted(Comparator.comparingDouble(entity -> -weight(entity, byId.get(entity.type()))))
            .map(
                entity ->
                    entity.type() == null
                        ? entity.table()
                        : Ids.shortName(entity.type())
                            .replaceFirst("(?<=.)((Jpa)?Entity|Model)$", ""))
            .distinct()
            .toList());
    // One admin page does not describe a large library.
    long files = types.stream().map(CodeType::file).distinct().count();
    boolean areMany =
        dutyFiles.size()
            >= files
                * (dutyFiles.size() > 1 ? MIN_SHARE_OF_DUTY_FILES : MIN_SHARE_OF_SINGLE_DUTY_FILE);
    return duties.isEmpty() || !areMany
        ? Optional.empty()
        : Optional.of(English.sentence(String.join("; ", duties)));
  }

  private double weight(Entity entity, @Nullable CodeType type) {
    return type == null ? entity.repositories().size() : importance.of(type);
  }

  private static void addDuty(List<String> duties, String verb, List<String> objects) {
    if (!objects.isEmpty()) {
      duties.add(verb + " " + examples(objects));
    }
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
