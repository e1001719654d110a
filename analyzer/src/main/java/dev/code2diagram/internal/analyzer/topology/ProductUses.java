package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.LineSearch;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.data.StoreClients;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.analyzer.project.PathConventions;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Collects the evidence that one program talks to known products: the clients that its code
 * imports, the libraries that connect by themselves, and the settings that point to one. A library
 * that is only declared proves nothing.
 */
final class ProductUses {
  private static final Pattern AWS_CALL = Pattern.compile("\\.(client|resource)\\(");

  /** Finds the lines of Python that may pick a product by its name in a string. */
  private static final LineSearch NAMING_LINES =
      new LineSearch(List.of(".backends.", ".client(", ".resource(", "sqlite"));

  /**
   * The evidence for one product.
   *
   * @param addresses where the program's settings say that it is
   * @param code the places in the code that import its client
   */
  record Use(
      Technology.Product product,
      Evidence place,
      List<Address> addresses,
      List<LibraryImport> code) {}

  private static final Pattern PRISMA_PROVIDER =
      Pattern.compile("\\s*+provider\\s*+=\\s*+\"(\\w++)\"");

  private final RecogniserContext context;
  private final ServiceNode program;
  private final Map<String, Use> uses = new LinkedHashMap<>();
  private final Map<Library, BuildModule> libraries = new LinkedHashMap<>();
  private final List<LibraryImport> imports;

  /** The products that a setting, an import or a string names, and not only a driver. */
  private final Set<String> named = new HashSet<>();

  /** The ids of the products that the code itself uses. */
  private final Set<String> idsInCode = new HashSet<>();

  ProductUses(RecogniserContext context, ServiceNode program) {
    this.context = context;
    this.program = program;
    imports =
        context.program().libraryImports().stream()
            .filter(found -> program.contains(found.type()) && !found.type().generated())
            .toList();
    for (BuildModule module : context.modules()) {
      if (program.modules.contains(module.id())) {
        module.libraries().forEach(library -> libraries.putIfAbsent(library, module));
      }
    }
  }

  /**
   * Returns the first product that the program itself is a server of, such as a gateway or a
   * registry.
   */
  Optional<Technology.Product> servedProduct() {
    List<String> names =
        Stream.concat(
                imports.stream().map(LibraryImport::name),
                libraries.keySet().stream().map(Library::name))
            .distinct()
            .toList();
    return Technologies.PRODUCTS.stream()
        .filter(product -> names.stream().anyMatch(product.servers().asMatchPredicate()))
        .findFirst();
  }

  /**
   * Returns what the program uses.
   *
   * @param calledIds the ids of the stores and brokers that its recognised calls reach, each with
   *     one such call
   */
  List<Use> find(Map<String, Evidence> calledIds) {
    for (LibraryImport imported : imports) {
      Technologies.ofClient(imported.name())
          .map(product -> use(product, placeOf(imported)))
          .filter(
              use -> !imported.isOnlyAType() || operatesOn(use.product(), imported.type().file()))
          .ifPresent(use -> use.code().add(imported));
    }
    addProductsNamedInStrings();
    addPrismaProviders();
    named.addAll(uses.keySet());
    calledIds.forEach(
        (id, place) -> Technologies.withId(id).ifPresent(product -> use(product, place)));
    uses.values().forEach(use -> idsInCode.add(use.product().id()));
    for (Technology.Product product : Technologies.PRODUCTS) {
      libraries.forEach(
          (library, module) -> {
            // A driver is loaded by a framework, so it counts if the code uses that framework.
            if (product.automatic().matcher(library.name()).matches()
                || (idsInCode.contains(product.id())
                    && product.drivers().matcher(library.name()).matches())) {
              use(product, context.resources().placeOf(library, module));
            }
          });
      for (Deployment.Variable variable : program.variables) {
        if (pointsTo(variable, product)) {
          named.add(product.name());
          use(product, new Evidence("", variable.file(), variable.line()))
              .addresses()
              .addAll(Address.in(variable.value()));
        }
      }
    }
    uses.values().forEach(this::addCodeOfGenericClient);
    uses.values().removeIf(this::givesWay);
    return List.copyOf(uses.values());
  }

  /**
   * Tells whether only a setting speaks for a store: the program's code, which was read, uses no
   * client for it, and none of its modules and libraries is named after it. Such a setting may be
   * left over.
   */
  boolean isOnlyConfigured(Technology.Product product) {
    return List.of("database", "cache").contains(product.kind())
        && !imports.isEmpty()
        && !libraries.isEmpty()
        && !idsInCode.contains(product.id())
        && program.modules.stream().noneMatch(module -> mentions(module, product))
        && libraries.keySet().stream()
            .map(Library::name)
            .noneMatch(
                name -> product.drivers().matcher(name).matches() || mentions(name, product));
  }

  private static boolean mentions(String library, Technology.Product product) {
    return Words.key(library).contains(Words.key(product.name()).replaceFirst("(db|ql)$", ""))
        || (product.id().equals(Technologies.SQL)
            && library.matches("(?i).*(jdbc|jpa|sql|orm\\b).*"));
  }

  /**
   * Returns the stores whose drivers a JVM server declares, if nothing else tells what it uses. Its
   * framework may load them for settings that are only supplied when it is deployed.
   */
  List<Use> findLikely() {
    List<Use> likely = new ArrayList<>();
    if (uses.isEmpty() && program.variables.isEmpty() && program.is(Service.Kind.APPLICATION)) {
      for (Technology.Product product : Technologies.PRODUCTS) {
        libraries.entrySet().stream()
            .filter(declared -> declared.getKey().name().contains(":") && !product.isEmbedded())
            .filter(declared -> product.drivers().matcher(declared.getKey().name()).matches())
            .limit(1)
            .forEach(
                declared ->
                    likely.add(
                        new Use(
                            product,
                            context.resources().placeOf(declared.getKey(), declared.getValue()),
                            List.of(),
                            List.of())));
      }
    }
    return likely;
  }

  static boolean pointsTo(Deployment.Variable variable, Technology.Product product) {
    return !variable.name().startsWith("logging.")
        && product.settings().matcher(variable.name() + "=" + variable.value()).find();
  }

  /**
   * "Some SQL database" gives way to PostgreSQL, and an embedded database that no setting names to
   * a real one.
   */
  private boolean givesWay(Use use) {
    Technology.Product product = use.product();
    List<Technology.Product> rivals =
        uses.values().stream()
            .map(Use::product)
            .filter(
                other -> !other.isGeneric() && !other.equals(product) && product.includes(other))
            .toList();
    if (product.isGeneric()) {
      return !rivals.isEmpty();
    }
    return product.isEmbedded()
        && !named.contains(product.name())
        && rivals.stream().anyMatch(other -> !other.isEmbedded() && named.contains(other.name()));
  }

  /** Where only a schema or a setting names the database, the code that imports the ORM uses it. */
  private void addCodeOfGenericClient(Use use) {
    if (use.code().isEmpty() && use.product().id().equals(Technologies.SQL)) {
      uses.values().stream()
          .filter(
              other -> other.product().isGeneric() && other.product().id().equals(Technologies.SQL))
          .flatMap(other -> List.copyOf(other.code()).stream())
          .filter(imported -> !imported.type().language().runsOnJvm())
          .forEach(use.code()::add);
    }
  }

  /** Some Python libraries serve many products, and are told in a string which one is meant. */
  private void addProductsNamedInStrings() {
    List<String> files =
        context.program().types().stream()
            .map(BoundType::model)
            .filter(type -> program.contains(type) && type.file().endsWith(".py"))
            .map(CodeType::file)
            .distinct()
            .toList();
    for (String file : files) {
      String text = context.resources().textIfReadable(file);
      for (LineSearch.Line line : NAMING_LINES.in(text)) {
        // Many libraries have clients and resources, and only boto's are named after products.
        if (AWS_CALL.matcher(line.text()).find() && !text.contains("boto")) {
          continue;
        }
        for (Technology.Product product : Technologies.PRODUCTS) {
          if (product.strings().matcher(line.text()).find()
              && !SourceScanner.isComment(line.text())) {
            use(product, new Evidence("", file, line.number()));
          }
        }
      }
    }
  }

  /** A file that only imports types may be handed a client, or may just show the records. */
  private boolean operatesOn(Technology.Product product, String file) {
    return context.program().types().stream()
        .filter(type -> type.model().file().equals(file))
        .flatMap(type -> type.methods().stream())
        .flatMap(method -> method.invocations().stream())
        .anyMatch(call -> mayOperateOn(product, call));
  }

  private static boolean mayOperateOn(Technology.Product product, BodyStep.Invoke call) {
    Expression receiver = call.receiver();
    return receiver != null
        && (!StoreClients.KINDS.contains(product.kind()) || StoreClients.isOperation(call))
        && Technologies.ofClient(receiver.origin().library()).filter(product::equals).isPresent();
  }

  private Use use(Technology.Product product, Evidence place) {
    return uses.computeIfAbsent(
        product.name(), key -> new Use(product, place, new ArrayList<>(), new ArrayList<>()));
  }

  static Evidence placeOf(LibraryImport imported) {
    return new Evidence(imported.type().id(), imported.type().file(), imported.line());
  }

  /** Prisma's client serves several databases, and its schema says which one is meant. */
  private void addPrismaProviders() {
    if (imports.stream().noneMatch(found -> found.name().startsWith("@prisma/client"))) {
      return;
    }
    for (String file : context.resources().named(name -> name.endsWith(".prisma"))) {
      if (PathConventions.isTestFile(file)
          || !program.modules.contains(context.resources().moduleOf(file))) {
        continue;
      }
      List<String> lines = context.resources().textIfReadable(file).lines().toList();
      for (int at = 0; at < lines.size(); at++) {
        Matcher provider = PRISMA_PROVIDER.matcher(lines.get(at));
        var place = new Evidence("", file, at + 1);
        if (provider.lookingAt()) {
          Technologies.PRODUCTS.stream()
              .filter(product -> product.id().equals(Technologies.SQL))
              .filter(product -> Words.key(product.name()).equals(provider.group(1)))
              .forEach(product -> use(product, place));
        }
      }
    }
  }
}
