package dev.code2diagram.internal.emitters.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EdgeReductionTest {
  /**
   * Reduces a graph whose edges are written like {@code "ab5"}, which means five uses from a to b.
   */
  private static EdgeReduction reduce(String nodes, boolean counted, String... edges) {
    var matrix = new DependencyMatrix(List.of(nodes.split("", 0)));
    Stream.of(edges)
        .forEach(
            edge ->
                matrix.add(
                    edge.substring(0, 1),
                    edge.substring(1, 2),
                    Integer.parseInt(edge.substring(2))));
    return EdgeReduction.of(matrix, counted);
  }

  private static List<String> arrows(EdgeReduction reduction) {
    return reduction.arrows().stream()
        .map(
            arrow ->
                arrow.from() + arrow.to() + (arrow.kind() == Arrow.Kind.AGAINST_FLOW ? "!" : ""))
        .sorted()
        .toList();
  }

  @Test
  void anArrowThatAPathImpliesIsLeftOutAndCounted() {
    EdgeReduction reduction = reduce("abc", false, "ab1", "bc1", "ac1");
    assertThat(arrows(reduction)).containsExactly("ab", "bc");
    assertThat(List.of(reduction.shown(), reduction.all())).containsExactly(2L, 3L);
  }

  @Test
  void aHeavyArrowStaysThoughImplied() {
    assertThat(arrows(reduce("abc", true, "ab50", "bc50", "ac40")))
        .containsExactly("ab", "ac", "bc");
  }

  @Test
  void theLighterDirectionOfACycleIsTheException() {
    assertThat(arrows(reduce("abc", true, "ba30", "ac20", "cb2")))
        .containsExactly("ac", "ba", "cb!");
  }

  @Test
  void whatEverythingUsesBecomesABandWithoutArrows() {
    EdgeReduction reduction = reduce("abcz", true, "ab5", "bc5", "az9", "bz9", "cz9");
    assertThat(reduction.bands()).containsExactly(Map.entry("z", "used by all"));
    assertThat(arrows(reduction)).containsExactly("ab", "bc");
  }
}
