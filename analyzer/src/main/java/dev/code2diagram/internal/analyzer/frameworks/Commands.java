package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.java.program.BoundMethod;
import dev.code2diagram.internal.analyzer.java.program.BoundType;
import dev.code2diagram.internal.analyzer.java.program.Marker;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.Optional;
import java.util.stream.Stream;

/** Main methods, picocli commands and Spring Boot's runners. */
final class Commands {
  private Commands() {}

  static Stream<Trigger> triggers(Context context) {
    return context
        .methods()
        .filter(BoundMethod::hasBody)
        .flatMap(method -> of(method, context.program().ownerOf(method)).stream());
  }

  private static Optional<Trigger> of(BoundMethod method, BoundType type) {
    boolean runs =
        (method.name().equals("run") || method.name().equals("call"))
            && method.parameters().isEmpty();
    Optional<Marker> command =
        method.marker("Command").or(() -> runs ? type.marker("Command") : Optional.empty());
    if (command.isPresent()) {
      String name = command.get().first("name");
      return Optional.of(
          Trigger.of(
              EntryPoint.Kind.COMMAND,
              !name.isEmpty() ? name : runs ? type.model().name() : method.name(),
              method));
    }
    boolean isMain =
        method.name().equals("main")
            && method.result().isNamed("void")
            && (method.id().endsWith("(String[])")
                || (method.parameters().isEmpty() && !method.modifiers().contains("private")));
    boolean isRunner =
        method.name().equals("run")
            && method.parameters().size() == 1
            && type.ancestor(
                    name -> name.equals("CommandLineRunner") || name.equals("ApplicationRunner"))
                .isPresent();
    return isMain || isRunner
        ? Optional.of(Trigger.of(EntryPoint.Kind.MAIN, type.model().name(), method))
        : Optional.empty();
  }
}
