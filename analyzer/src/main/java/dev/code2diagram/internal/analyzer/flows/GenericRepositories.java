package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the table that a generic base class of repositories reaches for one of its subclasses. */
record GenericRepositories(RecogniserContext context) {
  /**
   * Returns the table of the entity that {@code self} gives as a type argument, if a call in an
   * inherited method passes on a value or the class of that type parameter. If it passes on the
   * object itself, that is its table.
   */
  Optional<String> tableOf(BodyStep.Invoke call, BoundMethod method, BoundType self) {
    if (call.arguments().stream().anyMatch(argument -> argument.source().matches("self|this"))) {
      return Optional.ofNullable(context.tableByType().get(self.id()));
    }
    BoundType base = context.program().ownerOf(method);
    List<String> parameters = base.typeParameters();
    if (parameters.isEmpty()) {
      return Optional.empty();
    }
    List<TypeReference> given =
        self.ancestors().stream()
            .filter(ancestor -> ancestor.id().equals(base.id()))
            .findFirst()
            .map(TypeReference::arguments)
            .orElse(List.of());
    return call.arguments().stream()
        .map(Expression::type)
        .map(type -> type.isNamed("Class") ? type.element() : type)
        .map(type -> parameters.indexOf(type.name()))
        .filter(at -> at >= 0 && at < given.size())
        .flatMap(at -> Stream.ofNullable(context.tableByType().get(given.get(at).id())))
        .findFirst();
  }
}
