package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.inspector.rules.Rule;
import dev.code2diagram.internal.inspector.rules.Scope;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Selector;
import java.util.List;
import java.util.stream.Stream;

/** The {@code rules} of the configuration. */
final class Rules {
  private static final List<String> DEMANDS = List.of("forbid", "allowOnly", "layers", "noCycles");

  private Rules() {}

  static List<Rule> of(List<Entry> entries, String file) {
    return entries.stream().map(entry -> rule(entry, file)).toList();
  }

  private static Rule rule(Entry rule, String file) {
    List<String> given = DEMANDS.stream().filter(rule.fields()::containsKey).toList();
    if (given.size() != 1) {
      throw Entry.fault(
          file,
          rule.line(),
          "a rule needs exactly one of "
              + Prose.list(DEMANDS)
              + (given.isEmpty() ? "" : "; start another rule with '- '"));
    }
    Entry value = rule.get(given.get(0));
    Rule.Demand demand =
        switch (given.get(0)) {
          case "forbid" -> new Rule.Forbid(filled(value, "'forbid'", file));
          case "allowOnly" -> new Rule.AllowOnly(scope(value));
          case "layers" ->
              new Rule.Layers(
                  value.items().stream().map(layer -> filled(layer, "a layer", file)).toList());
          default -> new Rule.NoCycles(Choices.pick(Rule.Level.class, value.text(), file));
        };
    boolean hasFrom = rule.fields().containsKey("from");
    if (demand instanceof Rule.Layers order && order.layers().size() < 2) {
      throw Entry.fault(file, value.line(), "'layers' needs two or more, the top one first");
    } else if (demand instanceof Rule.AllowOnly && !hasFrom) {
      throw Entry.fault(file, rule.line(), "'allowOnly' needs a 'from'");
    }
    return new Rule(
        rule.get("name").text(),
        rule.get("because").text(),
        rule.line(),
        hasFrom ? filled(rule.get("from"), "'from'", file) : scope(Entry.ABSENT),
        demand);
  }

  /** Modules, packages and types, as both a domain and a rule list them. */
  static List<Selector> selectors(Entry entry) {
    return Stream.of(Selector.Kind.values())
        .flatMap(
            kind ->
                entry.get(Prose.plural(Prose.word(kind))).items().stream()
                    .map(item -> new Selector(kind, item.text(), item.line())))
        .toList();
  }

  private static Scope scope(Entry entry) {
    return new Scope(
        entry.get("domains").items().stream()
            .map(item -> new Scope.Named(item.text(), item.line()))
            .toList(),
        selectors(entry));
  }

  private static Scope filled(Entry entry, String name, String file) {
    Scope scope = scope(entry);
    if (scope.isEmpty()) {
      throw Entry.fault(file, entry.line(), name + " names no domains, modules, packages or types");
    }
    return scope;
  }
}
