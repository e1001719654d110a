package dev.code2diagram.internal.emitters.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackboneTest {
  /** Each edge as {@code "ab5"}: from a to b, five times. */
  private static EdgeReduction backbone(String nodes, boolean counted, String... edges) {
    var traffic = new DependencyMatrix(List.of(nodes.split("", 0)));
    Stream.of(edges)
        .forEach(
            edge ->
                traffic.add(
                    edge.substring(0, 1),
                    edge.substring(1, 2),
                    Integer.parseInt(edge.substring(2))));
    return EdgeReduction.of(traffic, counted);
  }

  private static List<String> arrows(EdgeReduction backbone) {
    return backbone.arrows().stream()
        .map(
            arrow ->
                arrow.from() + arrow.to() + (arrow.kind() == Arrow.Kind.AGAINST_FLOW ? "!" : ""))
        .sorted()
        .toList();
  }

  @Test
  void anArrowThatAPathImpliesIsLeftOutAndCounted() {
    EdgeReduction backbone = backbone("abc", false, "ab1", "bc1", "ac1");
    assertThat(arrows(backbone)).containsExactly("ab", "bc");
    assertThat(List.of(backbone.shown(), backbone.all())).containsExactly(2L, 3L);
  }

  @Test
  void aHeavyArrowStaysThoughImplied() {
    assertThat(arrows(backbone("abc", true, "ab50", "bc50", "ac40")))
        .containsExactly("ab", "ac", "bc");
  }

  @Test
  void theLighterDirectionOfACycleIsTheException() {
    assertThat(arrows(backbone("abc", true, "ba30", "ac20", "cb2")))
        .containsExactly("ac", "ba", "cb!");
  }

  @Test
  void whatEverythingUsesBecomesABandWithoutArrows() {
    EdgeReduction backbone = backbone("abcz", true, "ab5", "bc5", "az9", "bz9", "cz9");
    assertThat(backbone.bands()).containsExactly(Map.entry("z", "used by all"));
    assertThat(arrows(backbone)).containsExactly("ab", "bc");
  }
}
