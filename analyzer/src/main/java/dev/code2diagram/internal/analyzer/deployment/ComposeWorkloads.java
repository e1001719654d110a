package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Source;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the merged services of one Compose project into workloads. */
final class ComposeWorkloads {
  private static final Pattern NAME_OF_TASK =
      Pattern.compile(
          "(?i)(init|migrate|seed|setup)[_-].*|(.*[_-])?(init|migrate|migrations?|seed|seeder|setup)");

  private final DeploymentFiles files;
  private final List<ComposeService> services;
  private final Map<String, String> variables;

  ComposeWorkloads(
      DeploymentFiles files, List<ComposeService> services, Map<String, String> variables) {
    this.files = files;
    this.services = services;
    this.variables = variables;
  }

  List<Workload> all() {
    // Where nothing runs without a profile, a profile does not mark a service as an addition.
    boolean hasDefaults = services.stream().anyMatch(found -> !isSwitchedOff(found.definition()));
    List<Workload> workloads = new ArrayList<>();
    for (ComposeService service : services) {
      YamlNode definition = service.definition();
      Optional<String> buildFolder = buildFolder(definition.get("build"));
      workloads.add(
          new Workload(
              service.name(),
              Source.COMPOSE,
              hostNames(service),
              definition.get("image").text(),
              buildFolder.orElse(null),
              buildFolder.flatMap(folder -> dockerfile(definition, folder)).orElse(""),
              environment(definition),
              containerPorts(definition),
              publishedPorts(definition),
              dependencies(definition),
              command(definition),
              mountedPaths(definition),
              service.isExtra() || (hasDefaults && isSwitchedOff(definition)),
              isOneOff(service),
              definition.file(),
              definition.line()));
    }
    return workloads;
  }

  private static boolean isSwitchedOff(YamlNode service) {
    List<String> profiles = service.get("profiles").texts();
    return (!profiles.isEmpty() && !profiles.contains(""))
        || service.get("deploy", "replicas").or(service.get("scale")).text().equals("0");
  }

  private boolean isOneOff(ComposeService service) {
    for (ComposeService other : services) {
      YamlNode condition = other.definition().get("depends_on", service.name(), "condition");
      if (condition.text().equals("service_completed_successfully")) {
        return true;
      }
    }
    YamlNode definition = service.definition();
    return definition.get("deploy", "mode").text().endsWith("-job")
        || (NAME_OF_TASK.matcher(service.name()).matches()
            && containerPorts(definition).isEmpty()
            && !definition.get("restart").text().matches("always|unless-stopped"));
  }

  private List<String> hostNames(ComposeService service) {
    YamlNode definition = service.definition();
    Set<String> names = new LinkedHashSet<>(definition.get("container_name").texts());
    names.addAll(definition.get("hostname").texts());
    for (YamlNode network : definition.get("networks").entries().values()) {
      names.addAll(network.get("aliases").texts());
    }
    for (ComposeService other : services) {
      for (String link : other.definition().get("links").texts()) {
        if (link.startsWith(service.name() + ":")) {
          names.add(link.substring(service.name().length() + 1));
        }
      }
    }
    names.remove(service.name());
    return List.copyOf(names);
  }

  private static Optional<String> buildFolder(YamlNode build) {
    return build.isMapping()
        ? DeploymentFiles.pathOf(build.get("context").or(build.withText(".")))
        : Optional.empty();
  }

  private Optional<String> dockerfile(YamlNode service, String buildFolder) {
    YamlNode written = service.get("build", "dockerfile").or(service.get("dockerfile"));
    return DeploymentFiles.resolve(buildFolder, written.isNull() ? "Dockerfile" : written.text())
        .filter(path -> files.hasFile(path) && !service.get("build").has("dockerfile_inline"));
  }

  /** A later env file wins over an earlier one, and {@code environment} over them all. */
  private List<Variable> environment(YamlNode service) {
    Map<String, Variable> byName = new LinkedHashMap<>();
    for (YamlNode envFile : service.get("env_file").items()) {
      Optional<String> path = DeploymentFiles.pathOf(envFile.get("path").or(envFile));
      if (path.isPresent() && files.hasFile(path.get())) {
        EnvFile.read(files, path.get(), variables).forEach(read -> byName.put(read.name(), read));
      } else if (!envFile.get("required").text().equals("false")) {
        files.note(envFile, "an env_file is not in the repository; its variables are unknown");
      }
    }
    service
        .get("environment")
        .entries()
        .forEach(
            (name, value) -> {
              // A name without a value passes on the variable of the same name.
              String text =
                  value.isNull() ? variables.getOrDefault(name, "${" + name + "}") : value.text();
              byName.put(name, new Variable(name, text, value.file(), value.line()));
            });
    return List.copyOf(byName.values());
  }

  private static List<Integer> containerPorts(YamlNode service) {
    Set<Integer> ports = new LinkedHashSet<>();
    for (YamlNode port : service.get("ports").items()) {
      String written = port.get("target").or(port).text();
      ports.addAll(ContainerSyntax.ports(written.substring(written.lastIndexOf(':') + 1)));
    }
    service.get("expose").texts().forEach(port -> ports.addAll(ContainerSyntax.ports(port)));
    return List.copyOf(ports);
  }

  private static List<Integer> publishedPorts(YamlNode service) {
    Set<Integer> ports = new LinkedHashSet<>();
    for (YamlNode port : service.get("ports").items()) {
      String[] parts = port.text().split(":", -1);
      ports.addAll(
          ContainerSyntax.ports(
              parts.length > 1 ? parts[parts.length - 2] : port.get("published").text()));
    }
    return List.copyOf(ports);
  }

  private static List<String> dependencies(YamlNode service) {
    Set<String> names = new LinkedHashSet<>(service.get("depends_on").entries().keySet());
    service.get("links").texts().forEach(link -> names.add(link.split(":", 2)[0]));
    return List.copyOf(names);
  }

  private static List<String> command(YamlNode service) {
    List<String> words = new ArrayList<>();
    for (YamlNode part : List.of(service.get("entrypoint"), service.get("command"))) {
      words.addAll(part.isScalar() ? ContainerSyntax.words(part.text()) : part.texts());
    }
    return List.copyOf(words);
  }

  private List<String> mountedPaths(YamlNode service) {
    Set<String> paths = new LinkedHashSet<>();
    for (YamlNode volume : service.get("volumes").items()) {
      String source = volume.get("source").or(volume).text().split(":", 2)[0];
      // Any other source is the name of a volume, or a place outside the repository.
      if (source.startsWith(".")
          || source.startsWith("${PWD}")
          || volume.get("type").text().equals("bind")) {
        DeploymentFiles.resolve(RepoPaths.parent(volume.file()), source)
            .filter(path -> files.hasFile(path) || files.hasFolder(path))
            .ifPresent(paths::add);
      }
    }
    return List.copyOf(paths);
  }
}
