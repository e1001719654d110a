package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Follows the {@code kustomization.yaml} files to the objects that each of them deploys. */
final class Kustomize {
  private static final List<String> NAMES =
      List.of("kustomization.yaml", "kustomization.yml", "Kustomization");
  private static final Pattern BASE_FOLDER = Pattern.compile("(^|/)bases?(/|$)");

  private final DeploymentFiles files;
  private final Set<String> usedFiles = new HashSet<>();

  Kustomize(DeploymentFiles files) {
    this.files = files;
  }

  /** Returns the objects of each kustomization that is not a part of another. */
  List<List<Manifest>> buildAll() {
    Map<String, List<Manifest>> built = new TreeMap<>();
    for (String file : files.named(NAMES::contains)) {
      if (!uses(file)) {
        files.guarded(file, () -> built.put(file, build(file, List.of(), new HashSet<>())));
      }
    }
    built.keySet().removeIf(this::uses);
    return List.copyOf(built.values());
  }

  /** Tells whether any kustomization has the file as a resource, a component or a patch. */
  boolean uses(String file) {
    return usedFiles.contains(file);
  }

  /**
   * Builds one kustomization.
   *
   * @param earlier the objects that a component works on, besides its own
   * @param seen the kustomizations that this build has used, none of which is used twice
   */
  private List<Manifest> build(String file, List<Manifest> earlier, Set<String> seen) {
    seen.add(file);
    YamlNode kustomization = files.firstDocument(file);
    boolean isComponent = kustomization.get("kind").text().equals("Component");
    List<YamlNode> resources = new ArrayList<>(kustomization.get("bases").items());
    resources.addAll(kustomization.get("resources").items());
    List<YamlNode> bases = basesAmong(resources);
    List<Manifest> objects = new ArrayList<>(earlier);
    for (YamlNode resource : resources) {
      boolean isAddition = isComponent || (!bases.isEmpty() && !bases.contains(resource));
      for (Manifest object : load(resource, List.of(), seen)) {
        objects.add(isAddition ? object.asOptional() : object);
      }
    }
    var edits = new KustomizeEdits(files, kustomization);
    objects = edits.addConfigMaps(objects);
    for (YamlNode component : kustomization.get("components").items()) {
      objects = load(component, objects, seen);
    }
    usedFiles.addAll(edits.patchFiles());
    return edits.transform(objects);
  }

  /**
   * Returns the resources that an overlay builds on: those in a folder called base, or else the
   * kustomizations outside its own folder. One that only gathers its subfolders has none.
   */
  private List<YamlNode> basesAmong(List<YamlNode> resources) {
    List<YamlNode> named =
        resources.stream().filter(path -> BASE_FOLDER.matcher(path.text()).find()).toList();
    return !named.isEmpty()
        ? named
        : resources.stream()
            .filter(path -> path.text().startsWith("..") && kustomizationAt(path).isPresent())
            .toList();
  }

  private List<Manifest> load(YamlNode resource, List<Manifest> earlier, Set<String> seen) {
    Optional<String> kustomization = kustomizationAt(resource);
    Optional<String> file = DeploymentFiles.pathOf(resource).filter(files::hasFile);
    if (kustomization.isPresent()) {
      if (seen.contains(kustomization.get())) {
        return earlier;
      }
      usedFiles.add(kustomization.get());
      return build(kustomization.get(), earlier, seen);
    } else if (file.isEmpty()) {
      files.note(resource, "a resource is not in the repository; what it deploys is left out");
      return earlier;
    }
    usedFiles.add(file.get());
    List<Manifest> objects = new ArrayList<>(earlier);
    objects.addAll(Manifest.readAll(files, file.get()));
    return objects;
  }

  private Optional<String> kustomizationAt(YamlNode resource) {
    Optional<String> folder = DeploymentFiles.pathOf(resource);
    return folder.isEmpty()
        ? Optional.empty()
        : NAMES.stream()
            .map(name -> RepoPaths.join(folder.get(), name))
            .filter(files::hasFile)
            .findFirst();
  }
}
