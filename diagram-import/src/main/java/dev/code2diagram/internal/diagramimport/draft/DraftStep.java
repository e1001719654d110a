package dev.code2diagram.internal.diagramimport.draft;

/**
 * An entry in a draft's ordered list of steps: an edge or, in a sequence diagram only, a frame
 * boundary or an activation. The order matters only in a sequence diagram.
 */
public sealed interface DraftStep
    permits DraftEdge,
        DraftStep.FrameStart,
        DraftStep.FrameBranch,
        DraftStep.FrameEnd,
        DraftStep.ActivationChange {
  /** Starts a frame of a sequence diagram, such as {@code alt} or {@code loop}. */
  record FrameStart(String operator, String label, String where) implements DraftStep {}

  /** Starts the next branch of the innermost open frame, such as an {@code else}. */
  record FrameBranch(String label) implements DraftStep {}

  /** Ends the innermost open frame of a sequence diagram. */
  record FrameEnd() implements DraftStep {}

  /** Starts or ends a participant's activation bar at the most recent message. */
  record ActivationChange(DraftNode participant, boolean starts) implements DraftStep {}
}
