package dev.code2diagram.internal.analyzer.java.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or initialiser.
 *
 * @param name {@code <init>} for a constructor, {@code <field>} for any initialiser
 * @param overrides the ids of the repository's methods that it overrides, nearest first
 * @param isAccessor whether it only returns or sets a field
 */
public record BoundMethod(
    String id,
    String owner,
    String name,
    int line,
    List<String> modifiers,
    List<Marker> markers,
    List<BoundVariable> parameters,
    TypeUse result,
    List<String> overrides,
    boolean hasBody,
    boolean isAccessor,
    List<Step> body)
    implements Marker.Marked {
  public static final String CONSTRUCTOR = "<init>";
  public static final String INITIALIZER = "<field>";

  /** Every step of the body, however deeply nested, in order. */
  public void forEachStep(Consumer<Step> action) {
    Step.forEach(body, action);
  }

  public List<Step.Invoke> invocations() {
    List<Step.Invoke> found = new ArrayList<>();
    forEachStep(
        step -> {
          if (step instanceof Step.Invoke invoke) {
            found.add(invoke);
          }
        });
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundMethod method && method.id.equals(id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
