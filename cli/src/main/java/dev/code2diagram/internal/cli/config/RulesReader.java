package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.checks.rules.ArchitectureRule;
import dev.code2diagram.internal.checks.rules.LibraryPattern;
import dev.code2diagram.internal.checks.rules.RuleScope;
import dev.code2diagram.internal.checks.rules.ServiceReference;
import dev.code2diagram.internal.model.TypeSelector;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.Stream;

/** Converts the {@code rules} section of the configuration file to architecture rules. */
final class RulesReader {
  private static final List<String> DEMANDS =
      List.of("forbid", "allowOnly", "layers", "noCycles", "noSharing");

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
                  value.items().stream().map(layer -> layer(layer, file)).toList());
          case "noSharing" ->
              new ArchitectureRule.NoSharing(
                  EnumOptions.pick(ArchitectureRule.Stores.class, value.text(), file));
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
    var read =
        new ArchitectureRule(
            rule.get("name").text(),
            rule.get("because").text(),
            rule.line(),
            subjects(rule, "from", file),
            subjects(rule, "except", file),
            demand);
    requireCheckable(read, file);
    return read;
  }

  /** Refuses a rule that would always pass because of the way in which it is written. */
  private static void requireCheckable(ArchitectureRule rule, String file) {
    boolean isAboutLinks =
        !rule.target().services().isEmpty()
            || rule.constraint() instanceof ArchitectureRule.NoSharing;
    if (isAboutLinks && (rule.from().namesCode() || rule.except().namesCode())) {
      throw ConfigValue.error(
          file,
          rule.line(),
          "this rule is about links between services, so its 'from' and 'except' can name only services");
    }
    for (LibraryPattern library : rule.target().libraries()) {
      if (library.name().matches("(?!(node|bun|npm|jsr):)[^:]+:[^:].*|.* .*")) {
        throw ConfigValue.error(
            file,
            library.line(),
            "name the library '"
                + library.name()
                + "' as the code imports it, such as com.stripe, and not as the build does");
      }
    }
  }

  /**
   * Returns the scope under {@code from} or {@code except}, which is empty if the key is absent.
   */
  private static RuleScope subjects(ConfigValue rule, String key, String file) {
    if (!rule.fields().containsKey(key)) {
      return RuleScope.EMPTY;
    }
    RuleScope scope = nonEmptyScope(rule.get(key), "'" + key + "'", file);
    if (!scope.libraries().isEmpty()) {
      throw ConfigValue.error(
          file,
          rule.get(key).line(),
          "'" + key + "' cannot name libraries; they go under 'forbid' or 'allowOnly'");
    }
    return scope;
  }

  private static RuleScope layer(ConfigValue entry, String file) {
    RuleScope scope = nonEmptyScope(entry, "a layer", file);
    if (!scope.libraries().isEmpty() || !scope.services().isEmpty()) {
      throw ConfigValue.error(file, entry.line(), "a layer cannot name libraries or services");
    }
    return scope;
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
        selectors(entry),
        entry.get("services").items().stream()
            .map(item -> new ServiceReference(item.text(), item.line()))
            .toList(),
        entry.get("libraries").items().stream()
            .map(item -> new LibraryPattern(item.text(), item.line()))
            .toList());
  }

  private static RuleScope nonEmptyScope(ConfigValue entry, String name, String file) {
    RuleScope scope = scope(entry);
    if (scope.isEmpty()) {
      throw ConfigValue.error(
          file,
          entry.line(),
          name + " names no domains, modules, packages or types, and no services or libraries");
    }
    return scope;
  }
}
