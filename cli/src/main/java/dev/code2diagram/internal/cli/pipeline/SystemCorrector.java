package dev.code2diagram.internal.cli.pipeline;

import dev.code2diagram.internal.cli.config.LinkCorrection;
import dev.code2diagram.internal.cli.config.ServiceCorrection;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.SpellingSuggestions;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Applies the {@code services} and {@code links} of the configuration to the running system that
 * was found. An entry that matches nothing gets a warning, since services come and go.
 */
final class SystemCorrector {
  private static final int MOST_SUGGESTIONS = 3;

  private final Codebase codebase;
  private final Predicate<String> isFolder;
  private final SortedMap<String, Service> services = new TreeMap<>();
  private final List<ServiceLink> links;
  private final Set<String> hidden = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private SystemCorrector(Codebase codebase, Predicate<String> isFolder) {
    this.codebase = codebase;
    this.isFolder = isFolder;
    codebase.behaviour().services().forEach(service -> services.put(service.id(), service));
    links = new ArrayList<>(codebase.behaviour().links());
  }

  /**
   * Returns the corrected codebase, with the warnings among its diagnostics.
   *
   * @param isFolder tells whether the repository has a folder at a path
   */
  static Codebase apply(
      Codebase codebase,
      List<ServiceCorrection> services,
      List<LinkCorrection> links,
      Predicate<String> isFolder) {
    if (services.isEmpty() && links.isEmpty()) {
      return codebase;
    }
    var corrector = new SystemCorrector(codebase, isFolder);
    services.forEach(corrector::correctService);
    links.forEach(corrector::correctLink);
    return codebase.withBehaviour(corrector.behaviour(), corrector.warnings);
  }

  private void correctService(ServiceCorrection entry) {
    // A service that the file adds may be found in the code one day, and must not appear twice.
    Service service =
        entry.id().isEmpty()
            ? matching(entry.name()).stream().findFirst().orElseGet(() -> newService(entry))
            : find(entry.id(), entry.at()).orElse(null);
    if (service == null) {
      return;
    }
    services.put(service.id(), changed(service, entry));
    if (entry.hide()) {
      hidden.add(service.id());
    }
  }

  private Service newService(ServiceCorrection entry) {
    String slug = Words.slug(entry.name());
    return new Service(
        Words.unique(slug.isEmpty() ? "service" : slug, new HashSet<>(services.keySet())),
        entry.name(),
        Objects.requireNonNull(entry.kind()),
        List.of(),
        entry.at().file(),
        entry.at().line(),
        "",
        List.of(),
        "",
        false,
        false,
        "",
        "");
  }

  private Service changed(Service found, ServiceCorrection entry) {
    String path = entry.path();
    if (!path.isEmpty() && !path.equals(".") && !isFolder.test(path)) {
      warn(entry.at(), "there is no folder '" + path + "'");
      path = "";
    }
    return new Service(
        found.id(),
        orElse(entry.name(), found.name()),
        Objects.requireNonNullElse(entry.kind(), found.kind()),
        found.names(),
        found.file(),
        found.line(),
        orElse(path, found.path()),
        path.isEmpty() || path.equals(found.path()) ? found.modules() : modulesBuiltFrom(path),
        orElse(entry.technology(), found.technology()),
        found.optional(),
        found.embedded(),
        orElse(entry.description(), found.description()),
        found.container());
  }

  /** Returns the modules of a folder, followed by all that they depend on. */
  private List<String> modulesBuiltFrom(String folder) {
    Map<String, List<String>> dependencies = new HashMap<>();
    List<String> modules = new ArrayList<>();
    for (BuildModule module : codebase.modules()) {
      dependencies.put(module.id(), module.dependsOn());
      if (module.path().equals(folder)) {
        modules.add(module.id());
      }
    }
    for (int at = 0; at < modules.size(); at++) {
      for (String used : dependencies.getOrDefault(modules.get(at), List.of())) {
        if (!modules.contains(used)) {
          modules.add(used);
        }
      }
    }
    return List.copyOf(modules);
  }

  private void correctLink(LinkCorrection entry) {
    Service from = find(entry.from(), entry.at()).orElse(null);
    Service to = find(entry.to(), entry.at()).orElse(null);
    if (from == null || to == null) {
      return;
    }
    Predicate<ServiceLink> isMeant =
        link ->
            link.from().equals(from.id())
                && link.to().equals(to.id())
                && (entry.kind() == null || link.kind() == entry.kind());
    if (entry.hide()) {
      if (!links.removeIf(isMeant)) {
        String kind = entry.kind() == null ? "" : English.word(entry.kind()) + " ";
        warn(
            entry.at(),
            "there is no " + kind + "link from '" + from.id() + "' to '" + to.id() + "'");
      }
    } else if (from.equals(to)) {
      warn(entry.at(), "a link from '" + from.id() + "' to itself is not drawn");
    } else if (links.stream().anyMatch(isMeant)) {
      links.replaceAll(link -> isMeant.test(link) ? confirmed(link, entry.label()) : link);
    } else {
      ServiceLink.Kind kind = Objects.requireNonNullElse(entry.kind(), usualLinkTo(to));
      Evidence at = entry.at();
      links.add(
          new ServiceLink(from.id(), to.id(), kind, entry.label(), at.file(), at.line(), false));
    }
  }

  /** A link that the user lists is certain, even if the code only made it likely. */
  private static ServiceLink confirmed(ServiceLink link, String label) {
    return new ServiceLink(
        link.from(),
        link.to(),
        link.kind(),
        orElse(label, link.label()),
        link.file(),
        link.line(),
        false);
  }

  private static ServiceLink.Kind usualLinkTo(Service target) {
    return switch (target.kind()) {
      case DATABASE, CACHE, STORAGE -> ServiceLink.Kind.STORE;
      case BROKER -> ServiceLink.Kind.PUBLISH;
      case CONFIG -> ServiceLink.Kind.CONFIG;
      case DISCOVERY -> ServiceLink.Kind.REGISTER;
      case AUTH -> ServiceLink.Kind.AUTH;
      case MONITORING -> ServiceLink.Kind.TELEMETRY;
      case CLIENT, FRONTEND, APPLICATION, GATEWAY, MAIL, EXTERNAL -> ServiceLink.Kind.CALL;
    };
  }

  /** Returns the one service with this id or name, and warns if there is none or several. */
  private Optional<Service> find(String idOrName, Evidence at) {
    List<Service> matches = matching(idOrName);
    if (matches.isEmpty()) {
      warn(at, "there is no service '" + idOrName + "'" + suggestion(idOrName));
    } else if (matches.size() > 1) {
      List<String> ids = matches.stream().map(Service::id).toList();
      warn(at, "several services are named '" + idOrName + "'; write " + English.listWithOr(ids));
    }
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  private List<Service> matching(String idOrName) {
    Service byId = services.get(idOrName);
    return byId != null
        ? List.of(byId)
        : services.values().stream()
            .filter(service -> service.name().equalsIgnoreCase(idOrName))
            .toList();
  }

  private String suggestion(String written) {
    String hint = SpellingSuggestions.hint(written, services.keySet());
    if (!hint.isEmpty() || services.isEmpty()) {
      return hint;
    }
    List<String> nearest =
        SpellingSuggestions.nearest(written, services.keySet(), id -> id, MOST_SUGGESTIONS);
    return "; the nearest " + (nearest.size() == 1 ? "id is " : "ids are ") + English.list(nearest);
  }

  private Behaviour behaviour() {
    List<Service> shown =
        services.values().stream().filter(service -> !hidden.contains(service.id())).toList();
    List<ServiceLink> shownLinks =
        links.stream()
            .filter(link -> !hidden.contains(link.from()) && !hidden.contains(link.to()))
            .distinct()
            .sorted(Comparator.comparing(ServiceLink::from).thenComparing(ServiceLink::to))
            .toList();
    return OutsideSystemCorrector.follow(codebase.behaviour(), shown).withSystem(shown, shownLinks);
  }

  private void warn(Evidence at, String message) {
    warnings.add(Diagnostic.warning(at.file(), at.line(), message));
  }

  private static String orElse(String given, String found) {
    return given.isEmpty() ? found : given;
  }
}
