package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.StateMachine;
import dev.code2diagram.internal.model.StateMachine.Transition;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds state machines: the assignments to an enum field that holds a status, each with the states
 * that the conditions around it allow beforehand.
 */
final class StateMachineDetector {
  private static final Pattern STATUS =
      Pattern.compile("(?i).*(status|state|phase|stage|lifecycle)");

  private static final Set<String> ASSERTIONS =
      Set.of("state", "isTrue", "checkState", "checkArgument", "validState");

  /**
   * An enum with more constants than this is a list of codes, such as HTTP's, and not a life cycle.
   */
  private static final int MOST_STATES = 200;

  private final RecogniserContext context;
  private final String field;
  private final List<String> states;

  /**
   * The object whose field is being followed, as written. Conditions on other objects are ignored.
   */
  private String object = "";

  private final List<Transition> transitions = new ArrayList<>();

  private StateMachineDetector(RecogniserContext context, String field, List<String> states) {
    this.context = context;
    this.field = field;
    this.states = states;
  }

  static List<StateMachine> of(RecogniserContext context) {
    Map<String, Set<BoundMethod>> writersByFieldName = new HashMap<>();
    for (BoundMethod method : context.methods().toList()) {
      method.forEachStep(
          step -> {
            String name = fieldWrittenBy(step).toLowerCase(Locale.ROOT);
            if (!name.isEmpty()) {
              writersByFieldName.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(method);
            }
          });
    }
    List<StateMachine> machines = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      for (BoundVariable field : type.fields()) {
        List<String> states = statesOf(field, context.program());
        if (states.isEmpty()) {
          continue;
        }
        var search = new StateMachineDetector(context, type.id() + "#" + field.name(), states);
        writersByFieldName
            .getOrDefault(field.name().toLowerCase(Locale.ROOT), Set.of())
            .forEach(search::read);
        if (search.hasLifeCycle()) {
          machines.add(
              new StateMachine(
                  search.field,
                  field.type().id(),
                  states,
                  search.transitions.stream().distinct().toList()));
        }
      }
    }
    return machines;
  }

  /**
   * Returns the name of the field that an assignment or a setter's call writes, or an empty string.
   */
  private static String fieldWrittenBy(BodyStep step) {
    if (step instanceof BodyStep.Invoke call
        && call.arguments().size() == 1
        && call.name().startsWith("set")) {
      return call.name().substring("set".length());
    }
    return step instanceof BodyStep.Assign assign ? Ids.memberName(assign.field()) : "";
  }

  /** Returns the constants of a field's enum, or none if the field does not hold a status. */
  private static List<String> statesOf(BoundVariable field, Program program) {
    CodeType type = program.type(field.type().id()).map(BoundType::model).orElse(null);
    if (type == null
        || type.kind() != TypeKind.ENUM
        || field.isStatic()
        || !(STATUS.matcher(field.name()).matches() || STATUS.matcher(type.name()).matches())) {
      return List.of();
    }
    List<String> states =
        type.members().stream()
            .filter(member -> member.kind() == Member.Kind.CONSTANT)
            .map(Member::name)
            .toList();
    return states.size() <= MOST_STATES ? states : List.of();
  }

  private boolean hasLifeCycle() {
    return transitions.stream().anyMatch(change -> !change.from().equals(Transition.START))
        && transitions.stream().map(Transition::to).distinct().count() > 1;
  }

  private void read(BoundMethod method) {
    Set<String> objects = new TreeSet<>();
    method.forEachStep(step -> objectChangedBy(step).ifPresent(objects::add));
    for (String each : objects) {
      object = each;
      walk(method.body(), method, states);
    }
  }

  private Optional<String> objectChangedBy(BodyStep step) {
    if (step instanceof BodyStep.Invoke call
        && call.arguments().size() == 1
        && call.name().equalsIgnoreCase("set" + Ids.memberName(field))
        && Ids.owner(call.target()).equals(Ids.owner(field))) {
      return Optional.of(
          call.receiver() == null || call.receiver().source().equals("this")
              ? ""
              : call.receiver().source());
    }
    return step instanceof BodyStep.Assign assign && assign.field().equals(field)
        ? Optional.of(assign.on())
        : Optional.empty();
  }

  private boolean isTheField(Expression operand) {
    return operand.field().equals(field)
        && operand.source().replaceFirst("\\.?[^.]*$", "").equals(object);
  }

  /** Returns the states that the field may be in afterwards; none when the steps never complete. */
  private List<String> walk(List<BodyStep> steps, BoundMethod method, List<String> before) {
    List<String> possible = before;
    for (BodyStep step : steps) {
      boolean changes = objectChangedBy(step).equals(Optional.of(object));
      if (changes && step instanceof BodyStep.Assign assign) {
        possible = change(assign.value(), possible, method, assign.line());
      } else if (changes && step instanceof BodyStep.Invoke call) {
        possible = change(call.arguments().get(0), possible, method, call.line());
      } else if (step instanceof BodyStep.Invoke check
          && ASSERTIONS.contains(check.name())
          && !check.arguments().isEmpty()) {
        possible =
            possible.stream()
                .filter(state -> canBe(check.arguments().get(0), true, state))
                .toList();
      } else if (step instanceof BodyStep.Guarded guarded) {
        possible = walk(guarded.steps(), method, possible);
      } else if (step instanceof BodyStep.Choice choice) {
        possible = choice(choice, method, possible);
      } else if (step instanceof BodyStep.Repeat repeat) {
        walk(repeat.steps(), method, possible);
      } else if (step instanceof BodyStep.Throw || step instanceof BodyStep.Return) {
        return List.of();
      }
    }
    return possible;
  }

  private List<String> choice(BodyStep.Choice choice, BoundMethod method, List<String> before) {
    boolean onField = choice.subject() != null && isTheField(choice.subject());
    Set<String> after = new HashSet<>();
    List<String> rest = before;
    for (BodyStep.Arm arm : choice.arms()) {
      List<String> entering = rest;
      if (onField && !arm.tests().isEmpty()) {
        List<String> labels =
            arm.tests().stream().map(Expression::source).map(Ids::simpleOwner).toList();
        entering = rest.stream().filter(labels::contains).toList();
        rest = rest.stream().filter(state -> !labels.contains(state)).toList();
      } else if (choice.subject() == null && !arm.tests().isEmpty()) {
        entering = rest.stream().filter(state -> canBe(arm.tests().get(0), true, state)).toList();
        rest = rest.stream().filter(state -> canBe(arm.tests().get(0), false, state)).toList();
      } else if (arm.tests().isEmpty() && arm.note().equals("otherwise")) {
        rest = List.of();
      }
      after.addAll(walk(arm.steps(), method, entering));
    }
    after.addAll(rest);
    return states.stream().filter(after::contains).toList();
  }

  /** Tells whether a condition can have this outcome while the field is in this state. */
  private boolean canBe(Expression condition, boolean outcome, String state) {
    List<Expression> parts = condition.operands();
    String operator = condition.operator();
    if (operator.equals("!")) {
      return canBe(parts.get(0), !outcome, state);
    } else if (operator.equals("&&") || operator.equals("||")) {
      return operator.equals("&&") == outcome
          ? parts.stream().allMatch(part -> canBe(part, outcome, state))
          : parts.stream().anyMatch(part -> canBe(part, outcome, state));
    } else if ((operator.equals("==") || operator.equals("!=")) && parts.size() == 2) {
      for (int side = 0; side < 2; side++) {
        String constant = constant(parts.get(1 - side));
        if (isTheField(parts.get(side)) && !constant.isEmpty()) {
          return constant.equals(state) == (operator.equals("==") == outcome);
        }
      }
    }
    return true;
  }

  private List<String> change(
      Expression value, List<String> possible, BoundMethod method, int line) {
    List<String> targets =
        (value.operator().equals("?:") ? value.operands().subList(1, 3) : List.of(value))
            .stream().map(this::constant).filter(state -> !state.isEmpty()).toList();
    boolean creates = method.name().startsWith("<") && method.owner().equals(Ids.owner(field));
    for (String to : targets) {
      for (String from :
          creates
              ? List.of(Transition.START)
              : possible.size() == states.size() ? List.of(Transition.ANY) : possible) {
        if (!from.equals(to)) {
          transitions.add(
              new Transition(from, to, method.id(), context.program().fileOf(method), line));
        }
      }
    }
    return targets.isEmpty() ? states : targets;
  }

  private String constant(Expression value) {
    String name = value.field().isEmpty() ? "" : Ids.memberName(value.field());
    return states.contains(name) ? name : "";
  }
}
