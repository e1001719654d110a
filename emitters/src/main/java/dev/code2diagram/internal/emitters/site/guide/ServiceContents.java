package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the endpoints, entry points, tables and settings of a service. What a shared module holds
 * counts for each service that is built from it.
 */
public final class ServiceContents {
  private final CodebaseIndex index;
  private final Behaviour behaviour;
  private final List<Service> own;
  private final Map<String, String> folderByModule = new HashMap<>();
  private final Set<String> folders = new HashSet<>();

  ServiceContents(CodebaseIndex index, List<Service> own) {
    this.index = index;
    this.behaviour = index.codebase().behaviour();
    this.own = own;
    index.codebase().modules().forEach(module -> folderByModule.put(module.id(), module.path()));
    folders.addAll(folderByModule.values());
    own.forEach(service -> folders.add(service.path()));
  }

  public List<Endpoint> endpoints(Service service) {
    return behaviour.endpoints().stream()
        .filter(endpoint -> hasCode(service, endpoint.handler(), endpoint.file()))
        .toList();
  }

  /** Returns what starts the service's code besides requests, without the main method. */
  public List<EntryPoint> entryPoints(Service service) {
    return behaviour.entryPoints().stream()
        .filter(
            entry -> entry.kind() != EntryPoint.Kind.MAIN && entry.kind() != EntryPoint.Kind.API)
        .filter(entry -> hasCode(service, entry.handler(), entry.file()))
        .toList();
  }

  /** Returns the main method in the file by which the service is known, if that file has one. */
  public Optional<EntryPoint> mainMethod(Service service) {
    return behaviour.entryPoints().stream()
        .filter(
            entry -> entry.kind() == EntryPoint.Kind.MAIN && entry.file().equals(service.file()))
        .findFirst();
  }

  public List<Entity> tables(Service service) {
    return behaviour.entities().stream().filter(entity -> hasFile(service, entity.file())).toList();
  }

  /**
   * Returns the settings with only the places that belong to the service. Those that its code reads
   * come first.
   */
  public List<Setting> settings(Service service) {
    List<Setting> settings = new ArrayList<>();
    for (Setting setting : behaviour.settings()) {
      List<Evidence> defined =
          setting.definedAt().stream().filter(at -> configures(at.file(), service)).toList();
      List<Evidence> read =
          setting.readAt().stream().filter(at -> hasCode(service, at.member(), at.file())).toList();
      if (!defined.isEmpty() || !read.isEmpty()) {
        settings.add(new Setting(setting.key(), defined, read));
      }
    }
    settings.sort(Comparator.comparing(setting -> setting.readAt().isEmpty()));
    return settings;
  }

  /** Returns the innermost folder of a module or a service that holds a file. */
  String folderOf(String file) {
    String folder = parent(file);
    while (!folder.equals(".") && !folders.contains(folder)) {
      folder = parent(folder);
    }
    return folder;
  }

  /** A configuration server holds the settings of the others, in files named after them. */
  private boolean configures(String file, Service service) {
    String folder = folderOf(file);
    boolean isServed =
        own.stream()
            .anyMatch(
                server -> server.kind() == Service.Kind.CONFIG && server.path().equals(folder));
    if (isServed) {
      Optional<Service> addressee =
          own.stream()
              .filter(other -> lengthOfNameIn(file, other) > 0)
              .max(Comparator.comparingInt(other -> lengthOfNameIn(file, other)));
      if (addressee.isPresent()) {
        return addressee.get().equals(service);
      }
    }
    return hasFile(service, file);
  }

  /**
   * Returns the length of the service's name with which a file is named, as in {@code orders.yml}
   * or {@code orders-dev.yml}, or 0 if it is named otherwise.
   */
  private static int lengthOfNameIn(String file, Service service) {
    String fileName = file.substring(file.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return Stream.concat(Stream.of(service.id()), service.names().stream())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .filter(name -> fileName.startsWith(name + ".") || fileName.startsWith(name + "-"))
        .mapToInt(String::length)
        .max()
        .orElse(0);
  }

  /** A route may be declared in a shared interface, so the type that handles it decides. */
  private boolean hasCode(Service service, String member, String file) {
    return index
        .declared(Ids.owner(member))
        .map(type -> service.modules().contains(type.module()) && hasFile(service, type.file()))
        .orElseGet(() -> hasFile(service, file));
  }

  private boolean hasFile(Service service, String file) {
    String folder = folderOf(file);
    return folder.equals(service.path())
        || service.modules().stream().map(folderByModule::get).anyMatch(folder::equals);
  }

  private static String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash < 0 ? "." : path.substring(0, slash);
  }
}
