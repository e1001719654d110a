package dev.code2diagram.internal.analyzer.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the search for lines with a plain loop over all of them. */
class LineSearchTest {
  @Property(tries = 300, seed = "20261224")
  void findsExactlyTheLinesThatContainAWord(@ForAll long seed) {
    var random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(80), 0, 5)
            .mapToObj(at -> "abcá\n".substring(at, at + 1))
            .collect(Collectors.joining());
    List<String> lines = text.lines().toList();
    assertThat(new LineSearch(List.of("ab", "cca")).in(text))
        .isEqualTo(
            IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).contains("ab") || lines.get(at).contains("cca"))
                .mapToObj(at -> new LineSearch.Line(at + 1, lines.get(at)))
                .toList());
  }
}
