package dev.code2diagram.internal.model;

import java.util.List;

/**
 * The states and transitions of a field whose type is an enum.
 *
 * @param field the field's id
 */
public record StateMachine(
    String field, String type, List<String> states, List<Transition> transitions) {
  /**
   * A change of state, which is an assignment to the field.
   *
   * @param from the state before, or {@link #START} for the initial value, or {@link #ANY} if no
   *     condition in the code restricts it
   */
  public record Transition(String from, String to, String method, String file, int line) {
    public static final String START = "<start>";
    public static final String ANY = "<any>";
  }
}
