package dev.code2diagram.internal.clusterer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.GroupBy;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CycleFinderTest {
  @Test
  void theLighterDirectionIsTheCut() {
    Codebase codebase =
        new CodebaseBuilder()
            .many("m", "a.web", "Web", 3)
            .many("m", "a.model", "Model", 3)
            .many("m", "a.free", "Free", 3)
            .uses("Web0 Web1 Web2 Free0", "Model0")
            .uses("Model1", "Web2")
            .cluster(GroupBy.AUTO);

    assertThat(codebase.cycles())
        .extracting(Cycle::members)
        .containsExactly(List.of("web", "model"), List.of("a.web", "a.model"));
    assertThat(codebase.cycles().get(1).cuts())
        .singleElement()
        .returns(1, Cycle.Cut::count)
        .returns("Model1.java", cut -> cut.examples().get(0).file());
  }

  @Property(tries = 60, seed = "20261220")
  void theCutsBreakEveryCycleAndEachIsNeeded(@ForAll long seed) {
    Codebase codebase = CodebaseBuilder.random(new Random(seed)).cluster(GroupBy.AUTO);
    Set<List<String>> edges =
        codebase.uses().stream()
            .map(use -> List.of(use.from().packageName(), use.to().packageName()))
            .filter(edge -> !edge.get(0).equals(edge.get(1)))
            .collect(Collectors.toCollection(HashSet::new));
    List<List<String>> cuts =
        codebase.cycles().stream()
            .filter(cycle -> cycle.level() == Cycle.Level.PACKAGE)
            .flatMap(cycle -> cycle.cuts().stream())
            .map(cut -> List.of(cut.from(), cut.to()))
            .toList();
    cuts.forEach(edges::remove);

    assertThat(edges).noneMatch(edge -> reaches(edges, edge.get(1), edge.get(0)));
    assertThat(cuts).allMatch(cut -> reaches(edges, cut.get(1), cut.get(0)));
  }

  private static boolean reaches(Set<List<String>> edges, String from, String to) {
    Set<String> reached = new HashSet<>(Set.of(from));
    for (int before = 0; before < reached.size(); ) {
      before = reached.size();
      edges.stream()
          .filter(edge -> reached.contains(edge.get(0)))
          .forEach(edge -> reached.add(edge.get(1)));
    }
    return reached.contains(to);
  }
}
