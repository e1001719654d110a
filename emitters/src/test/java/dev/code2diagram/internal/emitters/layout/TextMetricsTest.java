package dev.code2diagram.internal.emitters.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.emitters.layout.scene.Font;
import org.junit.jupiter.api.Test;

class TextMetricsTest {
  @Test
  void longNamesWrapAtHumps() {
    assertThat(TextMetrics.wrap("AbstractSingletonProxyFactoryBean", Font.BOX, 160, 3))
        .containsExactly("AbstractSingleton", "ProxyFactoryBean");
  }

  @Test
  void whatDoesNotFitEndsInAnEllipsis() {
    assertThat(TextMetrics.wrap("one two, three four five", Font.SMALL, 70, 1))
        .containsExactly("one two…");
  }

  @Test
  void ideographsAreAtLeastOneEmWide() {
    assertThat(TextMetrics.width("订单服务", Font.BOX)).isGreaterThanOrEqualTo(4.0 * Font.BOX.size());
  }
}
