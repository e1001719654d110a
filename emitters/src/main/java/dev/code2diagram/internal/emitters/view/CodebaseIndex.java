package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OnboardingInfo;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.model.TypeImportance;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Look-up tables over a codebase for views and pages: the top-level types of each domain, and the
 * uses between them.
 */
public final class CodebaseIndex {
  private final Codebase codebase;
  private @Nullable MemberUsage memberUsage;
  private final Map<Flow, SequenceView.DrawnFlow> drawnFlows = new ConcurrentHashMap<>();
  private final Map<String, String> summariesByPackage = new HashMap<>();
  private final Map<String, Domain> domains = new HashMap<>();
  private final Map<String, CodeType> types = new HashMap<>();
  private final Map<String, List<CodeType>> typesByDomain;
  private final Map<String, CodeType> topLevel;
  private final List<CodeType> typesInDomains;
  private final List<TypeUsage> uses;
  private final Map<String, List<TypeUsage>> usesByUser;
  private final Map<String, List<TypeUsage>> usesByUsed;
  private final Map<String, Long> endpointsByType;
  private final Set<String> handlers = new HashSet<>();
  private final UnaryOperator<String> moduleName;
  private final Map<String, Optional<Domain>> domainByModule = new ConcurrentHashMap<>();
  private final TypeImportance importance;
  private final TypePageIndex typePages;
  private @Nullable Guests guests;
  private final RepositoryContent content;
  private final Object mainFlowsLock = new Object();
  private @Nullable List<Flow> mainFlows;
  private final Map<String, CodeType> everyType = new HashMap<>();
  private final Set<String> typeNames;
  private final Map<String, List<String>> supertypes;
  private final Map<Domain, List<DomainSection>> sections = new HashMap<>();
  private final Set<String> sectionNames = new HashSet<>();
  private final Map<Domain, List<DomainPart>> parts = new ConcurrentHashMap<>();
  private final Map<List<Domain>, List<TypeUsage>> usesByDomains;

  /** Creates an index for a codebase whose documents are not at hand. */
  public CodebaseIndex(Codebase codebase) {
    this(codebase, OnboardingInfo.EMPTY.content());
  }

  /** Takes the repository's content too, since its documents say which flows matter most. */
  public CodebaseIndex(Codebase codebase, RepositoryContent content) {
    this.codebase = codebase;
    this.content = content;
    codebase.domains().forEach(domain -> domains.put(domain.id(), domain));
    typesInDomains =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
    typesInDomains.forEach(type -> types.put(type.id(), type));
    topLevel = codebase.topLevelTypes();
    uses = codebase.uses();
    codebase.packages().stream()
        .filter(found -> !found.summary().isEmpty())
        .forEach(found -> summariesByPackage.putIfAbsent(found.name(), found.summary()));
    usesByUser = uses.stream().collect(Collectors.groupingBy(use -> use.from().id()));
    usesByUsed = uses.stream().collect(Collectors.groupingBy(use -> use.to().id()));
    endpointsByType =
        codebase.behaviour().endpoints().stream()
            .collect(
                Collectors.groupingBy(
                    endpoint -> Ids.owner(endpoint.handler()), Collectors.counting()));
    codebase.behaviour().endpoints().forEach(endpoint -> handlers.add(endpoint.handler()));
    codebase.behaviour().entryPoints().forEach(entry -> handlers.add(entry.handler()));
    moduleName = ModuleNames.of(codebase);
    importance = new TypeImportance(uses);
    supertypes =
        codebase.dependencies().stream()
            .filter(
                dependency ->
                    dependency.kinds().contains(Dependency.Kind.EXTENDS)
                        || dependency.kinds().contains(Dependency.Kind.IMPLEMENTS))
            .collect(
                Collectors.groupingBy(
                    Dependency::from, Collectors.mapping(Dependency::to, Collectors.toList())));
    typesByDomain =
        typesInDomains.stream()
            .sorted(importance.order())
            .collect(Collectors.groupingBy(type -> domainOf(type).id()));
    usesByDomains =
        uses.stream()
            .collect(
                Collectors.groupingBy(use -> List.of(domainOf(use.from()), domainOf(use.to()))));
    codebase.types().forEach(type -> everyType.put(type.id(), type));
    typeNames = codebase.types().stream().map(CodeType::name).collect(Collectors.toSet());
    typePages =
        new TypePageIndex(
            codebase.types(), topLevel, type -> usesBy(type).size() + usesOf(type).size());
  }

  public Codebase codebase() {
    return codebase;
  }

  Map<Flow, SequenceView.DrawnFlow> drawnFlows() {
    return drawnFlows;
  }

  synchronized Guests guests() {
    guests = guests == null ? new Guests(this) : guests;
    return guests;
  }

  /** Returns the flows that get a diagram file, the most important first. */
  public List<Flow> mainFlows() {
    synchronized (mainFlowsLock) {
      mainFlows = mainFlows == null ? MainFlows.of(this, content) : mainFlows;
      return mainFlows;
    }
  }

  public MemberUsage memberUsage() {
    synchronized (mainFlowsLock) {
      memberUsage = memberUsage == null ? new MemberUsage(this) : memberUsage;
      return memberUsage;
    }
  }

  /** Returns the name of the type in an id. For a function outside any class, that is its file. */
  public String ownerName(String id) {
    return declared(Ids.owner(id)).map(CodeType::name).orElseGet(() -> Ids.simpleOwner(id));
  }

  /**
   * Returns the first sentence of a type's or method's doc comment. A method without one takes that
   * of the method that it overrides.
   */
  public String summaryOf(String id) {
    if (!id.contains("#")) {
      return declared(id).map(CodeType::summary).orElse("");
    }
    return Stream.concat(Stream.of(Ids.owner(id)), supertypes(Ids.owner(id)).stream())
        .flatMap(owner -> member(owner + id.substring(id.indexOf('#'))).stream())
        .map(Member::summary)
        .filter(summary -> !summary.isEmpty())
        .findFirst()
        .map(English::sentence)
        .orElse("");
  }

  /** Returns a package's doc comment, from the first module that has one, or an empty string. */
  public String summaryOfPackage(String name) {
    return summariesByPackage.getOrDefault(name, "");
  }

  /** Tells whether any type of the codebase has this simple name. */
  public boolean isNameOfAType(String name) {
    return typeNames.contains(name);
  }

  public TypePageIndex typePages() {
    return typePages;
  }

  /** Returns the link to a type's entry in the site, relative to the site's root. */
  public String linkTo(CodeType type) {
    return typePages.linkTo(type.id());
  }

  /** Returns the top-level types of all domains. */
  public List<CodeType> types() {
    return typesInDomains;
  }

  /** Finds any type of the repository by its id, including nested types and those in no domain. */
  public Optional<CodeType> declared(String typeId) {
    return Optional.ofNullable(everyType.get(typeId));
  }

  public Optional<Member> member(String id) {
    for (Member member : declared(Ids.owner(id)).map(CodeType::members).orElse(List.of())) {
      if (member.id().equals(id)) {
        return Optional.of(member);
      }
    }
    return Optional.empty();
  }

  /** Returns the domain of an entity's class, or else that of its repository class. */
  public Optional<Domain> domainOf(Entity entity) {
    return Stream.concat(Stream.ofNullable(entity.type()), entity.repositories().stream())
        .flatMap(id -> domainOfId(id).stream())
        .findFirst();
  }

  /** Returns the domain of a type that is known to have one, such as any from {@link #types()}. */
  public Domain domainOf(CodeType type) {
    return Objects.requireNonNull(domains.get(type.domain()));
  }

  /** Returns a domain's top-level types, the most important for a newcomer first. */
  public List<CodeType> typesOf(Domain domain) {
    return typesByDomain.getOrDefault(domain.id(), List.of());
  }

  /**
   * Returns a domain's modules, packages or types, whichever level is most informative, with the
   * most important first.
   */
  public List<DomainPart> partsOf(Domain domain) {
    return parts.computeIfAbsent(domain, key -> DomainSplitter.of(typesOf(domain), moduleName));
  }

  public List<TypeUsage> uses(Domain from, Domain to) {
    return usesByDomains.getOrDefault(List.of(from, to), List.of());
  }

  /** Returns the types that are most often the target of these uses. */
  public static List<CodeType> mostUsed(List<TypeUsage> uses, int most) {
    return uses.stream()
        .collect(Collectors.groupingBy(use -> use.to().id(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(same -> -same.size()))
        .limit(most)
        .map(same -> same.get(0).to())
        .toList();
  }

  /** Returns the domain of the type or member with this id. */
  public Optional<Domain> domainOfId(String id) {
    return topLevelOf(Ids.owner(id)).map(CodeType::domain).map(domains::get);
  }

  /** Returns the domain that holds the largest share of a module's code. */
  public Optional<Domain> domainOfModule(String module) {
    return domainByModule.computeIfAbsent(
        module,
        key ->
            mainDomain(
                typesInDomains.stream().filter(type -> type.module().equals(module)).toList()));
  }

  /** Returns the domain that holds the largest share of these types. */
  public Optional<Domain> mainDomain(List<CodeType> some) {
    ToLongFunction<Domain> share =
        domain ->
            CodeSize.count(
                some.stream().filter(type -> domain.id().equals(type.domain())).toList());
    return codebase.domains().stream()
        .max(Comparator.comparingLong(share))
        .filter(domain -> share.applyAsLong(domain) > 0);
  }

  public Optional<CodeType> topLevelOf(String typeId) {
    return Optional.ofNullable(topLevel.get(typeId));
  }

  public Optional<OutsideSystem> system(String id) {
    return codebase.behaviour().systems().stream()
        .filter(system -> system.id().equals(id))
        .findFirst();
  }

  /** Tells whether a step is a request that is followed into the handler of another service. */
  public boolean reachesHandler(Flow.Step step) {
    return step.kind() == Flow.Kind.REMOTE
        && !step.system().isEmpty()
        && !step.system().startsWith(ModuleConnection.SYSTEM_PREFIX)
        && handlers.contains(step.to());
  }

  public List<TypeUsage> uses() {
    return uses;
  }

  public List<TypeUsage> usesBy(CodeType user) {
    return usesByUser.getOrDefault(user.id(), List.of());
  }

  public List<TypeUsage> usesOf(CodeType used) {
    return usesByUsed.getOrDefault(used.id(), List.of());
  }

  public long endpoints(List<CodeType> handlers) {
    return handlers.stream().mapToLong(type -> endpointsByType.getOrDefault(type.id(), 0L)).sum();
  }

  /** Returns a module's name without the prefix that nearly all modules share. */
  public String moduleName(String module) {
    return moduleName.apply(module);
  }

  Optional<CodeType> type(String id) {
    return Optional.ofNullable(types.get(id));
  }

  public List<String> supertypes(String id) {
    return supertypes.getOrDefault(id, List.of());
  }

  public int users(CodeType type) {
    return importance.fanIn(type);
  }

  public double rank(CodeType type) {
    return importance.of(type);
  }

  /** Returns the section for a whole domain, followed by all sections nested in it. */
  public synchronized List<DomainSection> sectionsOf(Domain domain) {
    return sections.computeIfAbsent(domain, key -> DomainSection.of(this, domain, sectionNames));
  }

  /** Tells whether a method's name is made up, because its code has none in the source. */
  public boolean isUnnamed(String id) {
    return member(id).filter(found -> found.modifiers().contains(Member.INLINE)).isPresent();
  }
}
