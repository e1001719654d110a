package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RuntimeConnection;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A flow in sentences, one for each arrow of its diagram but the replies. */
public final class FlowNarration {
  /**
   * One stop of a walkthrough.
   *
   * @param arrow its position among the diagram's
   * @param about what the authors say of the method
   * @param conditions the branches and loops that it is in
   * @param inside the method whose code shows it
   * @param target the method or exception that it reaches
   */
  public record Line(
      int arrow,
      String sentence,
      String about,
      List<String> conditions,
      String inside,
      String target,
      String file,
      int line) {}

  private FlowNarration() {}

  public static List<Line> of(CodebaseIndex atlas, Flow flow, List<SequenceView.DrawnStep> beats) {
    List<Line> lines = new ArrayList<>();
    String entry = Ids.brief(flow.entry()) + "()";
    lines.add(
        new Line(
            0,
            switch (flow.caller()) {
                  case "Client" ->
                      "A client sends " + flow.title() + ", which " + entry + " handles.";
                  case "Scheduler" -> "The scheduler runs " + entry + ".";
                  case "Caller" -> "A caller invokes " + entry + ".";
                  case "User" -> "The program starts in " + entry + ".";
                  default -> flow.title() + ", " + entry + " runs.";
                }
                + result(flow.result()),
            summary(atlas, flow.entry()),
            List.of(),
            flow.entry(),
            flow.entry(),
            atlas.declared(Ids.owner(flow.entry())).map(CodeType::file).orElse(""),
            atlas.member(flow.entry()).map(Member::line).orElse(1)));
    for (SequenceView.DrawnStep beat : beats) {
      Flow.Step step = beat.step();
      lines.add(
          new Line(
              beat.arrow(),
              sentence(atlas, beat),
              summary(atlas, step.to()),
              beat.blocks().stream()
                  .map(block -> condition(block.loop(), block.label()))
                  .distinct()
                  .toList(),
              step.from(),
              step.to(),
              step.file(),
              step.line()));
    }
    return lines;
  }

  /**
   * Such as "Passes through Orders and Catalog, and reaches orders and Kafka."; empty for a flow
   * that does neither.
   */
  public static String reach(CodebaseIndex atlas, Flow flow) {
    return reach(atlas, flow, domains(atlas, flow).stream().map(Domain::name).toList());
  }

  /** The same without the domains. */
  public static String ends(CodebaseIndex atlas, Flow flow) {
    return reach(atlas, flow, List.of());
  }

  private static String reach(CodebaseIndex atlas, Flow flow, List<String> domains) {
    List<String> tables =
        flow.steps().stream()
            .filter(step -> step.kind() == Flow.Kind.STORE && !step.detail().isEmpty())
            .flatMap(step -> Stream.of(step.detail().split(", ", -1)))
            .distinct()
            .toList();
    List<String> systems =
        flow.steps().stream()
            .filter(
                step ->
                    step.kind() == Flow.Kind.REMOTE
                        || (step.kind() == Flow.Kind.STORE
                            && step.detail().isEmpty()
                            && tables.isEmpty()))
            .map(step -> system(atlas, step))
            .distinct()
            .toList();
    List<String> facts =
        Stream.of(
                domains.size() > 1 ? "passes through " + English.list(domains) : "",
                tables.isEmpty() ? "" : "uses the data in " + English.list(tables, 4),
                systems.isEmpty() ? "" : "talks to " + English.list(systems, 3))
            .filter(fact -> !fact.isEmpty())
            .toList();
    return facts.isEmpty() ? "" : English.capitalized(String.join("; ", facts)) + ".";
  }

  /** In the order in which the flow enters them. */
  public static List<Domain> domains(CodebaseIndex atlas, Flow flow) {
    return Stream.concat(
            Stream.of(flow.entry()),
            flow.steps().stream().filter(step -> step.kind() != Flow.Kind.THROW).map(Flow.Step::to))
        .flatMap(id -> atlas.domainOfId(id).stream())
        .distinct()
        .toList();
  }

  /** A method's own sentence, or that of the method that it overrides. */
  public static String summary(CodebaseIndex atlas, String id) {
    if (!id.contains("#")) {
      return atlas.declared(id).map(CodeType::summary).orElse("");
    }
    return Stream.concat(Stream.of(Ids.owner(id)), atlas.supertypes(Ids.owner(id)).stream())
        .flatMap(owner -> atlas.member(owner + id.substring(id.indexOf('#'))).stream())
        .map(Member::summary)
        .filter(summary -> !summary.isEmpty())
        .findFirst()
        .map(English::sentence)
        .orElse("");
  }

  private static String sentence(CodebaseIndex atlas, SequenceView.DrawnStep beat) {
    Flow.Step step = beat.step();
    String from = Ids.simpleOwner(step.from());
    String call = Ids.brief(step.to()) + "()";
    String what =
        switch (step.kind()) {
          case CALL -> from + " calls " + call;
          case STORE ->
              from
                  + (beat.reads() ? " reads " : " writes to ")
                  + (step.detail().isEmpty() ? system(atlas, step) : step.detail())
                  + " through "
                  + call;
          case REMOTE ->
              from
                  + (step.detail().isEmpty() ? " calls " : " sends " + step.detail() + " to ")
                  + system(atlas, step);
          case EVENT ->
              (step.detail().isEmpty() ? "The event" : step.detail()) + " is delivered to " + call;
          case THROW -> from + " throws " + Ids.simpleOwner(step.to());
        };
    return what
        + (step.note().isEmpty() ? "" : " (" + step.note() + ")")
        + "."
        + result(step.result());
  }

  private static String condition(boolean isLoop, String label) {
    if (isLoop) {
      return label.startsWith("each") ? "for " + label : label;
    }
    return label.matches("(unless|otherwise|on)\\b.*") ? label : "if " + label;
  }

  private static String result(String type) {
    return type.isEmpty() ? "" : " It returns " + type + ".";
  }

  private static String system(CodebaseIndex atlas, Flow.Step step) {
    return atlas
        .system(step.system())
        .map(OutsideSystem::name)
        .orElseGet(() -> atlas.moduleName(step.system().replace(RuntimeConnection.SYSTEM, "")));
  }
}
