package dev.code2diagram.internal.emitters.layout.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a free position for a rectangle among other rectangles. */
public final class FreeSpaceFinder {
  private static final int MOST_NEIGHBOURS = 40;

  private FreeSpaceFinder() {}

  /**
   * Returns the position nearest to {@code wanted} that keeps the gap to every taken rectangle. A
   * position inside {@code area} is preferred.
   */
  public static Rect near(Rect wanted, List<Rect> taken, double gap, @Nullable Rect area) {
    List<Double> xs = new ArrayList<>(List.of(wanted.x()));
    List<Double> ys = new ArrayList<>(List.of(wanted.y()));
    Stream<Rect> neighbours =
        taken.stream()
            .sorted(Comparator.comparingDouble(other -> other.centre().distanceTo(wanted.centre())))
            .limit(MOST_NEIGHBOURS);
    // The union of all taken rectangles is included because there is always room beside it.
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
