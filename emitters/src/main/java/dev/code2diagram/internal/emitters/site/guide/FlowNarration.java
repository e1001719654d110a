package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowFailure;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.MethodComments;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Describes a flow in English, with one sentence for each arrow of its sequence diagram except the
 * replies.
 */
public final class FlowNarration {
  private static final int CALLS_OF_A_LONG_FLOW = 12;
  private static final int CALLS_AROUND_A_WRITE = 4;
  private static final int POINTS_OF_A_STORY = 3;
  private static final Pattern CHANGING_REQUEST = Pattern.compile("(POST|PUT|PATCH|DELETE) /");

  private static final String WORDS_OF_A_SIGNATURE =
      "return get check if whether true false given new with from not error err nil null none panic"
          + " otherwise copy value current specified passed instance function method call called be been has have pointer handling";

  /**
   * One step of a walkthrough.
   *
   * @param arrow the index of the step's arrow in the diagram
   * @param sentence what happens and on which condition, with code between backticks
   * @param about the first sentence of the called method's doc comment
   * @param inside the method whose source contains the step
   * @param target the method that the step calls, or the exception that it throws
   */
  public record NarratedStep(
      int arrow,
      String sentence,
      String about,
      String inside,
      String target,
      String file,
      int line) {
    /** Tells whether the step has no sentence, and only names the method whose source it shows. */
    public boolean isCaption() {
      return !sentence.endsWith(".");
    }
  }

  private FlowNarration() {}

  /**
   * Tells whether a walkthrough would say more than the entry point's source and its row in the
   * list of endpoints: the flow has several different effects and failures, or is too long to take
   * in at a glance.
   */
  public static boolean hasStory(Flow flow) {
    long points =
        flow.steps().stream()
            .filter(step -> step.kind() != Flow.Kind.CALL && !step.note().equals(Flow.CAUGHT))
            .filter(step -> step.kind() != Flow.Kind.THROW || step.depth() <= 1)
            .map(
                step ->
                    step.kind() == Flow.Kind.THROW
                        ? step.from() + step.line()
                        : step.system() + step.detail() + CallEffects.kindOf(step))
            .distinct()
            .limit(POINTS_OF_A_STORY)
            .count();
    int enough =
        flow.steps().stream().anyMatch(CallEffects::writes)
            ? CALLS_AROUND_A_WRITE
            : CALLS_OF_A_LONG_FLOW;
    return points == POINTS_OF_A_STORY
        || flow.steps().stream().map(Flow.Step::to).distinct().limit(enough).count() == enough;
  }

  /**
   * Returns the steps of a walkthrough. If the heading says all about the first, it only names the
   * method.
   */
  public static List<NarratedStep> of(
      CodebaseIndex index,
      RepositoryContent content,
      Flow flow,
      List<SequenceView.DrawnStep> steps) {
    var sentences = new StepSentences(index);
    var effects = new CallEffects(flow);
    List<NarratedStep> lines = new ArrayList<>();
    Optional<Member> entry = index.member(flow.entry());
    String typeFile = index.declared(Ids.owner(flow.entry())).map(CodeType::file).orElse("");
    lines.add(
        new NarratedStep(
            0,
            new FlowOpening(index, flow)
                .sentences(
                    flow.caller().equals("Client")
                        ? new AccessRules(index, content).of(flow.entry())
                        : "",
                    flow.caller().equals("Client")
                        ? new RequestInputs(index, content).of(flow)
                        : ""),
            FlowTitle.of(index, flow).about().isEmpty() ? "" : tellingSummary(index, flow.entry()),
            flow.entry(),
            flow.entry(),
            entry.map(Member::file).filter(file -> !file.isEmpty()).orElse(typeFile),
            entry.map(Member::line).orElse(1)));
    // A condition is told with the first step that depends on it.
    List<Flow.Block> told = List.of();
    List<FlowFailure> failures = FlowFailure.of(index, flow);
    Set<String> chosenClasses = new HashSet<>();
    for (SequenceView.DrawnStep drawn : steps) {
      Flow.Step step = drawn.step();
      List<Flow.Block> fresh = new ArrayList<>(drawn.blocks());
      fresh.removeAll(told);
      told = drawn.blocks();
      // That a class is one of several implementations is said once.
      boolean isNews =
          !drawn.note().contains(" of ")
              || drawn.note().equals(Flow.OWN_FLOW)
              || chosenClasses.add(Ids.owner(step.to()));
      String remark = isNews ? StepSentences.remark(drawn) : "";
      String consequence =
          drawn.note().startsWith("as above") ? "" : consequence(index, step, effects);
      String reasons =
          consequence.isEmpty()
              ? new FailureSentences(index, content).reasons(flow, step, failures)
              : "";
      lines.add(
          new NarratedStep(
              drawn.arrow(),
              (sentences.step(drawn, fresh) + remark + consequence + " " + reasons).strip(),
              tellingSummary(index, step.to()),
              step.from(),
              step.to(),
              step.file(),
              step.line()));
    }
    return lines;
  }

  /**
   * Returns a sentence on what a flow writes, sends and reads, with code between backticks, or an
   * empty string if nothing of the kind is known.
   */
  public static String describeEffects(CodebaseIndex index, Flow flow) {
    List<CallEffects.Effect> effects = new CallEffects(flow).all();
    String clauses = new EffectPhrases(index).of(effects);
    // A request that is meant to change something may well do so in a way that is not recognised.
    boolean mayHideAWrite =
        CHANGING_REQUEST.matcher(flow.title()).lookingAt()
            && effects.stream()
                .noneMatch(
                    effect ->
                        effect.kind() == CallEffects.Kind.WRITE
                            || effect.kind() == CallEffects.Kind.USE);
    boolean reads = effects.stream().anyMatch(effect -> effect.kind() == CallEffects.Kind.READ);
    return asSentence(
        mayHideAWrite && reads && !clauses.isEmpty()
            ? clauses + "; any write that it makes was not recognised"
            : clauses);
  }

  /** Returns a sentence on what one call of a flow does or leads to, or an empty string. */
  public static String describeEffects(CodebaseIndex index, Flow.Step step, CallEffects effects) {
    List<CallEffects.Effect> all =
        CallEffects.kindOf(step)
            .map(kind -> List.of(new CallEffects.Effect(kind, step, false, false)))
            .orElseGet(() -> effects.below(step));
    return asSentence(new EffectPhrases(index).of(all));
  }

  private static String asSentence(String clauses) {
    return clauses.isEmpty() ? "" : English.capitalized(clauses) + ".";
  }

  /** Returns the domains of a flow, in the order in which it enters them. */
  public static List<Domain> domains(CodebaseIndex index, Flow flow) {
    return Stream.concat(
            Stream.of(flow.entry()),
            flow.steps().stream().filter(step -> step.kind() != Flow.Kind.THROW).map(Flow.Step::to))
        .flatMap(id -> index.domainOfId(id).stream())
        .distinct()
        .toList();
  }

  /** Returns the first sentence of a type's or method's doc comment. */
  public static String summary(CodebaseIndex index, String id) {
    return index.summaryOf(id);
  }

  /** Returns a sentence on what a plain call leads to, after a space, or an empty string. */
  private static String consequence(CodebaseIndex index, Flow.Step step, CallEffects effects) {
    String clauses =
        step.kind() == Flow.Kind.CALL ? new EffectPhrases(index).of(effects.below(step)) : "";
    // The step's own sentence already says that it is one of several implementations.
    String told =
        step.note().isEmpty() ? clauses : clauses.replace(EffectPhrases.ONE_OF_SEVERAL, "");
    return told.isEmpty() ? "" : " That call " + told + ".";
  }

  /** Returns the start of a method's doc comment, or an empty string if its name says as much. */
  public static String tellingSummary(CodebaseIndex index, String id) {
    String summary = MethodComments.of(index, id);
    if (!DocComments.saysMore(summary, Ids.shortName(id) + " " + WORDS_OF_A_SIGNATURE)) {
      return "";
    }
    // A comment in Go's manner starts with the name, which the reader has just seen.
    String name = id.contains("#") ? Ids.memberName(id) + " " : "";
    return summary.startsWith(name)
            && summary.substring(name.length()).matches("(?!is |has |was )[a-z]+s[ /].*")
        ? English.capitalized(summary.substring(name.length()))
        : summary;
  }
}
