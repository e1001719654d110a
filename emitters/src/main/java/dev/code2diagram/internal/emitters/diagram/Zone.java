package dev.code2diagram.internal.emitters.diagram;

import dev.code2diagram.internal.model.Accent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tinted area around boxes. */
public record Zone(
    String id,
    String title,
    String subtitle,
    List<Box> boxes,
    @Nullable Accent accent,
    String link,
    boolean band)
    implements Node {
  public Zone {
    boxes = List.copyOf(boxes);
  }
}
