package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts effects into words, such as "writes to `orders`; reads `stock`". */
record EffectPhrases(CodebaseIndex index) {
  static final String ONE_OF_SEVERAL = " (with one of several implementations)";

  private static final int MOST_TARGETS = 4;

  /** The exceptions whose names say nothing about what went wrong. */
  private static final Set<String> ANY_FAILURE =
      Set.of("Error", "Exception", "RuntimeException", "RuntimeError", "Throwable");

  /**
   * Returns one clause for each kind of effect, or an empty string if there is none to name.
   * Exceptions are named only if nothing else happens.
   */
  String of(List<CallEffects.Effect> effects) {
    List<String> clauses = new ArrayList<>();
    for (CallEffects.Kind kind : CallEffects.Kind.values()) {
      List<CallEffects.Effect> own =
          effects.stream()
              .filter(effect -> effect.kind() == kind && !targets(effect.step()).isEmpty())
              .toList();
      if (!own.isEmpty() && (kind != CallEffects.Kind.THROW || clauses.isEmpty())) {
        clauses.add(clause(kind, own));
      }
    }
    String text = String.join("; ", clauses);
    boolean hasAlternatives =
        effects.stream()
            .anyMatch(
                effect ->
                    effect.hasAlternatives()
                        && effect.kind() != CallEffects.Kind.THROW
                        && effect.step().detail().isEmpty());
    return hasAlternatives && !text.isEmpty() ? text + ONE_OF_SEVERAL : text;
  }

  private String clause(CallEffects.Kind kind, List<CallEffects.Effect> effects) {
    String verb =
        switch (kind) {
          case WRITE -> "write to";
          case REMOTE -> "talk to";
          case EVENT -> "trigger the listeners of";
          case READ -> "read from";
          case USE -> "use";
          case THROW -> "throw";
        };
    boolean isUncertain =
        kind == CallEffects.Kind.THROW
            || effects.stream().allMatch(CallEffects.Effect::isConditional);
    // Beside its tables, the name of a database adds nothing.
    boolean namesTables = effects.stream().anyMatch(effect -> isOnTable(effect.step()));
    List<String> targets =
        effects.stream()
            .filter(
                effect -> !namesTables || isOnTable(effect.step()) || !isOnDatabase(effect.step()))
            .flatMap(effect -> targets(effect.step()).stream())
            .distinct()
            .toList();
    return (isUncertain ? "may " + verb : verb.replaceFirst("^\\w+", "$0s"))
        + " "
        + English.list(targets, MOST_TARGETS);
  }

  private boolean isOnTable(Flow.Step step) {
    return step.kind() == Flow.Kind.STORE && !detailOf(index, step).isEmpty();
  }

  private boolean isOnDatabase(Flow.Step step) {
    return index
        .system(step.system())
        .filter(system -> FactPhrases.kind(system).equals("database"))
        .isPresent();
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
          case CALL, THROW ->
              Stream.of(Ids.simpleOwner(step.to()))
                  .filter(name -> !ANY_FAILURE.contains(name))
                  .map(StepSentences::code);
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
