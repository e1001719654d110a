package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts effects into words, such as "writes to `orders`; reads `stock`". */
record EffectPhrases(CodebaseIndex index) {
  static final String ONE_OF_SEVERAL = " (with one of several implementations)";

  private static final int MOST_TARGETS = 4;

  /**
   * Returns one clause for each kind of effect, or an empty string if there is none to name. A
   * table or a store is named only with the most important thing that is done to it.
   */
  String of(List<CallEffects.Effect> effects) {
    List<String> clauses = new ArrayList<>();
    Set<String> named = new HashSet<>();
    Set<String> storesWithTables =
        effects.stream()
            .map(CallEffects.Effect::step)
            .filter(this::isOnTable)
            .map(Flow.Step::system)
            .collect(Collectors.toSet());
    for (CallEffects.Kind kind : CallEffects.Kind.values()) {
      List<CallEffects.Effect> own =
          effects.stream()
              .filter(effect -> effect.kind() == kind && kind != CallEffects.Kind.THROW)
              .filter(
                  effect ->
                      kind != CallEffects.Kind.USE
                          || !effect.isConditional()
                          || isOnTable(effect.step()))
              // Beside its tables, the name of a database adds nothing, unless it is all that is
              // known of a write.
              .filter(
                  effect ->
                      isOnTable(effect.step())
                          || !storesWithTables.contains(effect.step().system())
                          || (kind == CallEffects.Kind.WRITE
                              && effects.stream()
                                  .noneMatch(
                                      other -> other.kind() == kind && isOnTable(other.step()))))
              .toList();
      List<String> targets =
          own.stream()
              .flatMap(effect -> targets(effect.step()).stream())
              .filter(named::add)
              .toList();
      if (!targets.isEmpty()) {
        clauses.add(
            clause(kind, targets, own.stream().allMatch(CallEffects.Effect::isConditional)));
      }
    }
    String text = String.join("; ", clauses);
    boolean hasAlternatives =
        effects.stream()
            .anyMatch(
                effect ->
                    effect.hasAlternatives()
                        && effect.kind() != CallEffects.Kind.THROW
                        && effect.step().detail().isEmpty()
                        && !storesWithTables.contains(effect.step().system()));
    return hasAlternatives && !text.isEmpty() ? text + ONE_OF_SEVERAL : text;
  }

  private static String clause(CallEffects.Kind kind, List<String> targets, boolean isUncertain) {
    String verb =
        switch (kind) {
          case WRITE -> "write to";
          case REMOTE -> "talk to";
          case EVENT -> "trigger the listeners of";
          case READ -> "read from";
          case USE, THROW -> "use";
        };
    return (isUncertain ? "may " + verb : verb.replaceFirst("^\\w+", "$0s"))
        + " "
        + English.list(targets, MOST_TARGETS);
  }

  private boolean isOnTable(Flow.Step step) {
    return step.kind() == Flow.Kind.STORE && !detailOf(index, step).isEmpty();
  }

  private List<String> targets(Flow.Step step) {
    Stream<String> system =
        step.system().isEmpty() ? Stream.empty() : Stream.of(new StepSentences(index).system(step));
    String detail = detailOf(index, step);
    Stream<String> details = Stream.of(detail.split(", ", -1)).map(StepSentences::code);
    Stream<String> targets =
        switch (step.kind()) {
          case STORE -> detail.isEmpty() ? system : details;
          case EVENT -> details;
          case REMOTE -> system;
          case CALL, THROW -> Stream.empty();
        };
    return targets.filter(target -> !target.isEmpty() && !target.equals("``")).toList();
  }

  /**
   * Returns what a step concerns. A mapped class that overrides a method such as {@code save} and
   * calls the inherited one reaches its own table.
   */
  static String detailOf(CodebaseIndex index, Flow.Step step) {
    if (step.kind() != Flow.Kind.STORE
        || !step.detail().isEmpty()
        || !Ids.memberName(step.from()).equals(Ids.memberName(step.to()))) {
      return step.detail();
    }
    return index.codebase().behaviour().entities().stream()
        .filter(entity -> Ids.owner(step.from()).equals(entity.type()))
        .map(Entity::table)
        .findFirst()
        .orElse("");
  }
}
