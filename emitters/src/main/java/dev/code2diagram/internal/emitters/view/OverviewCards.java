package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.NodeStyle;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.TypeImportance;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the cards inside the overview's zones. No two cards of one overview have the same title.
 */
final class OverviewCards {
  private static final int LONGEST_PAIR = 22;
  private static final int LONGEST_SUBTITLE = 28;
  private static final double NAMESAKE_FACTOR = 1.5;

  /** A type speaks for a topic only if it has this fraction of the rank of the topic's first. */
  private static final double LEAST_RANK_OF_A_SUBTITLE = 0.7;

  private static final Pattern SAYS_NOTHING =
      Pattern.compile(".*(class|interface|enum)|file|struct|type|record|object|trait|annotation");

  private final CodebaseIndex index;
  private final DomainTopics topics;
  private final Guests guests;
  private final Set<String> taken = new HashSet<>();

  /** Creates the maker for an overview whose other boxes have these titles. */
  OverviewCards(CodebaseIndex index, List<String> otherTitles) {
    this.index = index;
    this.guests = index.guests();
    this.topics = new DomainTopics(index);
    otherTitles.forEach(title -> taken.add(key(title)));
    guests.all().forEach(guest -> taken.add(key(guest.name())));
  }

  /**
   * Returns a domain's cards: its services if it has several, or else its topics and its front end.
   */
  List<Box> of(Domain domain, int most) {
    List<Box> services = services(domain);
    if (!services.isEmpty()) {
      return folded(domain.id(), domain, services, most);
    }
    List<CodeType> own = new ArrayList<>(index.typesOf(domain));
    List<Box> last = new ArrayList<>();
    for (Service service : index.codebase().behaviour().services()) {
      List<CodeType> pages =
          own.stream().filter(type -> service.modules().contains(type.module())).toList();
      if (service.kind() == Service.Kind.FRONTEND
          && !pages.isEmpty()
          && pages.size() < own.size()
          && last.isEmpty()
          && taken.add(key(service.name()))) {
        last.add(
            card(
                domain,
                service.name(),
                FactPhrases.caption("front end", service.technology()),
                pages));
        own.removeIf(type -> service.modules().contains(type.module()));
      }
    }
    if (own.stream().anyMatch(guests::isAtHome)) {
      own.removeIf(Predicate.not(guests::isAtHome));
    }
    return Stream.concat(
            topicCards(domain, own, Math.max(1, most - last.size())).stream(), last.stream())
        .limit(most)
        .toList();
  }

  /**
   * Returns a card for each guest of several files, in the colour of the domain whose pages
   * describe it.
   */
  List<Box> ofGuests(int most, Set<Guests.Guest> shownElsewhere) {
    List<Box> cards =
        guests.all().stream()
            .filter(guest -> !shownElsewhere.contains(guest))
            .filter(
                guest -> CodeSize.count(guest.types()) > 1 && services(guest.domain()).isEmpty())
            .map(guest -> card(guest.domain(), guest.name(), "", guest.types()))
            .toList();
    return folded("guests:", null, cards, most);
  }

  /**
   * Puts the cards for which there is no room into one, so that the list does not seem complete.
   */
  private static List<Box> folded(String zone, @Nullable Domain domain, List<Box> cards, int most) {
    if (cards.size() <= most) {
      return cards;
    }
    List<String> names = cards.stream().skip(most - 1L).map(Box::title).toList();
    int shown = names.get(0).length() + names.get(1).length() <= LONGEST_PAIR ? 2 : 1;
    Box rest =
        new Box(
            zone + "/more",
            Box.Style.FOLDED,
            String.join(", ", names.subList(0, shown)),
            names.size() > shown ? "and " + (names.size() - shown) + " more" : "",
            "",
            List.of(),
            domain == null ? null : domain.accent(),
            domain == null ? "" : OutputPaths.page(domain),
            false,
            NodeStyle.withTooltip(English.list(names)));
    return Stream.concat(cards.stream().limit(most - 1L), Stream.of(rest)).toList();
  }

  private List<Box> topicCards(Domain domain, List<CodeType> types, int most) {
    List<Box> cards = new ArrayList<>();
    List<DomainTopics.Topic> all = topics.of(domain, types);
    // Modules are a list of equals, such as the supported databases, and all of them count.
    boolean isListOfModules =
        most > 2
            && all.size() > most
            && all.stream().limit(most + 1L).allMatch(DomainTopics.Topic::isModule);
    for (DomainTopics.Topic topic : all) {
      if (cards.size() >= most && !(isListOfModules && topic.isModule())) {
        continue;
      }
      CodeType leader =
          topic.types().stream()
              .filter(TypeImportance::isTelling)
              .findFirst()
              .orElse(topic.types().get(0));
      boolean isFile = leader.kind() == TypeKind.FILE;
      String name = nameOf(leader);
      boolean namesADomain =
          index.codebase().domains().stream()
              .anyMatch(other -> key(other.name()).equals(key(topic.title())));
      if (!topic.isOneType() && !namesADomain && taken.add(key(topic.title()))) {
        cards.add(card(domain, topic.title(), subtitle(topic), topic.types()));
      } else if ((TypeImportance.isTelling(leader)
              || (isFile && index.endpoints(List.of(leader)) > 0)
              || TypeImportance.isFileNamedAs(leader, domain.name()))
          && taken.add(key(name))) {
        // Where another domain has the same topic, the leading type shows this domain's side of it.
        cards.add(card(domain, name, about(leader), List.of(leader)));
      }
    }
    if (cards.isEmpty()) {
      types.stream()
          .filter(type -> taken.add(key(type.name())))
          .findFirst()
          .ifPresent(type -> cards.add(card(domain, nameOf(type), about(type), List.of(type))));
    }
    return folded(domain.id(), domain, cards, most);
  }

  /** Returns a card for each service of a domain that has several, the largest first. */
  private List<Box> services(Domain domain) {
    Map<String, List<CodeType>> byModule =
        index.typesOf(domain).stream().collect(Collectors.groupingBy(CodeType::module));
    Map<Service, List<CodeType>> services = new LinkedHashMap<>();
    Set<String> modules = new HashSet<>();
    for (Service service :
        index.codebase().behaviour().services().stream()
            .sorted(Comparator.comparing(Service::id))
            .toList()) {
      String module = service.modules().isEmpty() ? "" : service.modules().get(0);
      boolean isServer =
          service.kind() != Service.Kind.FRONTEND && service.kind() != Service.Kind.CLIENT;
      if (isServer && byModule.containsKey(module) && modules.add(module)) {
        services.put(service, byModule.get(module));
      }
    }
    // Beside a larger library, the services are not what the domain is.
    int inServices = services.values().stream().mapToInt(List::size).sum();
    return services.size() < 2 || 2 * inServices < index.typesOf(domain).size()
        ? List.of()
        : services.entrySet().stream()
            .sorted(
                Comparator.comparingInt(
                        (Map.Entry<Service, List<CodeType>> entry) -> -entry.getValue().size())
                    .thenComparing(entry -> entry.getKey().id()))
            .map(
                entry ->
                    card(
                        domain,
                        entry.getKey().name(),
                        entry.getKey().technology(),
                        entry.getValue()))
            .toList();
  }

  private Box card(Domain domain, String title, String subtitle, List<CodeType> types) {
    CodeType leader = types.get(0);
    String link =
        types.size() == 1
            ? index.linkTo(leader)
            : index.typePages().linkToPackage(leader.packageName());
    long endpoints = index.endpoints(types);
    String counts =
        FactPhrases.caption(
            FactPhrases.size(types), endpoints == 0 ? "" : English.count(endpoints, "endpoint"));
    return new Box(
        domain.id() + "/" + leader.id(),
        Box.Style.CARD,
        title,
        subtitle,
        "",
        List.of(),
        domain.accent(),
        link,
        false,
        NodeStyle.withTooltip(counts));
  }

  /** Returns the name of a topic's leading type, if that says more than the title. */
  private String subtitle(DomainTopics.Topic topic) {
    double best = index.rank(topic.types().get(0));
    ToDoubleFunction<CodeType> fit =
        type ->
            index.rank(type)
                * (key(type.name()).contains(key(topic.title())) ? NAMESAKE_FACTOR : 1);
    return topic.types().stream()
        .filter(
            type ->
                TypeImportance.isTelling(type)
                    && fit.applyAsDouble(type) >= LEAST_RANK_OF_A_SUBTITLE * best)
        .max(Comparator.comparingDouble(fit))
        .map(CodeType::name)
        .filter(name -> name.length() <= LONGEST_SUBTITLE && !key(name).equals(key(topic.title())))
        .orElse("");
  }

  private static String nameOf(CodeType type) {
    return type.kind() == TypeKind.FILE ? type.name().replaceFirst("(?<=.)Kt$", "") : type.name();
  }

  private static String about(CodeType type) {
    String summary = type.summary().replaceFirst("\\.$", "");
    boolean isUseful =
        summary.length() <= LONGEST_SUBTITLE
            && summary.matches("\\p{Lu}\\S*+( \\S++){2,}")
            && !Words.key(summary).contains(Words.key(type.name()));
    String role = FactPhrases.role(type);
    return isUseful
        ? summary
        : SAYS_NOTHING.matcher(role).matches()
                || Words.key(type.name()).contains(Words.key(role.replaceFirst(".* ", "")))
            ? ""
            : role;
  }

  private static String key(String title) {
    return CommonWords.singular(Words.key(title).replaceFirst("(?<=.)(impl|\\d+)$", ""))
        .replaceFirst("e$", "");
  }
}
