package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.checks.rules.RuleScope;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.Stream;

/** Converts the {@code rules} section of the configuration file to architecture rules. */
final class RulesReader {
  private static final List<String> DEMANDS = List.of("forbid", "allowOnly", "layers", "noCycles");

  private RulesReader() {}

  static List<ArchitectureRule> of(List<ConfigValue> entries, String file) {
    return entries.stream().map(entry -> rule(entry, file)).toList();
  }

  private static ArchitectureRule rule(ConfigValue rule, String file) {
    List<String> given = DEMANDS.stream().filter(rule.fields()::containsKey).toList();
    if (given.size() != 1) {
      throw ConfigValue.error(
          file,
          rule.line(),
          "a rule needs exactly one of "
              + English.list(DEMANDS)
              + (given.isEmpty() ? "" : "; start another rule with '- '"));
    }
    ConfigValue value = rule.get(given.get(0));
    ArchitectureRule.Constraint demand =
        switch (given.get(0)) {
          case "forbid" -> new ArchitectureRule.Forbid(nonEmptyScope(value, "'forbid'", file));
          case "allowOnly" -> new ArchitectureRule.AllowOnly(scope(value));
          case "layers" ->
              new ArchitectureRule.Layers(
                  value.items().stream()
                      .map(layer -> nonEmptyScope(layer, "a layer", file))
                      .toList());
          default ->
              new ArchitectureRule.NoCycles(
                  EnumOptions.pick(ArchitectureRule.Level.class, value.text(), file));
        };
    boolean hasFrom = rule.fields().containsKey("from");
    if (demand instanceof ArchitectureRule.Layers order && order.layers().size() < 2) {
      throw ConfigValue.error(file, value.line(), "'layers' needs two or more, the top one first");
    } else if (demand instanceof ArchitectureRule.AllowOnly && !hasFrom) {
      throw ConfigValue.error(file, rule.line(), "'allowOnly' needs a 'from'");
    }
    return new ArchitectureRule(
        rule.get("name").text(),
        rule.get("because").text(),
        rule.line(),
        hasFrom ? nonEmptyScope(rule.get("from"), "'from'", file) : scope(ConfigValue.ABSENT),
        demand);
  }

  /**
   * Returns the selectors listed under {@code modules}, {@code packages} and {@code types}. Domains
   * and rules both use these keys.
   */
  static List<TypeSelector> selectors(ConfigValue entry) {
    return Stream.of(TypeSelector.Kind.values())
        .flatMap(
            kind ->
                entry.get(English.plural(English.word(kind))).items().stream()
                    .map(item -> new TypeSelector(kind, item.text(), item.line())))
        .toList();
  }

  private static RuleScope scope(ConfigValue entry) {
    return new RuleScope(
        entry.get("domains").items().stream()
            .map(item -> new RuleScope.DomainReference(item.text(), item.line()))
            .toList(),
        selectors(entry));
  }

  private static RuleScope nonEmptyScope(ConfigValue entry, String name, String file) {
    RuleScope scope = scope(entry);
    if (scope.isEmpty()) {
      throw ConfigValue.error(
          file, entry.line(), name + " names no domains, modules, packages or types");
    }
    return scope;
  }
}
