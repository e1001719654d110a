package dev.code2diagram.internal.analyzer.program;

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
    List<Annotation> markers,
    List<BoundVariable> parameters,
    TypeReference result,
    List<String> overrides,
    boolean hasBody,
    boolean isAccessor,
    List<BodyStep> body)
    implements Annotation.Annotated {
  public static final String CONSTRUCTOR = "<init>";
  public static final String INITIALIZER = "<field>";

  /** Every step of the body, however deeply nested, in order. */
  public void forEachStep(Consumer<BodyStep> action) {
    BodyStep.forEach(body, action);
  }

  public List<BodyStep.Invoke> invocations() {
    List<BodyStep.Invoke> found = new ArrayList<>();
    forEachStep(
        step -> {
          if (step instanceof BodyStep.Invoke invoke) {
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
