package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The result of checking a codebase against the architecture rules.
 *
 * @param violations the violations that the baseline does not excuse, sorted by file and line
 * @param all a baseline that would excuse every current violation
 */
public record RuleCheckResult(List<RuleViolation> violations, ViolationBaseline all) {
  /**
   * Checks the production code against the rules.
   *
   * @param file the name of the configuration file, for error messages
   * @throws InputException if a rule matches nothing or can never fail
   */
  public static RuleCheckResult of(
      Codebase codebase, List<ArchitectureRule> rules, ViolationBaseline baseline, String file) {
    List<CodeType> types =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
    Function<RuleScope, Set<String>> resolve = scope -> scope.typeIds(codebase, types, file);
    List<TypeUsage> allUses = codebase.uses();
    List<RuleViolation> violations = new ArrayList<>();
    ViolationBaseline all = ViolationBaseline.empty();
    for (ArchitectureRule rule : rules) {
      Set<String> subjects = resolve.apply(rule.from());
      List<TypeUsage> uses =
          allUses.stream().filter(use -> subjects.contains(use.from().id())).toList();
      if (rule.constraint() instanceof ArchitectureRule.NoCycles none) {
        requireCanFail(
            types.stream()
                    .filter(type -> subjects.contains(type.id()))
                    .map(type -> CycleRule.part(none.level(), type))
                    .distinct()
                    .count()
                > 1,
            rule,
            file,
            "it covers fewer than two " + English.word(none.level()));
        var cycles =
            new CycleRule(
                codebase,
                none.level(),
                uses.stream().filter(use -> subjects.contains(use.to().id())).toList());
        all.cycles().addAll(cycles.edgeKeys());
        violations.addAll(cycles.violations(rule, baseline.cycles()));
      } else {
        List<RuleViolation> found = violationsOf(rule, uses, subjects, resolve, file);
        found.forEach(violation -> all.dependencies().add(violation.key()));
        found.stream()
            .filter(violation -> !baseline.dependencies().contains(violation.key()))
            .forEach(violations::add);
      }
    }
    violations.sort(
        Comparator.comparing(RuleViolation::file).thenComparingInt(RuleViolation::line));
    return new RuleCheckResult(violations, all);
  }

  private static List<RuleViolation> violationsOf(
      ArchitectureRule rule,
      List<TypeUsage> uses,
      Set<String> subjects,
      Function<RuleScope, Set<String>> resolve,
      String file) {
    if (rule.constraint() instanceof ArchitectureRule.Layers order) {
      return layerViolations(rule, order.layers(), uses, resolve, file);
    }
    Predicate<TypeUsage> breaks;
    if (rule.constraint() instanceof ArchitectureRule.Forbid forbid) {
      Set<String> forbidden = resolve.apply(forbid.scope());
      requireCanFail(
          !forbidden.containsAll(subjects),
          rule,
          file,
          "all that it holds for is inside what it forbids");
      breaks = use -> forbidden.contains(use.to().id()) && !forbidden.contains(use.from().id());
    } else {
      RuleScope scope = ((ArchitectureRule.AllowOnly) rule.constraint()).scope();
      Set<String> allowed = scope.isEmpty() ? Set.of() : resolve.apply(scope);
      requireCanFail(
          resolve.apply(RuleScope.ALL).stream()
              .anyMatch(id -> !subjects.contains(id) && !allowed.contains(id)),
          rule,
          file,
          "it allows all the code");
      breaks = use -> !subjects.contains(use.to().id()) && !allowed.contains(use.to().id());
    }
    return uses.stream().filter(breaks).map(use -> new RuleViolation(rule, use, "")).toList();
  }

  /**
   * Returns the dependencies from a lower layer to a higher one. A type that matches several layers
   * belongs to the smallest.
   */
  private static List<RuleViolation> layerViolations(
      ArchitectureRule rule,
      List<RuleScope> layers,
      List<TypeUsage> uses,
      Function<RuleScope, Set<String>> resolve,
      String file) {
    List<Set<String>> members = layers.stream().map(resolve).toList();
    Map<String, Integer> layerOf = new HashMap<>();
    IntStream.range(0, layers.size())
        .boxed()
        .sorted(Comparator.comparingInt(at -> members.get(at).size()))
        .forEachOrdered(at -> members.get(at).forEach(id -> layerOf.putIfAbsent(id, at)));
    for (int at = 0; at < layers.size(); at++) {
      if (!layerOf.containsValue(at)) {
        throw new InputException(
            file
                + ":"
                + rule.line()
                + ": the layer "
                + layers.get(at).describe()
                + " has only types of other layers");
      }
    }
    requireCanFail(
        resolve.apply(rule.from()).stream().anyMatch(id -> layerOf.getOrDefault(id, 0) > 0),
        rule,
        file,
        "its 'from' has nothing below the top layer");
    List<RuleViolation> found = new ArrayList<>();
    for (TypeUsage use : uses) {
      Integer from = layerOf.get(use.from().id());
      Integer to = layerOf.get(use.to().id());
      if (from != null && to != null && to < from) {
        found.add(
            new RuleViolation(
                rule,
                use,
                "upwards from "
                    + layers.get(from).describe()
                    + " to "
                    + layers.get(to).describe()));
      }
    }
    return found;
  }

  private static void requireCanFail(
      boolean canFail, ArchitectureRule rule, String file, String otherwise) {
    if (!canFail) {
      throw new InputException(
          file + ":" + rule.line() + ": this rule forbids nothing, since " + otherwise);
    }
  }
}
