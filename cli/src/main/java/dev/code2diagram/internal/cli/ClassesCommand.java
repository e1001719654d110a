package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.pipeline.Pipeline;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.NeighbourhoodView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code code2diagram classes REPO TYPE_OR_PACKAGE -o FILE}. */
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
  Diagram view(CodebaseIndex atlas, Pipeline pipeline) {
    return NeighbourhoodView.of(atlas, subject);
  }
}
