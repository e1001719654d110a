package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.BuiltInIcons;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes the box of each service: its shape, its colour, its subtitle and the page that it opens.
 */
final class ServiceBoxes {
  static final String NODE_PREFIX = "service:";
  private static final int LONGEST_NAME = 48;

  private final CodebaseIndex index;
  private final Set<String> serviceNames = new HashSet<>();
  private final Map<String, Domain> domainById = new HashMap<>();
  private final Map<String, Long> endpointsById = new HashMap<>();

  ServiceBoxes(CodebaseIndex index) {
    this.index = index;
    index.codebase().behaviour().services().forEach(service -> serviceNames.add(service.name()));
    List<Service> own =
        index.codebase().behaviour().services().stream().filter(Service::isOwn).toList();
    for (Service service : own) {
      List<CodeType> inFolder =
          index.types().stream().filter(type -> isInFolder(type.file(), service)).toList();
      List<CodeType> inOwnModule =
          inFolder.stream().filter(type -> service.modules().indexOf(type.module()) == 0).toList();
      index
          .mainDomain(inOwnModule.isEmpty() ? inFolder : inOwnModule)
          .ifPresent(domain -> domainById.put(service.id(), domain));
      // Of two programs that are built from the same code, we cannot tell which serves the routes.
      boolean hasTwin =
          own.stream().anyMatch(other -> !other.equals(service) && haveSameCode(service, other));
      endpointsById.put(service.id(), hasTwin ? 0 : countEndpoints(service));
    }
  }

  static String nodeId(Service service) {
    return NODE_PREFIX + service.id();
  }

  /** Returns a service's name, shortened if it is too long for a box. */
  static String name(Service service) {
    return FactPhrases.shortened(
        service.name().isBlank() ? service.id() : service.name(), LONGEST_NAME);
  }

  static List<String> names(List<Service> services) {
    return services.stream().map(ServiceBoxes::name).toList();
  }

  /** Returns the domain that holds most of a service's own code. */
  Optional<Domain> domainOf(Service service) {
    return Optional.ofNullable(domainById.get(service.id()));
  }

  long endpointsOf(Service service) {
    return endpointsById.getOrDefault(service.id(), 0L);
  }

  /** Returns the box of a service that stands by itself. */
  Box box(Service service) {
    String subtitle =
        FactPhrases.caption(
            technology(service),
            (service.embedded() ? "embedded " + role(service) : role(service)).strip(),
            service.optional() ? "optional" : "");
    return withIcon(box(service, shape(service.kind()), subtitle), service.kind());
  }

  /** Returns the compact box of a service in a zone, whose heading already says what it is. */
  Box card(Service service) {
    Box.Style shape = shape(service.kind());
    return box(
        service,
        shape == Box.Style.TINTED && !service.isOwn() ? Box.Style.CARD : shape,
        FactPhrases.caption(technology(service), service.embedded() ? "embedded" : ""));
  }

  /** Returns the box of a service in the band, which says how many use it since no arrow does. */
  Box bandCard(Service service, int users) {
    String subtitle =
        FactPhrases.caption(technology(service), role(service))
            + (users == 0 ? "" : "\nfor " + English.count(users, "service"));
    return box(service, card(service).style(), subtitle);
  }

  static Box.Style shape(Service.Kind kind) {
    return switch (kind) {
      case DATABASE, CACHE, STORAGE -> Box.Style.STORE;
      case BROKER -> Box.Style.TERMINAL;
      case EXTERNAL, MAIL -> Box.Style.CARD;
      case CLIENT, FRONTEND, APPLICATION, GATEWAY, CONFIG, DISCOVERY, AUTH, MONITORING ->
          Box.Style.TINTED;
    };
  }

  static Box withIcon(Box box, Service.Kind kind) {
    return switch (kind) {
      case BROKER -> box.withIcon("queue");
      case EXTERNAL -> box.withIcon(BuiltInIcons.CLOUD);
      case MAIL -> box.withIcon("mail");
      default -> box;
    };
  }

  private Box box(Service service, Box.Style style, String subtitle) {
    return Box.of(
        nodeId(service),
        style,
        title(service),
        subtitle,
        domainOf(service).map(Domain::accent).orElse(null),
        service.isOwn() ? OutputPaths.page(service) : "");
  }

  private String role(Service service) {
    if (service.kind() == Service.Kind.APPLICATION) {
      return endpointsOf(service) == 0 ? "" : English.count(endpointsOf(service), "endpoint");
    }
    // A cylinder that names its product needs no word to say that it is a database.
    boolean isObvious = service.kind() == Service.Kind.DATABASE && !technology(service).isEmpty();
    String noun = service.kind().noun();
    boolean isInName = Words.key(title(service) + service.technology()).contains(Words.key(noun));
    return isObvious || isInName ? "" : noun;
  }

  /**
   * A store that is named after its user needs only its product, since the arrow names the user.
   */
  private String title(Service service) {
    String suffix = " " + service.technology();
    boolean isNamedAfterUser =
        !service.technology().isEmpty()
            && service.name().endsWith(suffix)
            && serviceNames.contains(
                service.name().substring(0, service.name().length() - suffix.length()));
    return isNamedAfterUser && shape(service.kind()) == Box.Style.STORE
        ? FactPhrases.shortened(service.technology(), LONGEST_NAME)
        : name(service);
  }

  private String technology(Service service) {
    return service.technology().equalsIgnoreCase(title(service))
        ? ""
        : FactPhrases.shortened(service.technology(), LONGEST_NAME);
  }

  /** Counts the endpoints in a service's own code and in the libraries that it contains. */
  private long countEndpoints(Service service) {
    long count = 0;
    for (Endpoint endpoint : index.codebase().behaviour().endpoints()) {
      String module =
          index.declared(Ids.owner(endpoint.handler())).map(CodeType::module).orElse("");
      int position = service.modules().indexOf(module);
      boolean isOwnCode =
          (position == 0 || service.modules().isEmpty()) && isInFolder(endpoint.file(), service);
      count += isOwnCode || position > 0 ? 1 : 0;
    }
    return count;
  }

  private static boolean haveSameCode(Service first, Service second) {
    return first.path().equals(second.path()) && first.modules().equals(second.modules());
  }

  private static boolean isInFolder(String file, Service service) {
    return service.path().equals(".") || file.startsWith(service.path() + "/");
  }
}
