package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the modules that are deployed as programs, and tells them from the libraries that they
 * contain.
 */
final class ProgramFinder {
  private static final Pattern NAME_KEY =
      Pattern.compile("(spring|quarkus|micronaut)\\.application\\.name");
  private static final Pattern PORT_KEY =
      Pattern.compile("(micronaut\\.)?server\\.port|quarkus\\.http\\.port");
  private static final Pattern ANDROID_PLUGIN =
      Pattern.compile("(?i)android[._-]?application\\b(?![^\\n]*apply\\W+false)");
  private static final Pattern PACKAGED_PROGRAM =
      Pattern.compile(
          "<packaging>war<|<(mainClass|Main-Class|start-class)>|\\b(mainClass(Name)?|Main-Class)\\b|quarkus-maven-plugin|"
              + "id\\W{1,3}(war|io\\.quarkus)\\W|\\[project\\.scripts]|console_scripts|\"bin\"\\s*:");
  private static final Pattern STARTS_A_SERVER = Pattern.compile("\"(start|dev|serve)\"\\s*:");
  private static final Set<String> BROWSER_FRAMEWORKS =
      Set.of("React", "Angular", "Vue", "Svelte", "Next.js", "Nuxt");
  private static final Set<String> SERVER_PURPOSES = Set.of("Framework", "Web");

  /** These have such a purpose, but a program that uses them need not be a server. */
  private static final Set<String> NOT_SERVERS =
      Set.of("Tokio", "Twisted", "Jinja", "OpenAPI", "Guice", "Dagger");

  private static final Pattern NAMELESS_FOLDER =
      Pattern.compile("service|server|app|application|main");

  private final RecogniserContext context;
  private final Recognition found;
  private final Deployment deployment;
  private final Map<String, List<BoundMethod>> mainsByModule = new HashMap<>();
  private final Set<String> serving = new HashSet<>();
  private final Set<String> dependedOn = new HashSet<>();
  private final Map<String, CodeType> firstTypes = new HashMap<>();

  ProgramFinder(RecogniserContext context, Recognition found, Deployment deployment) {
    this.context = context;
    this.found = found;
    this.deployment = deployment;
    found.routes().forEach(route -> serving.add(route.controller().model().module()));
    for (EntryTrigger trigger : found.triggers()) {
      String module = context.program().ownerOf(trigger.handler()).model().module();
      switch (trigger.kind()) {
        case MAIN ->
            mainsByModule.computeIfAbsent(module, key -> new ArrayList<>()).add(trigger.handler());
        case MESSAGE, RPC, GRAPHQL, PROCEDURE -> serving.add(module);
        default -> {}
      }
    }
    for (BoundType type : context.program().types()) {
      firstTypes.putIfAbsent(type.model().module(), type.model());
    }
    for (BuildModule module : context.modules()) {
      module.dependsOn().stream()
          .filter(id -> canContain(module.id(), id))
          .forEach(dependedOn::add);
    }
  }

  /** Adds the programs, each with the modules that it contains. */
  void addPrograms(SystemGraph graph, String projectName, List<Dependency> dependencies) {
    List<BuildModule> deployed =
        new ArrayList<>(context.modules().stream().filter(this::isProgram).toList());
    Set<String> ids = deployed.stream().map(BuildModule::id).collect(Collectors.toSet());
    // A module that only starts several other programs in one process is a convenience, and no
    // service.
    deployed.removeIf(
        module ->
            !serving.contains(module.id())
                && module.dependsOn().stream().filter(ids::contains).count() > 1);
    List<ServiceNode> programs = new ArrayList<>();
    for (BuildModule module : deployed) {
      ServiceNode program = program(module, projectName, ids);
      programs.addAll(
          MainPackages.split(
              program,
              mainsByModule.getOrDefault(module.id(), List.of()),
              context.program(),
              dependencies,
              deployment));
    }
    programs.forEach(this::classify);
    programs.forEach(graph::add);
    programs.forEach(program -> linkPackagedFrontEnds(program, graph));
  }

  /** A front end that a server packages and hands out most likely calls that server. */
  private void linkPackagedFrontEnds(ServiceNode server, SystemGraph graph) {
    for (ServiceNode other : graph.programs()) {
      if (other.is(Service.Kind.FRONTEND)
          && server.is(Service.Kind.APPLICATION)
          && context
              .relations()
              .withDependencies(server.modules.get(0))
              .contains(other.modules.get(0))) {
        graph.link(other, server, other.place, true);
      }
    }
  }

  /** A server may package a front end, but only code for the same platform runs in its process. */
  private boolean canContain(String module, String other) {
    CodeType own = firstTypes.get(module);
    CodeType contained = firstTypes.get(other);
    return own != null
        && contained != null
        && own.language().runsOnJvm() == contained.language().runsOnJvm();
  }

  private boolean isProgram(BuildModule module) {
    if (module.role() != SourceRole.PRODUCTION || !firstTypes.containsKey(module.id())) {
      return false;
    }
    String build = buildText(module);
    boolean isLeaf = !dependedOn.contains(module.id());
    boolean hasMain = mainsByModule.containsKey(module.id());
    boolean isPackaged = PACKAGED_PROGRAM.matcher(build).find();
    boolean serves =
        context.relations().withDependencies(module.id()).stream()
            .filter(id -> id.equals(module.id()) || !mainsByModule.containsKey(id))
            .anyMatch(serving::contains);
    if (ANDROID_PLUGIN.matcher(build).find() || (hasMain && startsFramework(module))) {
      return true;
    } else if (hasMain
        && mainsByModule.getOrDefault(module.id(), List.of()).stream()
            .anyMatch(main -> MainPackages.isBinary(main, context.program()))) {
      return true;
    } else if (isPackaged && (hasMain || serves || !isOnJvm(module))) {
      return isLeaf || hasMain;
    }
    boolean isStarted =
        STARTS_A_SERVER.matcher(build).find() && isApplicationPackage(module, build);
    return isLeaf
        && !isAutoConfiguration(module)
        && (serves
            || isStarted
            || hasDockerfile(module)
            || hasFile(module, "manage.py")
            || hasSettingsFile(module)
            || isNamedInSettings(module));
  }

  private boolean startsFramework(BuildModule module) {
    return mainsByModule.getOrDefault(module.id(), List.of()).stream()
        .anyMatch(
            main ->
                context
                        .program()
                        .ownerOf(main)
                        .has(
                            "SpringBootApplication",
                            "SpringCloudApplication",
                            "EnableAutoConfiguration",
                            "QuarkusMain")
                    || main.invocations().stream()
                        .anyMatch(
                            call ->
                                call.on()
                                        .isNamed(
                                            "SpringApplication",
                                            "SpringApplicationBuilder",
                                            "Micronaut")
                                    || call.name().equals("runApplication")));
  }

  /** A library may have a script that starts its demo, but it also tells others what to import. */
  private boolean isApplicationPackage(BuildModule module, String build) {
    boolean isImportable =
        Pattern.compile("\"(exports|module|types|peerDependencies|workspaces)\"\\s*:")
            .matcher(build)
            .find();
    return !isImportable && !module.libraries().isEmpty();
  }

  /** A Spring Boot starter may have controllers, which run in the programs of its users. */
  private boolean isAutoConfiguration(BuildModule module) {
    return hasFile(module, "src/main/resources/META-INF/spring.factories")
        || hasFile(
            module,
            "src/main/resources/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports");
  }

  private boolean hasDockerfile(BuildModule module) {
    return deployment.dockerfiles().stream()
            .anyMatch(
                dockerfile ->
                    RepoPaths.parent(dockerfile.file()).equals(folderOf(module))
                        && !dockerfile.command().isEmpty())
        && (mainsByModule.containsKey(module.id()) || !module.path().equals("."));
  }

  private boolean hasSettingsFile(BuildModule module) {
    return Stream.of("properties", "yml", "yaml")
        .anyMatch(ending -> hasFile(module, "src/main/resources/application." + ending));
  }

  private boolean isNamedInSettings(BuildModule module) {
    return !settingsOf(module, NAME_KEY).isEmpty();
  }

  private ServiceNode program(BuildModule module, String projectName, Set<String> programModules) {
    String folder = folderOf(module);
    List<BoundMethod> mains = mainsByModule.getOrDefault(module.id(), List.of());
    Evidence place =
        mains.isEmpty() ? new Evidence("", anyFileOf(module), 1) : context.at(mains.get(0), 0);
    List<String> names =
        settingsOf(module, NAME_KEY).stream()
            .filter(name -> name.matches("[\\w.-]+"))
            // A settings file that was copied may still have the name of the program that it came
            // from.
            .filter(name -> name.equals(module.id()) || !programModules.contains(name))
            .toList();
    String fallback =
        (folder.isEmpty() && !module.id().equals("frontend"))
                || (programModules.size() == 1 && NAMELESS_FOLDER.matcher(folder).matches())
            ? projectName
            : RepoPaths.name(folder).replaceFirst("^$", module.id());
    var node =
        new ServiceNode(
            names.isEmpty() || folder.isEmpty() ? fallback : names.get(0),
            Service.Kind.APPLICATION,
            place);
    node.folder = folder;
    node.description = module.description();
    Stream.concat(names.stream(), Stream.of(module.id(), RepoPaths.name(folder)))
        .filter(name -> !name.isEmpty())
        .forEach(name -> node.names.add(name.toLowerCase(Locale.ROOT)));
    settingsOf(module, PORT_KEY).stream()
        .filter(port -> port.matches("[1-9]\\d{1,4}"))
        .forEach(port -> node.ports.add(Integer.valueOf(port)));
    for (String id : context.relations().withDependencies(module.id())) {
      if (canContain(module.id(), id) && (id.equals(module.id()) || !programModules.contains(id))) {
        node.modules.add(id);
      }
    }
    return node;
  }

  /**
   * Tells a front end or a client from a server, and names the framework that the program is built
   * on.
   */
  private void classify(ServiceNode program) {
    BuildModule module =
        context.modules().stream()
            .filter(own -> own.id().equals(program.modules.get(0)))
            .findFirst()
            .orElseThrow();
    Set<Technology> used = new HashSet<>();
    for (LibraryImport imported : context.program().libraryImports()) {
      if (program.contains(imported.type())) {
        Technologies.ofImport(imported.name(), imported.type().language().platform())
            .ifPresent(used::add);
      }
    }
    List<Technology> inOrder = Technologies.ALL.stream().filter(used::contains).toList();
    Optional<Technology> browser =
        inOrder.stream()
            .filter(technology -> BROWSER_FRAMEWORKS.contains(technology.name()))
            .findFirst();
    Optional<Technology> framework =
        inOrder.stream()
            .filter(technology -> SERVER_PURPOSES.contains(technology.purpose()))
            .filter(technology -> !NOT_SERVERS.contains(technology.name()))
            .findFirst();
    boolean serves =
        found.routes().stream().anyMatch(route -> program.contains(route.controller().model()))
            || (program.packages.isEmpty() && program.modules.stream().anyMatch(serving::contains));
    boolean mayServe = framework.isPresent();
    if (ANDROID_PLUGIN.matcher(buildText(module)).find()) {
      program.kind = Service.Kind.CLIENT;
      program.technology = ServiceNode.ANDROID;
    } else if (browser.isPresent() && !serves) {
      program.kind = Service.Kind.FRONTEND;
      program.technology = browser.get().name();
    } else {
      program.kind =
          serves || mayServe || hasDockerfile(module) || hasSettingsFile(module)
              ? Service.Kind.APPLICATION
              : Service.Kind.CLIENT;
      program.technology = mayServe ? framework.orElseThrow().name() : languageOf(module).name();
    }
  }

  private List<String> settingsOf(BuildModule module, Pattern key) {
    return context.settings().entries().stream()
        .filter(
            entry ->
                entry.module().equals(module.id())
                    && !entry.isShared()
                    && key.matcher(entry.key()).matches())
        .map(entry -> context.settings().resolve(entry.value(), module.id()))
        .toList();
  }

  private CodeType firstTypeOf(BuildModule module) {
    return Objects.requireNonNull(firstTypes.get(module.id()));
  }

  private LanguageTraits languageOf(BuildModule module) {
    return firstTypeOf(module).language();
  }

  private boolean isOnJvm(BuildModule module) {
    return languageOf(module).runsOnJvm();
  }

  private String anyFileOf(BuildModule module) {
    return module.buildFile().isEmpty() ? firstTypeOf(module).file() : module.buildFile();
  }

  private String buildText(BuildModule module) {
    return context.resources().text(module.buildFile()).orElse("");
  }

  private boolean hasFile(BuildModule module, String path) {
    return context.resources().hasFile(RepoPaths.join(folderOf(module), path));
  }

  private static String folderOf(BuildModule module) {
    return module.path().equals(".") ? "" : module.path();
  }
}
