package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.model.Snapshot;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * A small line chart of one measure over the snapshots of a history. The snapshots are evenly
 * spaced, with the oldest on the left.
 */
record TrendChart(String title, String about, ToLongFunction<Snapshot.Metrics> measure) {
  private static final int LEFT = 8;
  private static final int WIDTH = 304;
  private static final int TOP = 20;
  private static final int HEIGHT = 64;
  private static final int MOST_DOTS = 40;

  /** Returns the data for the template {@code chart}. There must be at least two snapshots. */
  TemplateData of(List<Map.Entry<String, Snapshot>> runs) {
    long[] values =
        runs.stream().mapToLong(run -> measure.applyAsLong(run.getValue().measures())).toArray();
    long least = Arrays.stream(values).min().orElse(0);
    long most = Arrays.stream(values).max().orElse(0);
    long growth = values[values.length - 1] - values[0];
    List<TemplateData> dots = new ArrayList<>();
    for (int at = 0; at < values.length; at++) {
      double x = LEFT + Math.round(10.0 * WIDTH * at / (values.length - 1)) / 10.0;
      long belowTop =
          most == least
              ? HEIGHT / 2
              : Math.round((double) HEIGHT * (most - values[at]) / (most - least));
      String label = HistoryPage.day(runs.get(at).getValue()) + ": " + English.number(values[at]);
      dots.add(new TemplateData().with("x", x).with("y", TOP + belowTop).with("label", label));
    }
    return new TemplateData()
        .with("title", title)
        .with("about", about)
        .with("value", English.number(values[values.length - 1]))
        .with(
            "growth",
            growth == 0 ? "±0" : (growth > 0 ? "+" : "−") + English.number(Math.abs(growth)))
        .with("most", most == least ? "" : English.number(most))
        .with("least", English.number(least))
        .with(
            "points",
            dots.stream()
                .map(dot -> dot.get("x") + "," + dot.get("y"))
                .collect(Collectors.joining(" ")))
        .with("dots", dots.size() <= MOST_DOTS ? dots : List.of());
  }
}
