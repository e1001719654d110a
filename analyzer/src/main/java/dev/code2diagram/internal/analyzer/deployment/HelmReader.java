package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Source;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a Helm chart's default values and its dependencies. Templates are programs and are not run,
 * so this relies on the customary keys: a block with an {@code image} is a workload.
 */
final class HelmReader {
  private static final Pattern NOT_A_WORKLOAD =
      Pattern.compile(
          "(?i)global|common|defaults?|images?|metrics|init|tests?|wait.*|volumePermissions|sysctl.*"
              + "|.*(sidecars?|containers|initContainer|exporter|reload(er)?)");
  private static final Pattern TASK = Pattern.compile("(?i).*(jobs?|migrations?|migrate|hooks?)");
  private static final Pattern LIBRARY_CHART = Pattern.compile("(.*-)?(common|lib|library|crds)");
  private static final Pattern TEMPLATE_ACTION = Pattern.compile("\\{\\{[^{}]*+}}");

  private final DeploymentFiles files;
  private final Skaffold skaffold;
  private final List<Workload> workloads = new ArrayList<>();
  private final Set<String> disabledChartFolders = new HashSet<>();

  private HelmReader(DeploymentFiles files, Skaffold skaffold) {
    this.files = files;
    this.skaffold = skaffold;
  }

  static List<Workload> read(DeploymentFiles files, Skaffold skaffold) {
    var reader = new HelmReader(files, skaffold);
    List<String> charts = files.named("Chart.yaml"::equals);
    charts.forEach(reader::findDisabledCharts);
    for (String chart : charts) {
      files.guarded(chart, () -> reader.readChart(chart));
    }
    return reader.workloads;
  }

  private void findDisabledCharts(String file) {
    String folder = RepoPaths.parent(file);
    for (YamlNode dependency : dependenciesOf(file)) {
      if (isConditionFalse(dependency, valuesOf(folder))) {
        localFolder(folder, dependency).ifPresent(disabledChartFolders::add);
      }
    }
  }

  private YamlNode valuesOf(String folder) {
    return files.firstDocument(RepoPaths.join(folder, "values.yaml"));
  }

  private List<YamlNode> dependenciesOf(String chart) {
    YamlNode requirements =
        files.firstDocument(RepoPaths.join(RepoPaths.parent(chart), "requirements.yaml"));
    return files
        .firstDocument(chart)
        .get("dependencies")
        .or(requirements.get("dependencies"))
        .items();
  }

  /** Returns the folder of a dependency that is a chart of this repository. */
  private Optional<String> localFolder(String folder, YamlNode dependency) {
    String repository = dependency.get("repository").text();
    String place =
        repository.startsWith("file://")
            ? repository.substring("file://".length())
            : "charts/" + dependency.get("name").text();
    return DeploymentFiles.resolve(folder, place)
        .filter(path -> files.hasFile(RepoPaths.join(path, "Chart.yaml")));
  }

  private void readChart(String file) {
    String folder = RepoPaths.parent(file);
    YamlNode chart = files.firstDocument(file);
    YamlNode values = valuesOf(folder);
    if (chart.get("type").text().equals("library")) {
      return;
    }
    boolean isOptional = disabledChartFolders.contains(folder);

    YamlNode ownValues = values;
    for (YamlNode dependency : dependenciesOf(file)) {
      String name = dependency.get("alias").or(dependency.get("name")).text();
      addDependency(folder, dependency, name, values, isOptional);
      ownValues = ownValues.with(name, YamlNode.MISSING);
    }
    addBlocks(chart.get("name").text(), ownValues, isOptional, false);
  }

  private void addDependency(
      String folder, YamlNode dependency, String name, YamlNode values, boolean isOptional) {
    String chartName = dependency.get("name").text();
    YamlNode block = values.get(name);
    boolean isOff = isOptional || isConditionFalse(dependency, values);
    // A chart of this repository is read at its own place, unless it is given another image here.
    if (!imageOf(block).isEmpty()) {
      add(name, imageOf(block), block, dependency, isOff, false);
    } else if (localFolder(folder, dependency).isEmpty()
        && !chartName.isEmpty()
        && !LIBRARY_CHART.matcher(chartName).matches()) {
      add(name, chartName, block, dependency, isOff, false);
    }
  }

  /** Of the paths in a condition, the first that has a value decides. */
  private static boolean isConditionFalse(YamlNode dependency, YamlNode values) {
    for (String path : dependency.get("condition").text().split(",", -1)) {
      YamlNode value = values.get(path.strip().split("\\.", -1));
      if (value.isScalar()) {
        return value.text().equals("false");
      }
    }
    return false;
  }

  private void addBlocks(String key, YamlNode block, boolean isOptional, boolean isTask) {
    boolean isOff =
        isOptional || block.get("enabled").or(block.get("create")).text().equals("false");
    if (!imageOf(block).isEmpty() && !key.isEmpty()) {
      add(key, imageOf(block), block, block, isOff, isTask);
    }
    block
        .entries()
        .forEach(
            (name, inner) -> {
              if (inner.isMapping() && !NOT_A_WORKLOAD.matcher(name).matches()) {
                boolean isPartOfBlock = name.matches("deployment|container|statefulset");
                addBlocks(
                    isPartOfBlock ? key : name,
                    inner,
                    isOff,
                    isTask || TASK.matcher(name).matches());
              }
            });
  }

  private void add(
      String key,
      String image,
      YamlNode block,
      YamlNode place,
      boolean isOptional,
      boolean isTask) {
    String name = key;
    for (String override : List.of("name", "nameOverride", "fullnameOverride")) {
      String written = block.get(override).text();
      name = written.matches("[\\w.-]+") ? written : name;
    }
    String serviceName = block.get("service", "name").text();
    List<String> command = new ArrayList<>(block.get("command").texts());
    command.addAll(block.get("args").texts());
    Optional<Skaffold.Artifact> artifact = skaffold.artifactOf(image);
    workloads.add(
        new Workload(
            name,
            Source.HELM,
            serviceName.matches("(?!https?$)[\\w.-]+") && !serviceName.equals(name)
                ? List.of(serviceName)
                : List.of(),
            image,
            artifact.map(Skaffold.Artifact::folder).orElse(null),
            artifact.map(Skaffold.Artifact::dockerfile).orElse(""),
            environment(block),
            ports(block),
            List.of(),
            List.of(),
            List.copyOf(command),
            List.of(),
            isOptional,
            isTask,
            place.file(),
            place.line()));
  }

  private static String imageOf(YamlNode block) {
    YamlNode image = block.get("image");
    String name = image.get("repository").or(image.get("name")).or(image).text();
    if (name.isEmpty() || name.contains("{{")) {
      return "";
    }
    String registry = image.get("registry").text();
    String tag = image.get("tag").text();
    return (registry.isEmpty() ? "" : registry + "/") + name + (tag.isEmpty() ? "" : ":" + tag);
  }

  private static List<Variable> environment(YamlNode block) {
    List<Variable> variables = new ArrayList<>();
    for (String key :
        List.of("env", "environment", "envVars", "extraEnv", "extraEnvs", "extraEnvVars")) {
      block.get(key).entries().forEach((name, value) -> addVariable(variables, name, value));
      for (YamlNode item : block.get(key).items()) {
        addVariable(variables, item.get("name").text(), item);
      }
    }
    return List.copyOf(variables);
  }

  private static void addVariable(List<Variable> variables, String name, YamlNode written) {
    YamlNode value = written.get("value").or(written);
    if (value.isScalar() && !name.isEmpty()) {
      String text = TEMPLATE_ACTION.matcher(value.text()).replaceAll("\\${TEMPLATE}");
      variables.add(new Variable(name, text, value.file(), value.line()));
    }
  }

  private static List<Integer> ports(YamlNode block) {
    YamlNode service = block.get("service");
    YamlNode port =
        block
            .get("containerPort")
            .or(service.get("targetPort"))
            .or(service.get("port"))
            .or(block.get("port"));
    Set<Integer> ports = new LinkedHashSet<>(ContainerSyntax.ports(port.text()));
    for (YamlNode other : block.get("containerPorts").entries().values()) {
      ports.addAll(ContainerSyntax.ports(other.text()));
    }
    return List.copyOf(ports);
  }
}
