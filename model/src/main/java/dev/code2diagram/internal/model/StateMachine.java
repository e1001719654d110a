package dev.code2diagram.internal.model;

import java.util.List;

/**
 * How a field of an enum type changes.
 *
 * @param field the field's id
 */
public record StateMachine(
    String field, String type, List<String> states, List<Transition> transitions) {
  /**
   * An assignment.
   *
   * @param from a state, {@link #START}, or {@link #ANY} when no guard says which
   */
  public record Transition(String from, String to, String method, String file, int line) {
    public static final String START = "<start>";
    public static final String ANY = "<any>";
  }
}
