package dev.code2diagram.internal.reader.draft;

/**
 * What a draft lists besides its items. Only a sequence has more than edges, and only there does
 * the order mean something.
 */
public sealed interface Step permits Edge, Step.Open, Step.Arm, Step.Close, Step.Busy {
  /** The start of a frame such as {@code alt}. */
  record Open(String operator, String label, String where) implements Step {}

  /** The next arm of the open frame. */
  record Arm(String label) implements Step {}

  /** The end of the open frame. */
  record Close() implements Step {}

  /** A participant starts or stops being busy with the last message. */
  record Busy(Item participant, boolean starts) implements Step {}
}
