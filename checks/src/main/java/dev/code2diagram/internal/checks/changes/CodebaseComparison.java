package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the architectural changes between two versions of a codebase. Line numbers are never
 * compared, so reformatting is not a change.
 */
public final class CodebaseComparison {
  private final Codebase before;
  private final Codebase after;
  private final List<Change> changes = new ArrayList<>();

  private CodebaseComparison(Codebase before, Codebase after) {
    this.before = before;
    this.after = after;
  }

  /**
   * Returns all changes, without labels for the two versions. Domains are matched by id, so {@code
   * after} should have been clustered with the domains of {@code before} as its starting point.
   */
  public static CodebaseDiff of(Codebase before, Codebase after) {
    var comparison = new CodebaseComparison(before, after);
    var types =
        new TypeRenameMatcher(comparableTypes(before, after), comparableTypes(after, before));
    comparison.domains();
    comparison.types(types);
    comparison.changes.addAll(BuildChanges.of(before, after));
    comparison.changes.addAll(DependencyChanges.of(before, after, types));
    comparison.changes.addAll(CycleChanges.of(before, after, types));
    comparison.changes.addAll(BehaviourChanges.of(before, after, types));
    comparison.changes.addAll(SystemChanges.of(before.behaviour(), after.behaviour()));
    Set<String> faulty = after.faultySources();
    List<Change> changes =
        comparison.changes.stream()
            .map(
                change ->
                    change.evidence().stream()
                            .anyMatch(place -> place.gone() && faulty.contains(place.file()))
                        ? change.withRemark("perhaps only because its file cannot be read in full")
                        : change)
            .toList();
    return before.coverage().revision() == after.coverage().revision()
        ? new CodebaseDiff("", "", changes, List.of())
        : UnevenComparison.corrected(changes, before, after);
  }

  /**
   * Returns the top-level types to compare. Types read from class files are left out unless both
   * versions were built, since a git commit never is.
   */
  private static List<CodeType> comparableTypes(Codebase codebase, Codebase other) {
    Predicate<CodeType> isCompiled = type -> type.file().endsWith(".class");
    boolean bothBuilt =
        other.types().stream().anyMatch(isCompiled)
            || codebase.types().stream().allMatch(isCompiled);
    return codebase.types().stream()
        .filter(
            type ->
                type.topLevel() && type.domain() != null && (bothBuilt || !isCompiled.test(type)))
        .toList();
  }

  static String domainName(Codebase codebase, @Nullable String id) {
    return codebase.domains().stream()
        .filter(domain -> domain.id().equals(id))
        .map(Domain::name)
        .findFirst()
        .orElse(String.valueOf(id));
  }

  private void domains() {
    var difference = ListDifference.of(before.domains(), after.domains(), Domain::id);
    difference
        .added()
        .forEach(
            domain ->
                changes.add(
                    Change.of(Kind.DOMAIN, Verb.ADDED, domain.name(), "", domain.id(), "", 0)));
    difference
        .removed()
        .forEach(
            domain ->
                changes.add(
                    Change.of(Kind.DOMAIN, Verb.REMOVED, domain.name(), "", domain.id(), "", 0)));
    difference.forBoth(
        (old, now) -> {
          if (!old.name().equals(now.name())) {
            changes.add(
                Change.of(
                    Kind.DOMAIN,
                    Verb.CHANGED,
                    now.name(),
                    "was called " + old.name(),
                    now.id(),
                    "",
                    0));
          }
        });
  }

  private void types(TypeRenameMatcher types) {
    types.added.forEach(type -> add(Verb.ADDED, type, "in " + domainName(after, type.domain())));
    types.removed.forEach(
        type -> add(Verb.REMOVED, type, "from " + domainName(before, type.domain())));
    Map<String, String> modules = BuildChanges.newIds(before, after);
    types.pairs.forEach(
        (old, now) -> {
          List<String> origins = new ArrayList<>();
          if (!old.packageName().equals(now.packageName())) {
            origins.add(
                old.packageName().isEmpty()
                    ? "the default package"
                    : "package " + old.packageName());
          }
          if (!modules.getOrDefault(old.module(), old.module()).equals(now.module())) {
            origins.add("module " + old.module());
          }
          if (!Objects.equals(old.domain(), now.domain())) {
            origins.add(
                domainName(before, old.domain()) + " to " + domainName(after, now.domain()));
          }
          String detail =
              Stream.of(
                      old.name().equals(now.name()) ? "" : "was called " + old.name(),
                      origins.isEmpty() ? "" : "from " + String.join(", ", origins))
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining("; "));
          if (!detail.isEmpty()) {
            add(Verb.MOVED, now, detail);
          }
        });
  }

  private void add(Verb verb, CodeType type, String detail) {
    changes.add(
        Change.of(
            Kind.TYPE,
            verb,
            type.id(),
            detail,
            String.valueOf(type.domain()),
            type.file(),
            type.line()));
  }
}
