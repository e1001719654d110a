package dev.code2diagram.internal.diagramimport.draft;

/**
 * What a draft lists besides its items. Only a sequence has more than edges, and only there does
 * the order mean something.
 */
public sealed interface DraftStep
    permits DraftEdge, DraftStep.Open, DraftStep.Arm, DraftStep.Close, DraftStep.Busy {
  /** The start of a frame such as {@code alt}. */
  record Open(String operator, String label, String where) implements DraftStep {}

  /** The next arm of the open frame. */
  record Arm(String label) implements DraftStep {}

  /** The end of the open frame. */
  record Close() implements DraftStep {}

  /** A participant starts or stops being busy with the last message. */
  record Busy(DraftNode participant, boolean starts) implements DraftStep {}
}
