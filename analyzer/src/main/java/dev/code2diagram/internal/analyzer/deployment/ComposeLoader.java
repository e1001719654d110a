package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Loads the services of a Compose file, with variables filled in and with {@code extends} and
 * {@code include} followed.
 */
final class ComposeLoader {
  private static final int MAX_CHAIN = 30;

  private final DeploymentFiles files;
  private final Map<String, Map<String, String>> variablesByFolder = new HashMap<>();
  private final Set<String> includedFiles = new HashSet<>();
  private final Set<ServiceInFile> extendedFromOtherFiles = new HashSet<>();

  ComposeLoader(DeploymentFiles files) {
    this.files = files;
  }

  /** Returns the services by name, each in the long form. */
  Map<String, YamlNode> load(String file) {
    return load(file, variablesOf(RepoPaths.parent(file)), new HashSet<>());
  }

  /** Tells whether one of the files loaded so far includes this one. */
  boolean isIncluded(String file) {
    return includedFiles.contains(file);
  }

  /** Tells whether another of the files loaded so far extends this service. */
  boolean isTemplate(String file, String service) {
    return extendedFromOtherFiles.contains(new ServiceInFile(file, service));
  }

  /** Returns the variables of the {@code .env} file in a folder. */
  Map<String, String> variablesOf(String folder) {
    return variablesByFolder.computeIfAbsent(
        folder, key -> variablesIn(RepoPaths.join(folder, ".env")));
  }

  /** Returns the mapping of services, which in the first format of Compose is the whole file. */
  static YamlNode servicesIn(YamlNode document) {
    return document.has("services") || document.has("include") || document.has("version")
        ? document.get("services")
        : document;
  }

  private Map<String, String> variablesIn(String file) {
    Map<String, String> values = new HashMap<>();
    EnvFile.read(files, file, Map.of()).forEach(found -> values.put(found.name(), found.value()));
    return values;
  }

  private Map<String, YamlNode> load(String file, Map<String, String> variables, Set<String> seen) {
    Map<String, YamlNode> services = new LinkedHashMap<>();
    if (!seen.add(file)) {
      return services;
    }
    YamlNode document = files.firstDocument(file);
    for (YamlNode include : interpolate(document.get("include"), variables).items()) {
      for (YamlNode path : include.get("path").or(include).oneOrMany()) {
        Optional<String> included = fileNamedBy(path, "includes");
        if (included.isPresent() && !seen.contains(included.get())) {
          includedFiles.add(included.get());
          load(included.get(), variablesOfIncluded(include, included.get(), variables), seen)
              .forEach((name, service) -> services.merge(name, service, ComposeMerge::merge));
        }
      }
    }
    servicesIn(document)
        .entries()
        .forEach(
            (name, service) -> {
              if (service.isMapping() && !name.startsWith("x-")) {
                services.merge(name, extend(file, service, variables, 0), ComposeMerge::merge);
              }
            });
    return services;
  }

  /** An included file has variables of its own, but those of the including project win. */
  private Map<String, String> variablesOfIncluded(
      YamlNode include, String file, Map<String, String> outer) {
    Map<String, String> variables = new HashMap<>();
    if (!include.has("env_file")) {
      variables.putAll(variablesOf(RepoPaths.parent(file)));
    }
    for (YamlNode envFile : include.get("env_file").oneOrMany()) {
      DeploymentFiles.pathOf(envFile).ifPresent(path -> variables.putAll(variablesIn(path)));
    }
    variables.putAll(outer);
    return variables;
  }

  private YamlNode extend(String file, YamlNode written, Map<String, String> variables, int chain) {
    YamlNode service = ComposeMerge.inLongForm(interpolate(written, variables));
    YamlNode reference = service.get("extends");
    if (reference.isNull()) {
      return service;
    }
    String name = reference.get("service").or(reference).text();
    String baseFile =
        reference.has("file") ? fileNamedBy(reference.get("file"), "extends").orElse(null) : file;
    if (baseFile == null) {
      return service;
    }
    YamlNode base = servicesIn(files.firstDocument(baseFile)).get(name);
    if (!base.isMapping() || chain > MAX_CHAIN) {
      files.note(
          reference,
          "a service extends one that is missing or that extends it in turn; what it inherits is left out");
      return service;
    }
    if (!baseFile.equals(file)) {
      extendedFromOtherFiles.add(new ServiceInFile(baseFile, name));
    }
    YamlNode merged = ComposeMerge.merge(extend(baseFile, base, variables, chain + 1), service);
    return service.withEntries(merged.entries());
  }

  private Optional<String> fileNamedBy(YamlNode path, String verb) {
    Optional<String> file = DeploymentFiles.pathOf(path).filter(files::hasFile);
    if (file.isEmpty()) {
      files.note(
          path,
          "it " + verb + " a file that is not in the repository; those services are left out");
    }
    return file;
  }

  private static YamlNode interpolate(YamlNode node, Map<String, String> variables) {
    return node.mapTexts(text -> Interpolation.apply(text, variables));
  }

  private record ServiceInFile(String file, String service) {}
}
