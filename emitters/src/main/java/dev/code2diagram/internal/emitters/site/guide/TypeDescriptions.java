package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.DomainConcepts;
import dev.code2diagram.internal.emitters.view.MemberUsage;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
  private final MemberUsage usage;
  private final DomainConcepts concepts;
  private final Map<String, Set<String>> tablesByWriter = new HashMap<>();

  TypeDescriptions(
      CodebaseIndex index, DocComments comments, Glossary glossary, MemberUsage usage) {
    this.comments = comments;
    this.index = index;
    this.glossary = glossary;
    this.usage = usage;
    this.concepts = new DomainConcepts(index, usage);
    index.codebase().behaviour().flows().stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> !step.detail().isEmpty() && CallEffects.writes(step))
        .forEach(
            step ->
                tablesByWriter
                    .computeIfAbsent(Ids.owner(step.from()), type -> new LinkedHashSet<>())
                    .add(StepSentences.code(step.detail())));
  }

  /** Returns only what the authors say of a type. */
  public Description quote(CodeType type) {
    String comment = comments.of(type);
    Optional<Glossary.Term> term =
        comment.isEmpty() ? glossary.definitionOf(type) : Optional.empty();
    return new Description(term.map(Glossary.Term::meaning).orElse(comment), term);
  }

  /**
   * Returns a sentence on the table, routes, writes or main flows of a type, or an empty string.
   */
  public String behaviour(CodeType type) {
    List<String> tables =
        index.codebase().behaviour().entities().stream()
            .filter(entity -> type.id().equals(entity.type()))
            .map(Entity::table)
            .toList();
    if (!tables.isEmpty()) {
      return "It is stored in `" + tables.get(0) + "`.";
    }
    List<String> routes =
        index.endpoints(List.of(type)) == 0
            ? List.of()
            : index.codebase().behaviour().endpoints().stream()
                .filter(
                    endpoint ->
                        Ids.owner(endpoint.handler()).equals(type.id())
                            && !Deprecation.of(index, endpoint.handler()))
                .map(Endpoint::path)
                .sorted(Comparator.comparingInt(String::length))
                .map(path -> "`" + path + "`")
                .distinct()
                .toList();
    if (!routes.isEmpty()) {
      return "It handles requests to "
          + (routes.size() > MOST_NAMED
              ? String.join(", ", routes.subList(0, MOST_NAMED)) + " and other paths"
              : English.list(routes))
          + ".";
    }
    String writes = writes(type);
    return writes.isEmpty() && quote(type).text().isEmpty() ? operations(type) : writes;
  }

  private String writes(CodeType type) {
    List<String> tables = List.copyOf(tablesByWriter.getOrDefault(type.id(), Set.of()));
    return tables.isEmpty() ? "" : "It writes to " + English.list(tables, MOST_NAMED) + ".";
  }

  private String operations(CodeType type) {
    List<String> operations =
        type.members().stream()
            .filter(
                member ->
                    member.kind() == Member.Kind.METHOD && !member.modifiers().contains("private"))
            .filter(
                method ->
                    usage.carriesMainFlow(method)
                        && !MemberUsage.isQuery(method)
                        && !Deprecation.of(method))
            .filter(method -> !Words.key(type.name()).startsWith(Words.key(method.name())))
            .map(method -> "`" + method.name() + "`")
            .distinct()
            .limit(MOST_NAMED)
            .toList();
    return operations.isEmpty() ? "" : "The main flows call its " + English.list(operations) + ".";
  }

  /** Returns the types of a domain that a newcomer should know, the most worthwhile first. */
  public List<CodeType> keyTypes(Domain domain) {
    return index.typesOf(domain).stream()
        .limit(MOST_CANDIDATES)
        .sorted(
            Comparator.comparing((CodeType type) -> type.generated() || Deprecation.of(type))
                .thenComparingDouble(type -> -worth(type)))
        .toList();
  }

  /** A type is worth its rank, and more if it is a concept or if its authors explain it. */
  double worth(CodeType type) {
    return Math.max(index.rank(type), concepts.weight(type))
        * (quote(type).text().isEmpty() ? 1 : EXPLAINED_FACTOR);
  }
}
