package dev.code2diagram.internal.emitters.layout.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds room for a rectangle among others. */
public final class FreeSpaceFinder {
  private static final int MOST_NEIGHBOURS = 40;

  private FreeSpaceFinder() {}

  /**
   * The nearest place that keeps the gap to all that is taken; inside the area if there is one
   * there.
   */
  public static Rect near(Rect wanted, List<Rect> taken, double gap, @Nullable Rect area) {
    List<Double> xs = new ArrayList<>(List.of(wanted.x()));
    List<Double> ys = new ArrayList<>(List.of(wanted.y()));
    Stream<Rect> neighbours =
        taken.stream()
            .sorted(Comparator.comparingDouble(other -> other.centre().distanceTo(wanted.centre())))
            .limit(MOST_NEIGHBOURS);
    // Beside all of them together there is always room.
    for (Rect other :
        Stream.concat(neighbours, taken.stream().reduce(Rect::union).stream()).toList()) {
      xs.addAll(List.of(other.x() - gap - wanted.width(), other.x(), other.right() + gap));
      ys.addAll(List.of(other.y() - gap - wanted.height(), other.y(), other.bottom() + gap));
    }
    if (area != null) {
      xs.addAll(List.of(area.x(), area.right() - wanted.width()));
      ys.addAll(List.of(area.y(), area.bottom() - wanted.height()));
    }
    return xs.stream()
        .distinct()
        .flatMap(x -> ys.stream().distinct().map(y -> wanted.at(new Point(x, y))))
        .sorted(
            Comparator.comparingDouble(
                    (Rect spot) ->
                        area == null ? 0 : Math.round(area.union(spot).area() - area.area()))
                .thenComparingDouble(spot -> spot.corner().distanceTo(wanted.corner())))
        .filter(spot -> taken.stream().noneMatch(spot.grown(gap - 0.5)::overlaps))
        .findFirst()
        .orElseThrow();
  }
}
