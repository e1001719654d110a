package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Lists the calls that code makes, in the order in which it migrates a database forwards. It
 * follows calls into the repository's functions, and leaves out error handlers and code that undoes
 * a migration.
 */
final class ForwardCalls {
  private static final Pattern UNDO =
      Pattern.compile(
          "(?i:down(grade)?|roll_?back|undo|revert)([A-Z\\d_].*)?|.*([a-z\\d](Down(grade)?|Rollback)|_(down(grade)?|rollback))");
  private static final int MOST_NESTED_CALLS = 3;

  /** A helper that is called more often than this is a general one, and no part of a migration. */
  private static final int MOST_ENTRIES = 300;

  /** A call, with the method whose body it is written in. */
  record Found(TracedCall call, BoundMethod in) {}

  private final Program program;
  private final Predicate<BodyStep.Invoke> isWanted;
  private final Set<Object> searched = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<BodyStep> undoing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Object, Integer> entries = new HashMap<>();
  private final Set<String> enteredMethods = new HashSet<>();

  ForwardCalls(Program program, Predicate<BodyStep.Invoke> isWanted) {
    this.program = program;
    this.isWanted = isWanted;
  }

  /** Returns the wanted calls of a method, and those of the functions that it calls if asked to. */
  List<Found> of(BoundMethod method, boolean followsCalls) {
    List<Found> found = new ArrayList<>();
    findUndoingCode(method);
    // Undoing code is walked too, so that its helpers are not taken for migrations of their own.
    walk(method.body(), method, Trail.START, followsCalls ? MOST_NESTED_CALLS : 0, found);
    return UNDO.matcher(method.name()).matches() ? List.of() : found;
  }

  /** Returns the wanted calls of a function that a method hands to a library. */
  List<Found> of(Form.Function callback, BoundMethod in, Trail trail) {
    List<Found> found = new ArrayList<>();
    walk(callback.body(), in, trail, MOST_NESTED_CALLS, found);
    return found;
  }

  /** Tells whether a method has been run by a call from another. */
  boolean hasEntered(BoundMethod method) {
    return enteredMethods.contains(method.id());
  }

  private void walk(
      List<BodyStep> steps, BoundMethod in, Trail trail, int depth, List<Found> forward) {
    for (BodyStep step : steps) {
      List<Found> found = undoing.contains(step) ? new ArrayList<>() : forward;
      if (step instanceof BodyStep.Invoke invoke) {
        var call = new TracedCall(invoke, trail);
        boolean isEntered = depth > 0 && enter(call, in, depth, found);
        if (!isEntered && isWanted.test(invoke)) {
          found.add(new Found(call, in));
        }
      } else if (step instanceof BodyStep.Choice choice) {
        choice.arms().stream()
            .filter(arm -> !arm.note().equals("on error"))
            .forEach(arm -> walk(arm.steps(), in, trail, depth, found));
      } else if (step instanceof BodyStep.Repeat repeat) {
        walk(repeat.steps(), in, trail, depth, found);
      } else if (step instanceof BodyStep.Guarded guarded) {
        walk(guarded.steps(), in, trail, depth, found);
      } else if (step instanceof BodyStep.Stored stored) {
        walk(stored.steps(), in, trail, depth, found);
      }
    }
  }

  /** Returns whether the call runs a function of the repository that makes a wanted call. */
  private boolean enter(TracedCall call, BoundMethod in, int depth, List<Found> found) {
    int before = found.size();
    // On the JVM functions are no values, and a call names its method.
    program
        .method(call.invoke().isOnJvm() ? call.invoke().target() : "")
        .filter(method -> mayEnter(method, method.name(), method.id()))
        .ifPresent(method -> walk(method.body(), method, Trail.START, depth - 1, found));
    for (Value callee : TracedCall.values(call.invoke().callee(), call.trail())) {
      if (callee.form() instanceof Form.Function function
          && mayEnter(function, function.name(), function.methodId())) {
        walk(
            function.body(),
            program.method(function.methodId()).orElse(in),
            call.entering(function),
            depth - 1,
            found);
      }
    }
    return found.size() > before;
  }

  private boolean mayEnter(Object function, String name, String methodId) {
    enteredMethods.add(methodId);
    return !UNDO.matcher(name).matches()
        && entries.merge(function, 1, Integer::sum) <= MOST_ENTRIES;
  }

  /** The steps of an inline function are also those of the method around it, so they are marked. */
  private void findUndoingCode(BoundMethod method) {
    Deque<Expression> pending = new ArrayDeque<>(program.ownerOf(method).asValue());
    method.invocations().stream()
        .filter(call -> call.callee() != null)
        .forEach(call -> pending.addAll(call.arguments()));
    while (!pending.isEmpty()) {
      Expression expression = pending.pop();
      if (!searched.add(expression)) {
        continue;
      }
      Form form = expression.form();
      if (form instanceof Form.Function function) {
        if (UNDO.matcher(function.name()).matches()) {
          undoing.addAll(function.body());
        }
        pending.addAll(function.results());
      } else if (form instanceof Form.Type type) {
        type.memberNames().forEach(name -> pending.addAll(type.member(name)));
      } else if (form instanceof Form.Variable variable) {
        pending.addAll(variable.values());
      } else if (form instanceof Form.ObjectLiteral literal) {
        pending.addAll(literal.properties().values());
      } else if (form instanceof Form.ListLiteral list) {
        pending.addAll(list.elements());
      }
    }
  }
}
