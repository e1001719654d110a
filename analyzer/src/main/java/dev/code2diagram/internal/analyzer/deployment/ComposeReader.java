package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the Compose files and combines those of each folder into one project. The base file and its
 * override file say what runs by default. Every other file is an extra, which may add services and
 * settings, but does not change what the default says.
 */
final class ComposeReader {
  /** In the order in which Compose looks for them. */
  private static final List<String> BASE_NAMES =
      List.of("compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml");

  private static final Pattern COMPOSE_NAME =
      Pattern.compile("(?i)(.*[._-])?(docker)?compose([._-].*)?\\.ya?ml");
  private static final Pattern OVERRIDE_NAME =
      Pattern.compile("(docker-)?compose\\.override\\.ya?ml");
  private static final Pattern DEPLOYMENT_PATH =
      Pattern.compile("(?i)(^|[/._-])(docker|compose|deploy(ments?)?|swarm|stack)[/._-]");
  private static final Pattern IMAGE_OR_BUILD = Pattern.compile("(?m)^ ++(image|build|extends):");
  private static final Pattern OTHER_FORMAT = Pattern.compile("(?m)^(apiVersion|kind|jobs):");

  private final DeploymentFiles files;
  private final ComposeLoader loader;
  private final Addresses addresses;
  private final Map<String, Map<String, YamlNode>> servicesByFile = new TreeMap<>();

  private ComposeReader(DeploymentFiles files, Addresses addresses) {
    this.addresses = addresses;
    this.files = files;
    this.loader = new ComposeLoader(files);
  }

  static List<Workload> read(DeploymentFiles files, YamlIndex yaml, Addresses addresses) {
    return new ComposeReader(files, addresses).readAll(yaml);
  }

  private List<Workload> readAll(YamlIndex yaml) {
    for (String file : yaml.all()) {
      files.guarded(
          file,
          () -> {
            if (COMPOSE_NAME.matcher(RepoPaths.name(file)).matches() || hasComposeShape(file)) {
              servicesByFile.put(file, loader.load(file));
            }
          });
    }
    Map<String, List<String>> filesByFolder = new TreeMap<>();
    for (String file : servicesByFile.keySet()) {
      // Docker's automated builds run a service named "sut" as the test of an image.
      if (!loader.isIncluded(file) && !servicesOf(file).containsKey("sut")) {
        filesByFolder.computeIfAbsent(RepoPaths.parent(file), key -> new ArrayList<>()).add(file);
      }
    }
    List<Workload> workloads = new ArrayList<>();
    filesByFolder.forEach(
        (folder, inFolder) ->
            files.guarded(inFolder.get(0), () -> workloads.addAll(readProject(folder, inFolder))));
    return workloads;
  }

  private boolean hasComposeShape(String file) {
    if (!DEPLOYMENT_PATH.matcher(file).find() || RepoPaths.name(file).contains("values")) {
      return false;
    }
    String text = files.peek(file);
    if (!IMAGE_OR_BUILD.matcher(text).find()
        || OTHER_FORMAT.matcher(text).find()
        || (text.contains("{{") && !text.contains("services:"))) {
      return false;
    }
    YamlNode document = files.firstDocument(file);
    var services = ComposeLoader.servicesIn(document).entries().values();
    return document.has("services")
        ? services.stream().anyMatch(ComposeReader::looksLikeService)
        : !services.isEmpty() && services.stream().allMatch(ComposeReader::looksLikeService);
  }

  private static boolean looksLikeService(YamlNode service) {
    return service.get("image").isScalar() || service.has("build") || service.has("extends");
  }

  private List<Workload> readProject(String folder, List<String> inFolder) {
    List<String> defaultFiles = defaultFiles(folder, inFolder);
    Map<String, YamlNode> defaults = new LinkedHashMap<>();
    for (String file : defaultFiles) {
      servicesOf(file)
          .forEach((name, service) -> defaults.merge(name, service, ComposeMerge::merge));
    }
    List<ComposeService> services = new ArrayList<>();
    defaults.forEach((name, service) -> services.add(new ComposeService(name, service, false)));
    for (String file : inFolder) {
      if (defaultFiles.contains(file)) {
        continue;
      }
      servicesOf(file)
          .forEach(
              (name, service) -> {
                if (!loader.isTemplate(file, name)) {
                  addExtra(services, new ComposeService(name, service, !defaults.isEmpty()));
                }
              });
    }
    services.removeIf(service -> !service.canRun());
    services.forEach(this::addTraefikRoute);
    return new ComposeWorkloads(files, services, loader.variablesOf(folder)).all();
  }

  /** Traefik has no file of routes, and reads them from the labels of the other containers. */
  private void addTraefikRoute(ComposeService service) {
    YamlNode labels = service.definition().get("labels");
    if (Stream.concat(labels.texts().stream(), labels.entries().keySet().stream())
        .anyMatch(label -> label.startsWith("traefik.http.routers."))) {
      addresses.addRoute("Traefik", "", "http://" + service.name(), labels.file(), labels.line());
    }
  }

  private Map<String, YamlNode> servicesOf(String file) {
    return servicesByFile.getOrDefault(file, Map.of());
  }

  private static List<String> defaultFiles(String folder, List<String> inFolder) {
    List<String> found = new ArrayList<>();
    for (String name : BASE_NAMES) {
      if (found.isEmpty() && inFolder.contains(RepoPaths.join(folder, name))) {
        found.add(RepoPaths.join(folder, name));
      }
    }
    for (String file : inFolder) {
      if (found.size() == 1 && OVERRIDE_NAME.matcher(RepoPaths.name(file)).matches()) {
        found.add(file);
      }
    }
    return found;
  }

  /** Adds to the service of that name, unless the extra file runs another program under it. */
  private static void addExtra(List<ComposeService> services, ComposeService extra) {
    for (int index = 0; index < services.size(); index++) {
      ComposeService known = services.get(index);
      if (known.name().equals(extra.name()) && !known.isAlternativeTo(extra)) {
        services.set(index, known.completedBy(extra));
        return;
      }
    }
    services.add(extra);
  }
}
