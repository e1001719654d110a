package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An enum from which clap derives subcommands, one for each variant.
 *
 * @param members the enum's variants, and their fields under names such as {@code Add.0}
 */
record ClapEnum(BoundType type, Form.Type members) {
  private static final int MOST_NESTED_STRUCTS = 3;

  static Optional<ClapEnum> of(BoundType type) {
    boolean isDerived =
        type.model().kind() == TypeKind.ENUM
            && calls(type.annotations(), "derive")
                .flatMap(derive -> derive.arguments().stream())
                .anyMatch(derived -> derived.source().matches("(.*\\.)?(Subcommand|Parser)"));
    return isDerived
            && !type.asValue().isEmpty()
            && type.asValue().get(0).form() instanceof Form.Type members
        ? Optional.of(new ClapEnum(type, members))
        : Optional.empty();
  }

  /** Returns the variants that a user can name, or whose own subcommands a user can name. */
  List<BoundVariable> variants() {
    return type.constants().stream()
        .filter(variant -> !hasFlag(variant, "skip|external_subcommand"))
        .toList();
  }

  /** Returns the word that picks a variant, which is empty if its subcommands take its place. */
  String wordOf(BoundVariable variant) {
    if (hasFlag(variant, "flatten")) {
      return "";
    }
    return option(variant.annotations(), "name")
        .orElseGet(
            () -> {
              String style =
                  option(variant.annotations(), "rename_all")
                      .or(() -> option(type.annotations(), "rename_all"))
                      .orElse("kebab");
              List<String> words = Words.lowerCase(variant.name());
              return switch (Words.key(style).replaceFirst("case$", "")) {
                case "snake" -> String.join("_", words);
                case "screamingsnake" -> String.join("_", words).toUpperCase(Locale.ROOT);
                case "lower" -> String.join("", words);
                case "upper" -> variant.name().toUpperCase(Locale.ROOT);
                case "verbatim", "pascal" -> variant.name();
                case "camel" -> words.get(0) + variant.name().substring(words.get(0).length());
                default -> String.join("-", words);
              };
            });
  }

  /** Returns the ids of the types that a variant holds, also inside its structs of arguments. */
  Set<String> typesIn(BoundVariable variant, Program program) {
    Set<String> ids = new LinkedHashSet<>();
    addTypes(members, variant.name() + ".", 0, program, ids);
    return ids;
  }

  private static void addTypes(
      Form.Type owner, String prefix, int depth, Program program, Set<String> ids) {
    for (String name : owner.memberNames()) {
      if (name.startsWith(prefix)
          && owner.member(name).get(0).form() instanceof Form.Variable field
          && field.declaredType() != null
          && field.declaredType().form() instanceof Form.Type held
          && ids.add(held.typeId())
          && depth < MOST_NESTED_STRUCTS
          && program
              .type(held.typeId())
              .filter(found -> found.model().kind() != TypeKind.ENUM)
              .isPresent()) {
        addTypes(held, "", depth + 1, program, ids);
      }
    }
  }

  private static boolean hasFlag(BoundVariable variant, String pattern) {
    return calls(variant.annotations(), "command|clap")
        .flatMap(call -> call.arguments().stream())
        .anyMatch(flag -> flag.source().matches("(.*\\.)?(" + pattern + ")"));
  }

  private static Optional<String> option(List<Annotation> attributes, String name) {
    return calls(attributes, "command|clap")
        .flatMap(call -> Stream.ofNullable(call.option(name)))
        .map(Expression::text)
        .findFirst();
  }

  private static Stream<BodyStep.Invoke> calls(List<Annotation> attributes, String pattern) {
    return attributes.stream()
        .filter(attribute -> attribute.simpleName().matches(pattern))
        .flatMap(attribute -> Stream.ofNullable(attribute.decorator()))
        .flatMap(decorator -> Stream.ofNullable(decorator.call()));
  }
}
