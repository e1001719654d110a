package dev.code2diagram.internal.analyzer.program;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method, function, constructor or initialiser, with its names resolved.
 *
 * @param name {@code <init>} for a constructor, {@code <field>} for any initialiser
 * @param overrides the ids of the repository's methods that it overrides, nearest first
 * @param isAccessor whether it only returns or sets a field
 * @param file the file that declares it if that is not its type's file, or else an empty string
 */
public record BoundMethod(
    String id,
    String owner,
    String name,
    int line,
    List<String> modifiers,
    List<Annotation> annotations,
    List<BoundVariable> parameters,
    TypeReference result,
    List<String> overrides,
    boolean hasBody,
    boolean isAccessor,
    List<BodyStep> body,
    String file)
    implements Annotation.Annotated {

  public static final String CONSTRUCTOR = "<init>";
  public static final String INITIALIZER = "<field>";

  /** The modifier of a function at which a program starts, where the language itself says so. */
  public static final String MAIN = "main";

  /** The modifier of a method that stands for code without a name, such as a route's lambda. */
  public static final String INLINE = "inline code";

  public BoundMethod {
    body = MethodBody.of(body);
  }

  /** Creates a method that is declared in the file of its type. */
  public BoundMethod(
      String id,
      String owner,
      String name,
      int line,
      List<String> modifiers,
      List<Annotation> annotations,
      List<BoundVariable> parameters,
      TypeReference result,
      List<String> overrides,
      boolean hasBody,
      boolean isAccessor,
      List<BodyStep> body) {
    this(
        id,
        owner,
        name,
        line,
        modifiers,
        annotations,
        parameters,
        result,
        overrides,
        hasBody,
        isAccessor,
        body,
        "");
  }

  /** Creates a method for code that has no name of its own, so that it can be an entry point. */
  public static BoundMethod ofInlineCode(
      String owner,
      String name,
      int line,
      List<String> modifiers,
      List<BodyStep> body,
      String file) {
    return new BoundMethod(
        owner + "#" + name + "()",
        owner,
        name,
        line,
        Stream.concat(modifiers.stream(), Stream.of(INLINE)).toList(),
        List.of(),
        List.of(),
        TypeReference.UNKNOWN,
        List.of(),
        true,
        false,
        body,
        file);
  }

  /** Visits every step of the body in order, however deeply it is nested. */
  public void forEachStep(Consumer<BodyStep> action) {
    BodyStep.forEach(body, action);
  }

  public List<BodyStep.Invoke> invocations() {
    return MethodBody.of(body).invocations();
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
