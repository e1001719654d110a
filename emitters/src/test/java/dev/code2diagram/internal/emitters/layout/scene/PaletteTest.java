package dev.code2diagram.internal.emitters.layout.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.DomainColour;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void everyTextMeetsWcagAaOnEveryGroundItIsDrawnOn() {
    for (Palette palette :
        Stream.of(Theme.values())
            .flatMap(theme -> Stream.of(theme.light(), theme.dark()))
            .toList()) {
      for (Palette.Shades shades :
          Stream.concat(
                  Stream.of(palette.grey()), Stream.of(DomainColour.values()).map(palette::shades))
              .toList()) {
        for (String text :
            List.of(palette.ink(), palette.muted(), palette.warning(), shades.text())) {
          for (String ground : List.of(palette.paper(), palette.card(), shades.tint())) {
            double ratio = (luminance(text) + 0.05) / (luminance(ground) + 0.05);
            assertThat(Math.max(ratio, 1 / ratio))
                .as("%s on %s", text, ground)
                .isGreaterThanOrEqualTo(4.5);
          }
        }
      }
    }
  }

  private static double luminance(String colour) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    return IntStream.range(0, 3)
        .mapToDouble(
            at -> {
              double channel =
                  Integer.parseInt(colour.substring(1 + 2 * at, 3 + 2 * at), 16) / 255.0;
              return weights[at]
                  * (channel <= 0.04045
                      ? channel / 12.92
                      : Math.pow((channel + 0.055) / 1.055, 2.4));
            })
        .sum();
  }
}
