package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The result of checking a codebase against the architecture rules.
 *
 * @param violations the violations that the baseline does not excuse, sorted by file and line
 * @param all a baseline that would excuse every current violation
 * @param warnings what deserves a look but does not fail the check
 */
public record RuleCheckResult(
    List<RuleViolation> violations, ViolationBaseline all, List<String> warnings) {
  /**
   * Checks the production code against the rules.
   *
   * @param file the name of the configuration file, for error messages
   * @throws InputException if a rule matches nothing or can never fail
   */
  public static RuleCheckResult of(
      Codebase codebase, List<ArchitectureRule> rules, ViolationBaseline baseline, String file) {
    var scopes = new ScopeResolver(codebase, file);
    List<TypeUsage> allUses = codebase.uses();
    List<RuleViolation> violations = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    ViolationBaseline all = ViolationBaseline.empty();
    for (ArchitectureRule rule : rules) {
      Set<String> subjects = scopes.subjects(rule);
      List<TypeUsage> uses =
          allUses.stream().filter(use -> subjects.contains(use.from().id())).toList();
      if (rule.constraint() instanceof ArchitectureRule.NoCycles none) {
        long parts =
            scopes.types().stream()
                .filter(type -> subjects.contains(type.id()))
                .map(type -> CycleRule.part(none.level(), type))
                .distinct()
                .count();
        scopes.requireCanFail(
            parts > 1, rule, "it covers fewer than two " + English.word(none.level()));
        var cycles =
            new CycleRule(
                codebase,
                none.level(),
                uses.stream().filter(use -> subjects.contains(use.to().id())).toList());
        all.cycles().addAll(cycles.edgeKeys());
        violations.addAll(cycles.violations(rule, baseline.cycles()));
      } else {
        var links = new ServiceRule(rule, codebase, scopes);
        List<RuleViolation> found = new ArrayList<>(codeViolations(rule, uses, scopes));
        found.addAll(LibraryRule.violations(rule, codebase, scopes));
        found.addAll(links.violations());
        found.forEach(violation -> all.dependencies().add(violation.key()));
        found.stream()
            .filter(violation -> !baseline.dependencies().contains(violation.key()))
            .forEach(violations::add);
        warnings.addAll(LibraryRule.spellingWarnings(rule, codebase, file));
        links
            .doubts()
            .forEach(
                doubt ->
                    warnings.add(
                        doubt.file()
                            + ":"
                            + doubt.line()
                            + ": "
                            + doubt.message()
                            + " This rests on a link that is only likely, so it does not fail the check."));
      }
    }
    violations.sort(
        Comparator.comparing(RuleViolation::file).thenComparingInt(RuleViolation::line));
    return new RuleCheckResult(violations, all, warnings);
  }

  private static List<RuleViolation> codeViolations(
      ArchitectureRule rule, List<TypeUsage> uses, ScopeResolver scopes) {
    if (rule.constraint() instanceof ArchitectureRule.Layers order) {
      return layerViolations(rule, order.layers(), uses, scopes);
    }
    RuleScope target = rule.target();
    // A rule that lists only libraries or services says nothing about the repository's own code.
    if (rule.constraint() instanceof ArchitectureRule.NoSharing
        || (!target.isEmpty() && !target.namesCode())) {
      return List.of();
    }
    Set<String> listed = scopes.code(target);
    Predicate<TypeUsage> breaks;
    if (rule.constraint() instanceof ArchitectureRule.Forbid) {
      scopes.requireCanFail(
          !listed.containsAll(scopes.subjects(rule)),
          rule,
          "all that it holds for is inside what it forbids");
      breaks = use -> listed.contains(use.to().id()) && !listed.contains(use.from().id());
    } else {
      Set<String> allowed = new HashSet<>(listed);
      allowed.addAll(scopes.included(rule));
      boolean restrictsMore = !target.libraries().isEmpty() || !target.services().isEmpty();
      scopes.requireCanFail(
          restrictsMore || allowed.size() < scopes.types().size(), rule, "it allows all the code");
      breaks = use -> !allowed.contains(use.to().id());
    }
    return uses.stream().filter(breaks).map(use -> RuleViolation.of(rule, use, "")).toList();
  }

  /**
   * Returns the dependencies from a lower layer to a higher one. A type that matches several layers
   * belongs to the smallest.
   */
  private static List<RuleViolation> layerViolations(
      ArchitectureRule rule, List<RuleScope> layers, List<TypeUsage> uses, ScopeResolver scopes) {
    List<Set<String>> members = layers.stream().map(scopes::code).toList();
    Map<String, Integer> layerOf = new HashMap<>();
    IntStream.range(0, layers.size())
        .boxed()
        .sorted(Comparator.comparingInt(at -> members.get(at).size()))
        .forEachOrdered(at -> members.get(at).forEach(id -> layerOf.putIfAbsent(id, at)));
    for (int at = 0; at < layers.size(); at++) {
      if (!layerOf.containsValue(at)) {
        throw scopes.error(
            rule, "the layer " + layers.get(at).describe() + " has only types of other layers");
      }
    }
    scopes.requireCanFail(
        scopes.subjects(rule).stream().anyMatch(id -> layerOf.getOrDefault(id, 0) > 0),
        rule,
        "its 'from' has nothing below the top layer");
    List<RuleViolation> found = new ArrayList<>();
    for (TypeUsage use : uses) {
      Integer from = layerOf.get(use.from().id());
      Integer to = layerOf.get(use.to().id());
      if (from != null && to != null && to < from) {
        found.add(
            RuleViolation.of(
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
}
