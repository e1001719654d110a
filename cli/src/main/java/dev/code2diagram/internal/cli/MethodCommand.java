package dev.code2diagram.internal.cli;

import dev.code2diagram.internal.cli.pipeline.Pipeline;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowchartView;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.emitters.view.SwimlaneView;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Flow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The commands that draw one method: {@code code2diagram sequence REPO 'Type#method' -o FILE} and
 * its kin.
 */
abstract class MethodCommand extends DiagramCommand {
  @Parameters(
      index = "1",
      paramLabel = "METHOD",
      description = "Such as 'Cart#add', or where that is ambiguous 'shop.Cart#add(Item,int)'.")
  String method = "";

  MethodCommand(Terminal terminal) {
    super(terminal);
  }

  abstract Diagram view(CodebaseIndex index, Flow flow, Pipeline pipeline);

  @Override
  final Diagram view(CodebaseIndex index, Pipeline pipeline) {
    return view(index, index.codebase().behaviour().flows().get(0), pipeline);
  }

  @Override
  final String method() {
    return method;
  }

  @Command(
      name = "sequence",
      description = "Draw what happens when one method runs.",
      mixinStandardHelpOptions = true,
      versionProvider = VersionProvider.class,
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Sequence extends MethodCommand {
    Sequence(Terminal terminal) {
      super(terminal);
    }

    @Override
    Diagram view(CodebaseIndex index, Flow flow, Pipeline pipeline) {
      return SequenceView.of(index, flow);
    }
  }

  @Command(
      name = "swimlane",
      description = "Draw how one method's flow passes through the domains.",
      mixinStandardHelpOptions = true,
      versionProvider = VersionProvider.class,
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Swimlane extends MethodCommand {
    Swimlane(Terminal terminal) {
      super(terminal);
    }

    @Override
    Diagram view(CodebaseIndex index, Flow flow, Pipeline pipeline) {
      return SwimlaneView.of(index, flow);
    }
  }

  @Command(
      name = "flowchart",
      description = "Draw the decisions of one method.",
      mixinStandardHelpOptions = true,
      versionProvider = VersionProvider.class,
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Flowchart extends MethodCommand {
    Flowchart(Terminal terminal) {
      super(terminal);
    }

    @Override
    Diagram view(CodebaseIndex index, Flow flow, Pipeline pipeline) {
      return FlowchartView.of(index, pipeline.controlFlow(index.codebase(), flow.entry()));
    }
  }
}
