package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.support.Technologies;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a setter's call on an entity that the same method has loaded. JPA writes such a change
 * when the transaction ends, without a call that saves it.
 */
public final class ManagedEntityChanges implements Recogniser.OfCalls {
  private static final Set<String> LOADS =
      Set.of(
          "find",
          "getReference",
          "getSingleResult",
          "getSingleResultOrNull",
          "getResultList",
          "uniqueResult",
          "get",
          "load");
  private static final String[] SESSIONS = {"EntityManager", "Query", "TypedQuery", "Session"};

  @Override
  public Libraries libraries() {
    return JpaEntities.LIBRARIES;
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    String table = isSetter(call) ? context.tableByType().get(call.on().id()) : null;
    if (table == null || !setsAColumn(context, call)) {
      return List.of();
    }
    for (BoundMethod method : caller.methods()) {
      if (method.invocations().stream().anyMatch(other -> isSame(other, call))) {
        return isManaged(context, method, call) && !repeatsAChange(context, method.body(), call)
            ? List.of(new ExternalCall.Store(Technologies.SQL, List.of(table), Flow.Access.WRITE))
            : List.of();
      }
    }
    return List.of();
  }

  private static boolean isSetter(BodyStep.Invoke call) {
    return call.name().startsWith("set") && call.arguments().size() == 1 && call.receiver() != null;
  }

  private static boolean setsAColumn(RecogniserContext context, BodyStep.Invoke setter) {
    return context.program().type(setter.on().id()).stream()
        .flatMap(entity -> context.program().lineage(entity).stream())
        .flatMap(type -> type.fields().stream())
        .anyMatch(
            field ->
                setter.name().equalsIgnoreCase("set" + field.name())
                    && !field.has("Transient")
                    && !field.modifiers().contains("transient"));
  }

  private static boolean isManaged(
      RecogniserContext context, BoundMethod method, BodyStep.Invoke setter) {
    Annotation transaction =
        method
            .annotation("Transactional")
            .or(() -> context.program().ownerOf(method).annotation("Transactional"))
            .orElse(null);
    boolean savesItself =
        method.invocations().stream()
            .anyMatch(other -> other.name().startsWith("save") || other.name().equals("merge"));
    if (savesItself || (transaction != null && transaction.first("readOnly").equals("true"))) {
      return false;
    }
    // What a repository gives is detached, unless a transaction is open around the method.
    return valuesOf(setter.receiver()).stream()
        .flatMap(value -> Stream.ofNullable(value.call()))
        .flatMap(source -> source.chain().stream())
        .anyMatch(
            source ->
                loadsFromSession(source)
                    || (transaction != null && isOnRepository(context, source)));
  }

  /** Returns what is assigned to a local variable, or else the expression itself. */
  private static List<Expression> valuesOf(@Nullable Expression entity) {
    return entity != null
            && entity.form() instanceof Form.Alternatives use
            && use.options().get(0).form() instanceof Form.Variable variable
            && variable.isLocal()
        ? variable.values()
        : Stream.ofNullable(entity).toList();
  }

  private static boolean loadsFromSession(BodyStep.Invoke call) {
    return LOADS.contains(call.name())
        && call.nearestKnownReceiver()
            .filter(type -> type.id().isEmpty() && type.isNamed(SESSIONS))
            .isPresent();
  }

  private static boolean isOnRepository(RecogniserContext context, BodyStep.Invoke call) {
    return context
        .program()
        .type(call.on().id())
        .filter(type -> type.ancestor(name -> name.endsWith("Repository")).isPresent())
        .flatMap(type -> DataRepositories.storeOf(context, type))
        .filter(store -> store.technology().equals(Technologies.SQL))
        .isPresent();
  }

  /** The setters of one block make one write, so only the first counts. */
  private static boolean repeatsAChange(
      RecogniserContext context, List<BodyStep> body, BodyStep.Invoke setter) {
    List<List<BodyStep>> blocks = new ArrayList<>(List.of(body));
    BodyStep.forEach(
        body,
        step -> {
          if (step instanceof BodyStep.Choice choice) {
            choice.arms().forEach(arm -> blocks.add(arm.steps()));
          } else if (step instanceof BodyStep.Guarded guarded) {
            blocks.add(guarded.steps());
          } else if (step instanceof BodyStep.Repeat repeat) {
            blocks.add(repeat.steps());
          }
        });
    return blocks.stream()
        .filter(block -> block.stream().anyMatch(step -> isSame(step, setter)))
        .flatMap(block -> block.stream().takeWhile(step -> !isSame(step, setter)))
        .anyMatch(
            step ->
                step instanceof BodyStep.Invoke earlier
                    && isSetter(earlier)
                    && earlier.on().equals(setter.on())
                    && setsAColumn(context, earlier));
  }

  @SuppressWarnings("ReferenceEquality") // Two calls that are written alike are not one call.
  private static boolean isSame(BodyStep one, BodyStep other) {
    return one == other;
  }
}
