package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.config.ApplicationSettings;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.project.ResourceFiles;
import dev.code2diagram.internal.analyzer.sql.MyBatisMappers;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Evidence;
import java.util.List;
import java.util.stream.Stream;

/** What a recogniser may look at. */
public record RecogniserContext(
    Program program,
    ApplicationSettings configuration,
    ResourceFiles resources,
    List<BuildModule> modules,
    MyBatisMappers mappers) {
  /** A text with the placeholders that the type's module sees filled in. */
  public String resolve(String text, BoundType where) {
    return configuration.resolve(text, where.model().module());
  }

  /**
   * A topic as code names it; a MicroProfile channel stands for the topic that its settings give.
   */
  public String topic(String written, BoundType where) {
    String name = resolve(written, where);
    return Stream.of("incoming", "outgoing")
        .flatMap(
            way ->
                configuration
                    .value("mp.messaging." + way + "." + name + ".topic", where.model().module())
                    .stream())
        .findFirst()
        .map(topic -> resolve(topic, where))
        .orElse(name);
  }

  /** The methods that production types declare, with constructors and initialisers. */
  public Stream<BoundMethod> methods() {
    return program.types().stream().flatMap(type -> type.methods().stream());
  }

  public Evidence at(BoundMethod method, int line) {
    return new Evidence(method.id(), program.fileOf(method), line > 0 ? line : method.line());
  }
}
