package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises Java's and Kotlin's main methods, picocli's commands and Spring Boot's runners. */
public final class CommandEntryPoints implements Recogniser.OfTriggers {

  @Override
  public Libraries libraries() {
    return Libraries.onJvm();
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    return context
        .methods()
        .filter(BoundMethod::hasBody)
        .flatMap(method -> of(method, context.program().ownerOf(method)).stream());
  }

  private static Optional<EntryTrigger> of(BoundMethod method, BoundType type) {
    boolean runs =
        (method.name().equals("run") || method.name().equals("call"))
            && method.parameters().isEmpty();
    Optional<Annotation> command =
        method.annotation("Command").or(() -> runs ? type.annotation("Command") : Optional.empty());
    if (command.isPresent()) {
      String name = command.get().first("name");
      return Optional.of(
          EntryTrigger.of(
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
        ? Optional.of(EntryTrigger.of(EntryPoint.Kind.MAIN, type.model().name(), method))
        : Optional.empty();
  }
}
