package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.DomainConcepts;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Says what a type is: in its authors' words if they have any, or else by what it does at run time.
 * When neither is known, it says nothing.
 */
public final class TypeDescriptions {
  private static final int MOST_NAMED = 3;

  /** A type that its authors explain is worth this many times as much as one that they do not. */
  private static final double EXPLAINED_FACTOR = 1.3;

  private static final int MOST_CANDIDATES = 30;

  /**
   * What is known of a type.
   *
   * @param text whole sentences, with code between backticks; may be empty
   * @param document the term of the glossary that the text is quoted from, if any
   */
  public record Description(String text, Optional<Glossary.Term> document) {}

  private final CodebaseIndex index;
  private final DocComments comments;
  private final Glossary glossary;
  private final DomainConcepts concepts;
  private final CodeNames names;
  private final CodeDuties duties;
  private final CrossingCalls calls;
  private final DataPhrases dataPhrases;
  private final Set<String> parentsOfFamilies;
  private final Map<String, String> behaviours = new ConcurrentHashMap<>();

  TypeDescriptions(OnboardingGuide guide, DocComments comments, DomainConcepts concepts) {
    this.index = guide.index;
    this.glossary = guide.glossary;
    this.names = guide.names;
    this.duties = guide.duties;
    this.calls = guide.calls;
    this.comments = comments;
    this.concepts = concepts;
    this.dataPhrases = new DataPhrases(index, concepts);
    this.parentsOfFamilies = PackageFamily.parentsAmong(index.types());
  }

  /** Returns only what the authors say of a type. */
  public Description quote(CodeType type) {
    String comment = comments.of(type);
    Optional<Glossary.Term> term =
        comment.isEmpty() ? glossary.definitionOf(type) : Optional.empty();
    return new Description(term.map(Glossary.Term::meaning).orElse(comment), term);
  }

  /**
   * Returns a sentence on a type's duties. For one without duties or a comment, it tells of its
   * subtypes or its most called method. It may be empty.
   */
  public String behaviour(CodeType type) {
    return behaviours.computeIfAbsent(type.id(), id -> describe(type));
  }

  private String describe(CodeType type) {
    String duty = duties.of(List.of(type));
    if (duties.hasOwnDuty(type)) {
      return duty;
    }
    String subtypes = subtypes(type);
    String text =
        subtypes.isEmpty() && quote(type).text().isEmpty() ? documentedMethod(type) : subtypes;
    return (text + " " + duty).strip();
  }

  /** Returns a sentence that names a type's subtypes if it has several, or an empty string. */
  public String subtypes(CodeType type) {
    List<String> subtypes =
        index.usesOf(type).stream()
            .map(TypeUsage::from)
            .filter(user -> index.supertypes(user.id()).contains(type.id()))
            .map(user -> "`" + names.of(user) + "`")
            .toList();
    return subtypes.size() < 2
        ? ""
        : "It is the supertype of " + English.list(subtypes, MOST_NAMED) + ".";
  }

  /** Returns the comment on one of a type's most called methods, or an empty string. */
  public String documentedMethod(CodeType type) {
    for (String method : mostCalled(type)) {
      String summary = FlowNarration.tellingSummary(index, method);
      if (!summary.isEmpty()) {
        return withSubject(Ids.memberName(method), summary);
      }
    }
    return "";
  }

  private List<String> mostCalled(CodeType type) {
    return calls.methodsOf(type).stream()
        .filter(method -> !Deprecation.of(index, method))
        .limit(MOST_NAMED)
        .toList();
  }

  /** Returns a sentence on who calls a type's most called methods, if enough types do. */
  String callers(CodeType type, int fewest) {
    List<String> methods = mostCalled(type);
    List<CodeType> callers = methods.isEmpty() ? List.of() : calls.callersOf(type, methods.get(0));
    if (callers.size() < fewest) {
      return "";
    }
    List<String> shared =
        methods.stream()
            .filter(method -> calls.callersOf(type, method).containsAll(callers))
            .map(method -> "`" + Ids.memberName(method) + "`")
            .toList();
    return English.list(
            callers.stream().map(caller -> "`" + names.of(caller) + "`").toList(), MOST_NAMED)
        + (callers.size() == 1 ? " calls its " : " call its ")
        + English.list(shared)
        + ".";
  }

  /** Puts a name before what is said of it, unless the text starts with that name, as in Go. */
  public static String withSubject(String name, String text) {
    String own = name.substring(name.lastIndexOf('.') + 1);
    if (text.startsWith(own + " ")
        && (own.equals(name) || text.substring(own.length()).matches(" (are|\\p{Ll}+s) .*"))) {
      return "`" + name + "`" + text.substring(own.length());
    }
    return "`" + name + (text.startsWith("It ") ? "`" + text.substring(2) : "`: " + text);
  }

  /**
   * Returns the sentence on a type's behaviour. Of a type without a comment, it also says what data
   * it holds, or as a last resort what it defines and who uses it.
   */
  public String explanation(CodeType type) {
    if (!quote(type).text().isEmpty()) {
      return behaviour(type);
    }
    String text = (data(type) + " " + behaviour(type)).strip();
    if (!text.isEmpty()) {
      return text;
    }
    String callers = callers(type, 1);
    return callers.isEmpty() ? (functions(type) + " " + users(type)).strip() : callers;
  }

  /** Returns a sentence on the functions of a file, unless they only repeat its name. */
  private static String functions(CodeType type) {
    List<String> functions =
        type.members().stream()
            .filter(
                member ->
                    member.kind() == Member.Kind.METHOD
                        && !member.modifiers().contains(Member.INLINE))
            .filter(method -> !Words.key(type.name()).startsWith(Words.key(method.name())))
            .sorted(Comparator.comparing(method -> method.modifiers().contains("private")))
            .map(method -> "`" + method.name() + "`")
            .distinct()
            .toList();
    return type.kind() != TypeKind.FILE || functions.isEmpty()
        ? ""
        : "It defines " + English.list(functions, MOST_NAMED) + ".";
  }

  /**
   * Returns a sentence on a type's users. One without any, such as a start script, names what it
   * uses.
   */
  private String users(CodeType type) {
    List<String> users = namesOf(index.usesOf(type).stream().map(TypeUsage::from));
    if (!users.isEmpty()) {
      return English.list(users, MOST_NAMED) + (users.size() == 1 ? " uses it." : " use it.");
    }
    List<String> used = namesOf(index.usesBy(type).stream().map(TypeUsage::to));
    return used.isEmpty() ? "" : "It uses " + English.list(used, MOST_NAMED) + ".";
  }

  private List<String> namesOf(Stream<CodeType> types) {
    return types
        .sorted(Comparator.comparingDouble(type -> -index.rank(type)))
        .map(type -> "`" + names.of(type) + "`")
        .distinct()
        .toList();
  }

  /** Returns sentences on the data that a type holds and refers to, or an empty string. */
  public String data(CodeType type) {
    return dataPhrases.of(type);
  }

  /** Returns sentences on the data that a table holds and refers to. */
  public String data(Entity table) {
    return dataPhrases.of(table);
  }

  /** Tells whether a type is in one of a family of packages, and is little used outside it. */
  boolean isOneOfMany(CodeType type) {
    return parentsOfFamilies.contains(Ids.parentPackage(type.packageName()))
        && index.users(type) < PackageFamily.FEWEST_MEMBERS;
  }

  /** Returns the types of a domain that a newcomer should know, the most worthwhile first. */
  public List<CodeType> keyTypes(Domain domain) {
    return index.typesOf(domain).stream()
        .sorted(Comparator.comparing(this::isOneOfMany))
        .limit(MOST_CANDIDATES)
        .sorted(
            Comparator.comparing(
                    (CodeType type) ->
                        type.generated() || Deprecation.of(type) || isOneOfMany(type))
                .thenComparingDouble(type -> -worth(type)))
        .toList();
  }

  /**
   * Returns the first key types of which something can be said. One that is not among the first
   * takes the place of another only if more is known of it than its callers.
   */
  public List<CodeType> explainedKeyTypes(Domain domain, int most) {
    List<CodeType> all = keyTypes(domain);
    return all.stream()
        .filter(
            type ->
                all.indexOf(type) < most
                    ? isExplained(type) || !explanation(type).isEmpty()
                    : isExplained(type) && !isOneOfMany(type))
        .limit(most)
        .toList();
  }

  /** Tells whether the authors explain a type, or its behaviour is known. */
  boolean isExplained(CodeType type) {
    return !quote(type).text().isEmpty() || !behaviour(type).isEmpty();
  }

  /**
   * Returns a domain's description. In place of one that only lists types or folders, it says what
   * the domain does, if that is known. It adds the core concepts that the description leaves out.
   */
  public String about(Domain domain) {
    String description = FactPhrases.besideKeyTypes(domain);
    String text =
        description.isEmpty()
            ? English.capitalized(duties.mainOf(index.typesOf(domain)).replaceFirst("^It ", ""))
            : description;
    List<Glossary.Term> own =
        glossary.essentials().stream()
            .filter(
                term ->
                    term.types().size() == 1 && domain.id().equals(term.types().get(0).domain()))
            .toList();
    boolean namesAny =
        own.stream().anyMatch(term -> Words.key(text).contains(Words.key(term.name())));
    return own.size() < 2 || namesAny
        ? text
        : (text
            + (text.isEmpty() ? "Defines" : " It defines")
            + " the concepts "
            + English.list(own.stream().map(Glossary.Term::name).toList())
            + ".");
  }

  /** Returns a package's doc comment, or an empty string if that only repeats its name. */
  public String ofPackage(String name) {
    String comment = index.summaryOfPackage(name);
    return DocComments.saysMore(comment, name.substring(name.lastIndexOf('.') + 1)) ? comment : "";
  }

  /** A type is worth its rank, and more if it is a concept or if its authors explain it. */
  double worth(CodeType type) {
    return Math.max(index.rank(type), concepts.weight(type))
        * (quote(type).text().isEmpty() ? 1 : EXPLAINED_FACTOR);
  }
}
