package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodePackage;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;

/** What the authors themselves wrote about the module or package that makes up most of a group. */
final class Descriptions {
  private static final double MOST = 0.6;
  private static final int FEWEST_WORDS = 4;

  private Descriptions() {}

  /** Empty when they wrote nothing that holds for the group. */
  static String of(Group group, Codebase codebase) {
    Unit lead = group.lead();
    if (lead.weight() < MOST * group.weight()
        || (lead.kind() != Unit.Kind.SUBTREE && lead.kind() != Unit.Kind.PACKAGE)) {
      return "";
    }
    Item top =
        Collections.min(
            lead.items(), Comparator.comparingInt(item -> item.address().steps().size()));
    boolean wholeModule =
        lead.path().size() <= top.address().moduleWords()
            && lead.items().stream()
                .allMatch(item -> item.type().module().equals(top.type().module()));
    Stream<String> ofModule =
        codebase.modules().stream()
            .filter(module -> wholeModule && module.id().equals(top.type().module()))
            .map(BuildModule::description)
            // A description that several modules have was copied, and describes none.
            .filter(
                text ->
                    codebase.modules().stream()
                            .filter(other -> other.description().equals(text))
                            .count()
                        == 1);
    Stream<String> ofPackage =
        codebase.packages().stream()
            .filter(
                found ->
                    top.address().steps().equals(lead.path())
                        && found.name().equals(top.type().packageName())
                        && found.module().equals(top.type().module()))
            .map(CodePackage::summary);
    return Stream.concat(ofModule, ofPackage)
        .filter(text -> Words.of(text).size() >= FEWEST_WORDS)
        .findFirst()
        .orElse("");
  }
}
