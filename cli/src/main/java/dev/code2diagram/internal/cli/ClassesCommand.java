package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.NeighbourhoodView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code classes}, which draws a class diagram around one type or package. */
@Command(
    name = "classes",
    description = "Draw a type or a package with the types around it.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class ClassesCommand extends DiagramCommand {
  @Parameters(
      index = "1",
      paramLabel = "TYPE_OR_PACKAGE",
      description = "Such as 'Cart' or 'orders', or where that is ambiguous 'shop.orders.Cart'.")
  String subject = "";

  ClassesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String method() {
    return "";
  }

  @Override
  Diagram view(CodebaseIndex index, Pipeline pipeline) {
    return NeighbourhoodView.of(index, subject);
  }
}
