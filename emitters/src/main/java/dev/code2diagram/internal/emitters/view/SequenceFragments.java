package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.SequenceFragment;
import dev.code2diagram.internal.model.Flow;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the branches and loops around each message of a sequence diagram into frames around
 * consecutive messages.
 */
final class SequenceFragments {
  private static final int MOST_NESTED = 3;

  private SequenceFragments() {}

  /** Returns the frames, each before the frames nested in it. */
  static List<SequenceFragment> of(List<List<Flow.Block>> blocksByMessage) {
    List<SequenceFragment> fragments = new ArrayList<>();
    add(blocksByMessage, 0, blocksByMessage.size(), 0, fragments);
    return fragments;
  }

  private static void add(
      List<List<Flow.Block>> blocks,
      int from,
      int to,
      int depth,
      List<SequenceFragment> fragments) {
    for (int at = from; at < to && depth < MOST_NESTED; ) {
      if (blocks.get(at).size() <= depth) {
        at++;
        continue;
      }
      Flow.Block opening = blocks.get(at).get(depth);
      List<SequenceFragment.Section> sections = new ArrayList<>();
      for (;
          at < to
              && blocks.get(at).size() > depth
              && blocks.get(at).get(depth).id() == opening.id();
          at++) {
        String label = blocks.get(at).get(depth).label();
        if (sections.isEmpty() || !sections.get(sections.size() - 1).label().equals(label)) {
          sections.add(new SequenceFragment.Section(label, at));
        }
      }
      fragments.add(
          new SequenceFragment(
              opening.loop() ? "loop" : sections.size() > 1 ? "alt" : "opt", sections, at, depth));
      for (int section = 0; section < sections.size(); section++) {
        add(
            blocks,
            sections.get(section).first(),
            section + 1 < sections.size() ? sections.get(section + 1).first() : at,
            depth + 1,
            fragments);
      }
    }
  }
}
