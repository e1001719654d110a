package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the concepts of a domain, such as an order, from the machinery around them. */
public final class DomainConcepts {
  private static final Pattern WORKER_NAME = Pattern.compile(".+(Service|Repository|Dao|DAO)");
  // These multiply a type's rank.
  private static final double STORED_CONCEPT = 2.2;
  private static final double OTHER_CONCEPT = 1.4;
  private static final double IN_MAIN_FLOW = 1.5;
  private static final double PLUMBING = 0.4;
  private static final double DEPRECATED = 0.3;

  private static final int FEWEST_FIELDS_OF_A_CONCEPT = 2;
  private static final int FEWEST_METHODS_OF_A_PORT = 5;
  private static final Pattern INJECTION =
      Pattern.compile("(.*\\.)?(Autowired|Inject|Resource|Value|PersistenceContext|EJB|Reference)");
  private static final Pattern HELPER_TYPE =
      Pattern.compile(
          "(?i).*\\b(log(ger)?|\\w*mutex|lock|rwlock|reentrant\\w*lock|gson|objectmapper|waitgroup|once|phantomdata)\\b.*");
  private static final Pattern PLUMBING_NAME =
      Pattern.compile(
          ".*(Config|Configuration|Properties|Mapper|Converter|Dao|DAO|Props|Options|Opts|Module|Request|Response|Dto|DTO)|(Find|Update|Delete|Create|List)\\p{Lu}\\w*");

  private final CodebaseIndex index;
  private final MemberUsage usage;

  /** A type that is named after a table stands for its rows, even if no framework maps it. */
  private final Set<String> tableNames;

  private final Set<String> mapped;
  private final Map<String, Boolean> holdsDataById = new ConcurrentHashMap<>();

  public DomainConcepts(CodebaseIndex index, MemberUsage usage) {
    this.index = index;
    this.usage = usage;
    mapped =
        index.codebase().behaviour().entities().stream()
            .flatMap(entity -> Stream.ofNullable(entity.type()))
            .collect(Collectors.toSet());
    tableNames =
        index.codebase().behaviour().entities().stream()
            .filter(entity -> entity.type() == null)
            .map(entity -> CommonWords.singularKey(entity.table()))
            .collect(Collectors.toSet());
  }

  /** Returns how much a type's box would tell of what the domain is about. */
  public double weight(CodeType type) {
    double kind = 1;
    if (type.stereotype().isOneOf(Stereotype.ENTITY, Stereotype.VALUE_OBJECT)) {
      kind = STORED_CONCEPT;
    } else if (isPlumbing(type)) {
      kind = PLUMBING;
    } else if (holdsData(type)) {
      kind = hasTableOfItsName(type) ? STORED_CONCEPT : OTHER_CONCEPT;
    }
    return index.rank(type)
        * kind
        * (usage.isInMainFlow(type) ? IN_MAIN_FLOW : 1)
        * (Deprecation.of(type) ? DEPRECATED : 1);
  }

  /** Tells whether a type is mapped to a table, or holds data and is named after one. */
  public boolean isStored(CodeType type) {
    return type.stereotype().equals(Stereotype.ENTITY)
        || mapped.contains(type.id())
        || (holdsData(type) && hasTableOfItsName(type));
  }

  /** Tells whether a table that no class maps is named after a type. */
  public boolean hasTableOfItsName(CodeType type) {
    return !tableNames.isEmpty() && tableNames.contains(CommonWords.singularKey(type.name()));
  }

  /** Tells whether a type has data of its own, and is no service. */
  public boolean holdsData(CodeType type) {
    return holdsDataById.computeIfAbsent(
        type.id(),
        id -> !doesWork(type) && state(index, type).size() >= FEWEST_FIELDS_OF_A_CONCEPT);
  }

  /** Returns the fields that hold a type's own data, and not the helpers that it was given. */
  public static List<Member> state(CodebaseIndex index, CodeType type) {
    boolean isWired =
        doesWork(type)
            || type.members().stream()
                .anyMatch(member -> member.kind() == Member.Kind.CONSTRUCTOR && isInjected(member));
    return type.members().stream()
        .filter(member -> member.kind() == Member.Kind.FIELD)
        .filter(
            field ->
                !field.modifiers().contains(type.kind() == TypeKind.FILE ? "private" : "static"))
        .filter(
            field -> !(isWired && field.modifiers().contains("private")) && !isWiring(index, field))
        .toList();
  }

  private static boolean isWiring(CodebaseIndex index, Member field) {
    return isInjected(field)
        || HELPER_TYPE.matcher(field.type()).matches()
        || field.holds().stream()
            .filter(held -> held.multiplicity() != Member.Multiplicity.MANY)
            .flatMap(held -> index.declared(held.type()).stream())
            .anyMatch(
                held -> doesWork(held) || (field.modifiers().contains("private") && isPort(held)));
  }

  /** An interface with many methods is something to call, and not a value to hold. */
  private static boolean isPort(CodeType type) {
    return type.kind() == TypeKind.INTERFACE
        && type.members().stream().filter(member -> member.kind() == Member.Kind.METHOD).count()
            >= FEWEST_METHODS_OF_A_PORT;
  }

  private static boolean isInjected(Member member) {
    return member.annotations().stream().anyMatch(INJECTION.asMatchPredicate());
  }

  private static boolean doesWork(CodeType type) {
    return type.stereotype().isController()
        || type.stereotype()
            .isOneOf(
                Stereotype.SERVICE,
                Stereotype.REPOSITORY,
                Stereotype.HTTP_CLIENT,
                Stereotype.MESSAGE_LISTENER,
                Stereotype.CONFIGURATION)
        || WORKER_NAME.matcher(type.name()).matches();
  }

  /** Tells whether a type only carries requests, settings or rows from one place to another. */
  public static boolean isPlumbing(CodeType type) {
    return type.stereotype().isController()
        || type.stereotype()
            .isOneOf(
                Stereotype.REPOSITORY,
                Stereotype.CONFIGURATION,
                Stereotype.APPLICATION,
                Stereotype.ERROR_HANDLER,
                Stereotype.ROUTES)
        || PLUMBING_NAME.matcher(type.name()).matches();
  }
}
