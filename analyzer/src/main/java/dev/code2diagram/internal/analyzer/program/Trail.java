package dev.code2diagram.internal.analyzer.program;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The assumptions under which a value was traced: the calls that were entered, and the element or
 * caller that was picked wherever there were several. Tracing two arguments of one call along the
 * same trail keeps them together, so that each path in a table of routes stays with its own
 * handler.
 *
 * @param calls the calls that were entered, outermost first
 * @param choices for a loop's variable the chosen element, and for a function the chosen caller
 */
public record Trail(List<Frame> calls, Map<Object, Object> choices) {
  public static final Trail START = new Trail(List.of(), Map.of());

  /** One call of a function. */
  public record Frame(Form.Function function, Form.Call call) {}

  /**
   * Returns this trail with the choices of another one, to trace a second part of the same code.
   */
  public Trail withChoicesOf(Trail other) {
    return new Trail(calls, other.choices);
  }

  /**
   * Returns a trail that has entered a method through the caller that this one chose for it, or
   * {@link #START} if it chose none.
   */
  public Trail insideChosenCallOf(String methodId) {
    for (Map.Entry<Object, Object> choice : choices.entrySet()) {
      if (choice.getKey() instanceof Form.Function function
          && function.methodId().equals(methodId)
          && choice.getValue() instanceof Form.Call call) {
        return new Trail(List.of(new Frame(function, call)), choices);
      }
    }
    return START;
  }

  /**
   * Returns the function that one of the chosen callers decorates, if one of them is a decorator.
   */
  public Optional<Expression> decorated() {
    return choices.values().stream()
        .flatMap(
            choice -> choice instanceof Form.Call call ? Stream.of(call.invoke()) : Stream.empty())
        .filter(call -> call.decorated() != null)
        .min(Comparator.comparingInt(BodyStep.Invoke::line))
        .map(BodyStep.Invoke::decorated);
  }

  Trail entering(Frame frame) {
    return new Trail(Stream.concat(calls.stream(), Stream.of(frame)).toList(), choices);
  }

  /** Returns the trail with only its outermost calls, as many as given. */
  Trail leaving(int remaining) {
    return remaining == calls.size() ? this : new Trail(calls.subList(0, remaining), choices);
  }

  Trail choosing(Object question, Object answer) {
    Map<Object, Object> more = new HashMap<>(choices);
    more.put(question, answer);
    return new Trail(calls, more);
  }

  boolean allows(Object question, Object answer) {
    return choices.getOrDefault(question, answer).equals(answer);
  }

  /** Tells whether no function is reached through one call here and through another call there. */
  boolean agreesWith(Trail other) {
    for (int back = 1; back <= Math.min(calls.size(), other.calls.size()); back++) {
      if (!calls.get(calls.size() - back).equals(other.calls.get(other.calls.size() - back))) {
        return false;
      }
    }
    return calls.stream().allMatch(frame -> other.allows(frame.function(), frame.call()))
        && other.calls.stream().allMatch(frame -> allows(frame.function(), frame.call()));
  }

  /**
   * Tells whether another trail has picked the same callers and elements, where both picked any.
   */
  public boolean choosesAs(Trail other) {
    return choices.entrySet().stream()
        .allMatch(choice -> other.allows(choice.getKey(), choice.getValue()));
  }
}
