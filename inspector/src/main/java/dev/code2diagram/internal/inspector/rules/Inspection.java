package dev.code2diagram.internal.inspector.rules;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.InputException;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Use;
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
 * What the rules found.
 *
 * @param violations those that the baseline does not excuse, by file and line
 * @param all the baseline that would excuse everything
 */
public record Inspection(List<Violation> violations, Baseline all) {
  /**
   * Checks the production code.
   *
   * @param file the configuration, for messages
   * @throws InputException when a rule matches nothing
   */
  public static Inspection of(Codebase codebase, List<Rule> rules, Baseline baseline, String file) {
    List<CodeType> types =
        codebase.types().stream().filter(type -> type.topLevel() && type.domain() != null).toList();
    Function<Scope, Set<String>> resolve = scope -> scope.in(codebase, types, file);
    List<Use> every = codebase.uses();
    List<Violation> violations = new ArrayList<>();
    Baseline all = Baseline.empty();
    for (Rule rule : rules) {
      Set<String> own = resolve.apply(rule.from());
      List<Use> uses = every.stream().filter(use -> own.contains(use.from().id())).toList();
      if (rule.demand() instanceof Rule.NoCycles none) {
        require(
            types.stream()
                    .filter(type -> own.contains(type.id()))
                    .map(type -> Knots.part(none.level(), type))
                    .distinct()
                    .count()
                > 1,
            rule,
            file,
            "it covers fewer than two " + Prose.word(none.level()));
        var cycles =
            new Knots(
                codebase,
                none.level(),
                uses.stream().filter(use -> own.contains(use.to().id())).toList());
        all.cycles().addAll(cycles.steps());
        violations.addAll(cycles.violations(rule, baseline.cycles()));
      } else {
        List<Violation> found = broken(rule, uses, own, resolve, file);
        found.forEach(violation -> all.dependencies().add(violation.key()));
        found.stream()
            .filter(violation -> !baseline.dependencies().contains(violation.key()))
            .forEach(violations::add);
      }
    }
    violations.sort(Comparator.comparing(Violation::file).thenComparingInt(Violation::line));
    return new Inspection(violations, all);
  }

  private static List<Violation> broken(
      Rule rule,
      List<Use> uses,
      Set<String> own,
      Function<Scope, Set<String>> resolve,
      String file) {
    if (rule.demand() instanceof Rule.Layers order) {
      return upwards(rule, order.layers(), uses, resolve, file);
    }
    Predicate<Use> breaks;
    if (rule.demand() instanceof Rule.Forbid forbid) {
      Set<String> forbidden = resolve.apply(forbid.scope());
      require(
          !forbidden.containsAll(own),
          rule,
          file,
          "all that it holds for is inside what it forbids");
      breaks = use -> forbidden.contains(use.to().id()) && !forbidden.contains(use.from().id());
    } else {
      Scope scope = ((Rule.AllowOnly) rule.demand()).scope();
      Set<String> allowed = scope.isEmpty() ? Set.of() : resolve.apply(scope);
      require(
          resolve.apply(Scope.ALL).stream()
              .anyMatch(id -> !own.contains(id) && !allowed.contains(id)),
          rule,
          file,
          "it allows all the code");
      breaks = use -> !own.contains(use.to().id()) && !allowed.contains(use.to().id());
    }
    return uses.stream().filter(breaks).map(use -> new Violation(rule, use, "")).toList();
  }

  /** A type that several layers claim is in the smallest of them. */
  private static List<Violation> upwards(
      Rule rule,
      List<Scope> layers,
      List<Use> uses,
      Function<Scope, Set<String>> resolve,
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
                + layers.get(at).words()
                + " has only types of other layers");
      }
    }
    require(
        resolve.apply(rule.from()).stream().anyMatch(id -> layerOf.getOrDefault(id, 0) > 0),
        rule,
        file,
        "its 'from' has nothing below the top layer");
    List<Violation> found = new ArrayList<>();
    for (Use use : uses) {
      Integer from = layerOf.get(use.from().id());
      Integer to = layerOf.get(use.to().id());
      if (from != null && to != null && to < from) {
        found.add(
            new Violation(
                rule,
                use,
                "upwards from " + layers.get(from).words() + " to " + layers.get(to).words()));
      }
    }
    return found;
  }

  private static void require(boolean canFail, Rule rule, String file, String otherwise) {
    if (!canFail) {
      throw new InputException(
          file + ":" + rule.line() + ": this rule forbids nothing, since " + otherwise);
    }
  }
}
