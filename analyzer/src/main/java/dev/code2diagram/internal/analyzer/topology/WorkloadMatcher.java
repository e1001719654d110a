package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what each container is: one of the repository's programs, a program in a language that is
 * not read, or an instance of a product.
 */
final class WorkloadMatcher {
  private static final Pattern SOURCE_FILE =
      Pattern.compile(
          ".*\\.(cs|rb|php|scala|groovy|clj|exs?|erl|cpp|cc|c|swift|dart|hs|lua|vue|svelte|java|kt|py|go|rs|[jt]sx?|html)");
  private static final Map<String, String> LANGUAGE_BY_EXTENSION =
      Map.of(
          "cs", "C#", "rb", "Ruby", "php", "PHP", "scala", "Scala", "ex", "Elixir", "cpp", "C++",
          "swift", "Swift", "dart", "Dart");

  /** Words that people add to, or drop from, a service's name at will. */
  private static final Pattern FILLER = Pattern.compile("(web|micro)?services?|server|svc|app");

  private static final Pattern DATABASE_NAME = Pattern.compile("(?i)db|database");
  private static final Pattern TEST_RUNNER =
      Pattern.compile("(?i)(.*[_-])?(playwright|cypress|selenium|e2e|tests?)");
  private static final Pattern EXAMPLE_FOLDER =
      Pattern.compile("(^|/)(contrib|examples?|samples?)/");

  private final SystemGraph graph;
  private final String projectName;
  private final ResourceFiles resources;
  private final Deployment deployment;
  private final List<BuildModule> modules;

  WorkloadMatcher(
      SystemGraph graph, RecogniserContext context, Deployment deployment, String projectName) {
    this.graph = graph;
    this.projectName = projectName;
    this.resources = context.resources();
    this.modules = context.modules();
    this.deployment = deployment;
  }

  void addWorkloads() {
    List<Deployment.Workload> workloads = new ArrayList<>(deployment.workloads());
    workloads.removeIf(
        workload -> workload.isOneOff() || TEST_RUNNER.matcher(workload.name()).matches());
    // What always runs comes first, and so gives a service its name.
    workloads.sort(
        Comparator.comparing(Deployment.Workload::optional)
            .thenComparing(Deployment.Workload::source));
    workloads.forEach(this::add);
    for (Deployment.Dockerfile dockerfile : deployment.dockerfiles()) {
      graph
          .programAround(RepoPaths.parent(dockerfile.file()))
          .ifPresent(program -> program.variables.addAll(dockerfile.environment()));
    }
  }

  /** Returns the product that an image holds, if it is a known one. */
  static Optional<Technology.Product> productIn(String image) {
    String path =
        image.replaceFirst("@.*", "").replaceFirst(":[^/]*$", "").toLowerCase(Locale.ROOT);
    String withOwner = RepoPaths.join(RepoPaths.name(RepoPaths.parent(path)), RepoPaths.name(path));
    return Stream.of(RepoPaths.name(path), withOwner)
        .flatMap(
            name ->
                Technologies.PRODUCTS.stream()
                    .filter(product -> product.images().matcher(name).matches()))
        .findFirst();
  }

  private void add(Deployment.Workload workload) {
    var place = new Evidence("", workload.file(), workload.line());
    Optional<Technology.Product> base =
        dockerfileOf(workload).flatMap(dockerfile -> productIn(dockerfile.baseImage()));
    Optional<Technology.Product> product =
        workload.buildFolder() == null ? productIn(workload.image()) : base;
    // A web server's image may hold a front end, but a database's image holds none of the programs.
    boolean isInfrastructure =
        product
            .filter(own -> workload.buildFolder() == null || !own.kind().equals("gateway"))
            .isPresent();
    ServiceNode node =
        (isInfrastructure ? Optional.<ServiceNode>empty() : builtProgram(workload)).orElse(null);
    if (node == null && product.isEmpty()) {
      node = namedProgram(workload).or(() -> unreadProgram(workload, place)).orElse(null);
      product =
          node == null ? productIn(workload.image()).or(() -> productNamedIn(workload)) : product;
    }
    if (node == null) {
      node = product.flatMap(this::programThatIs).orElse(null);
    }
    if (node == null) {
      node = instance(workload, product.orElse(null), place);
    }
    dropProjectPrefix(node, workload);
    node.workloads.add(workload);
    node.variables.addAll(workload.environment());
    node.ports.addAll(workload.publishedPorts());
    for (String name :
        Stream.concat(Stream.of(workload.name()), workload.hostNames().stream()).toList()) {
      node.names.add(name.toLowerCase(Locale.ROOT));
    }
    if (node.is(Service.Kind.CLIENT) && !node.isApp()) {
      node.kind = Service.Kind.APPLICATION;
    }
  }

  /**
   * A module called "shop-billing" whose container is called "billing" goes by the shorter name.
   */
  private static void dropProjectPrefix(ServiceNode node, Deployment.Workload workload) {
    if (node.isOwn()
        && node.workloads.isEmpty()
        && workload.name().contains("-")
        && node.name.endsWith("-" + workload.name())) {
      node.name = workload.name();
    }
  }

  /**
   * Returns the node of a container that holds no code of the repository. Other files may run it
   * too.
   */
  private ServiceNode instance(
      Deployment.Workload workload, Technology.@Nullable Product product, Evidence place) {
    List<ServiceNode> alike =
        graph.nodes.stream()
            .filter(
                node ->
                    product == null
                        ? node.product == null && !node.isOwn()
                        : node.isInstanceOf(product))
            .filter(
                node ->
                    node.workloads.stream()
                        .noneMatch(other -> other.file().equals(workload.file())))
            .toList();
    Optional<ServiceNode> same =
        alike.stream().filter(node -> node.isCalled(workload.name())).findFirst();
    boolean isAnotherSetUp =
        workload.optional() || alike.stream().noneMatch(node -> isInSameSetUp(node, workload));
    if (same.isPresent() || (product != null && alike.size() == 1 && isAnotherSetUp)) {
      return same.orElse(alike.get(0));
    }
    ServiceNode node =
        product == null
            ? new ServiceNode(
                workload.name(),
                DATABASE_NAME.matcher(workload.name()).matches()
                    ? Service.Kind.DATABASE
                    : Service.Kind.EXTERNAL,
                place)
            : ServiceNode.of(product, place);
    // A database that can be embedded is a server when it has a container.
    node.embedded = false;
    boolean hasFileOfItsOwn =
        workload.source() == Deployment.Source.COMPOSE
            && RepoPaths.name(workload.file()).startsWith(workload.name() + ".");
    node.optional = workload.optional() || (product == null && hasFileOfItsOwn);
    return graph.add(node);
  }

  /**
   * Kubernetes keeps each workload in a file of its own, so one folder of manifests is one set-up.
   */
  private static boolean isInSameSetUp(ServiceNode node, Deployment.Workload workload) {
    return workload.source() == Deployment.Source.KUBERNETES
        && node.workloads.stream()
            .anyMatch(
                other -> RepoPaths.parent(other.file()).equals(RepoPaths.parent(workload.file())));
  }

  /** A project's own image of a product is often named after both, as "shop-mongodb" is. */
  private static Optional<Technology.Product> productNamedIn(Deployment.Workload workload) {
    List<String> words = Words.lowerCase(RepoPaths.name(workload.image()).replaceFirst(":.*", ""));
    return Stream.concat(
            words.stream().skip(Math.max(0, words.size() - 1)), Stream.of(workload.name()))
        .flatMap(
            word -> productIn(word).or(() -> productIn(word.replaceFirst("\\d+$", ""))).stream())
        .findFirst();
  }

  private Optional<Deployment.Dockerfile> dockerfileOf(Deployment.Workload workload) {
    return deployment.dockerfiles().stream()
        .filter(dockerfile -> dockerfile.file().equals(workload.dockerfile()))
        .findFirst();
  }

  private Optional<ServiceNode> builtProgram(Deployment.Workload workload) {
    String folder = workload.buildFolder();
    if (folder == null) {
      return Optional.empty();
    }
    List<ServiceNode> inside =
        graph.programs().stream()
            .filter(program -> RepoPaths.within(folder, Objects.requireNonNull(program.folder)))
            .toList();
    return graph
        .programAround(RepoPaths.parent(workload.dockerfile()))
        .filter(program -> !workload.dockerfile().isEmpty() && !Objects.equals(program.folder, ""))
        .or(() -> inside.size() == 1 ? Optional.of(inside.get(0)) : namedProgram(workload))
        .or(
            () ->
                inside.stream()
                    .filter(
                        program ->
                            folder.equals(program.folder) && !program.is(Service.Kind.FRONTEND))
                    .findFirst());
  }

  /** Tells whether a container only shows one way in which others might run the project. */
  static boolean isExample(Deployment.Workload workload) {
    return EXAMPLE_FOLDER.matcher(workload.file()).find();
  }

  /** A product's container may run one of the programs, such as the repository's own registry. */
  private Optional<ServiceNode> programThatIs(Technology.Product product) {
    boolean isProject = Words.key(product.name()).equals(Words.key(projectName));
    return graph.programs().stream()
        .filter(
            program ->
                program.isInstanceOf(product)
                    || (isProject && stem(program.name).equals(stem(projectName))))
        .findFirst();
  }

  /**
   * Finds the one program that a container or its image is named after, by ever looser comparisons.
   */
  private Optional<ServiceNode> namedProgram(Deployment.Workload workload) {
    String image = RepoPaths.name(workload.image()).replaceFirst("[:@].*", "");
    List<BiPredicate<String, String>> comparisons =
        List.of(
            (own, written) -> Words.key(own).equals(Words.key(written)),
            (own, written) -> stem(own).equals(stem(written)),
            (own, written) ->
                stem(own).endsWith(stem(written)) || stem(written).endsWith(stem(own)));
    for (BiPredicate<String, String> isSame : comparisons) {
      for (String written : List.of(image, workload.name())) {
        List<ServiceNode> matches =
            graph.programs().stream()
                .filter(
                    program ->
                        stem(written).length() > 2
                            && program.names.stream().anyMatch(own -> isSame.test(own, written)))
                .toList();
        if (matches.size() == 1
            && (isSame.equals(comparisons.get(0)) || productNamedIn(workload).isEmpty())) {
          return Optional.of(matches.get(0));
        }
      }
    }
    List<ServiceNode> servers =
        graph.programs().stream().filter(program -> program.is(Service.Kind.APPLICATION)).toList();
    return servers.size() == 1
            && stem(workload.name()).equals(Words.key(workload.name()))
            && FILLER.matcher(workload.name()).matches()
        ? Optional.of(servers.get(0))
        : Optional.empty();
  }

  private static String stem(String name) {
    String stem = FILLER.matcher(Words.key(name)).replaceAll("");
    return stem.isEmpty() ? Words.key(name) : stem;
  }

  /**
   * A container that is built from a folder with source files is a program, whatever its language.
   */
  private Optional<ServiceNode> unreadProgram(Deployment.Workload workload, Evidence place) {
    String built =
        workload.buildFolder() != null ? workload.buildFolder() : folderNamedAfter(workload);
    String folder = built == null ? "" : built.replaceFirst("/src$", "");
    List<String> sources =
        folder.isEmpty()
            ? List.of()
            : resources.below(folder).stream().filter(SOURCE_FILE.asMatchPredicate()).toList();
    Optional<ServiceNode> known =
        graph.programs().stream().filter(program -> folder.equals(program.folder)).findFirst();
    if (sources.isEmpty() || known.isPresent()) {
      return sources.isEmpty() ? Optional.empty() : known;
    }
    var node = new ServiceNode(workload.name(), Service.Kind.APPLICATION, place);
    node.folder = folder;
    node.optional = workload.optional();
    modules.stream()
        .filter(module -> module.path().equals(folder) && !module.sourceRoots().isEmpty())
        .forEach(module -> node.modules.add(module.id()));
    node.technology =
        sources.stream()
            .map(WorkloadMatcher::languageOf)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    boolean runsInWebServer =
        dockerfileOf(workload).flatMap(dockerfile -> productIn(dockerfile.baseImage())).isPresent();
    if (node.technology.isEmpty()
        && (runsInWebServer || sources.stream().allMatch(file -> file.endsWith(".html")))) {
      node.kind = Service.Kind.FRONTEND;
    }
    return Optional.of(graph.add(node));
  }

  private @Nullable String folderNamedAfter(Deployment.Workload workload) {
    return deployment.dockerfiles().stream()
        .map(dockerfile -> RepoPaths.parent(dockerfile.file()).replaceFirst("/src$", ""))
        .filter(folder -> Words.key(RepoPaths.name(folder)).equals(Words.key(workload.name())))
        .findFirst()
        .orElse(null);
  }

  private static String languageOf(String file) {
    return LanguageTraits.ofFile(file)
        .map(LanguageTraits::name)
        .orElse(LANGUAGE_BY_EXTENSION.getOrDefault(file.substring(file.lastIndexOf('.') + 1), ""));
  }
}
