package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.support.Technologies;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says where code outside the JVM uses a broker's client whose consumers are not recognised. */
public final class UnreadBrokerClients {
  private UnreadBrokerClients() {}

  /** Notes the first import of each such broker in each module. */
  public static void report(RecogniserContext context) {
    Set<List<String>> noted = new HashSet<>();
    for (LibraryImport imported : context.program().libraryImports()) {
      CodeType type = imported.type();
      if (!type.language().runsOnJvm()
          && BrokerLibrary.ALL.stream()
              .noneMatch(known -> known.libraries().include(imported.name()))) {
        Technologies.ofClient(imported.name())
            .filter(
                product ->
                    product.kind().equals("broker")
                        && !product.isGeneric()
                        && noted.add(List.of(type.module(), product.id())))
            .ifPresent(
                product ->
                    context
                        .resources()
                        .diagnostics()
                        .add(
                            Diagnostic.info(
                                type.file(),
                                imported.line(),
                                "this client of "
                                    + product.name()
                                    + " is not read, so any consumers of it are not listed")));
      }
    }
  }
}
