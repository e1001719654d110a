package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CallEffects;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowFailure;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.NamePhrases;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the steps of a flow into sentences. Code in them stands between backticks. */
record StepSentences(CodebaseIndex index) {
  private static final int MOST_CONDITIONS = 2;

  /**
   * Matches an action that would not make a sentence, such as "remove", "find by id" or "get a form
   * for".
   */
  private static final Pattern WITHOUT_OBJECT =
      Pattern.compile(
          "\\w*( (one|all|async|internal|(by|and|for|with) \\w+|by .*))?|.* (by|for|from|of|to|with)");

  private static final Pattern FUNCTION_TYPE =
      Pattern.compile("(?i)func|\\bfn|callable|predicate|=>|->");

  /** Matches Go's check that the call before has succeeded, which is the normal path. */
  private static final Pattern NO_ERROR = Pattern.compile("unless err != nil|err == nil");

  /** Returns the sentence on a step, which opens with the innermost of these branches and loops. */
  String step(SequenceView.DrawnStep drawn, List<Flow.Block> conditions) {
    List<String> clauses = new ArrayList<>();
    List<Flow.Block> telling =
        conditions.stream().filter(block -> !NO_ERROR.matcher(block.label()).matches()).toList();
    telling
        .subList(Math.max(0, telling.size() - MOST_CONDITIONS), telling.size())
        .forEach(block -> clauses.add(condition(block.loop(), block.label())));
    String action = action(drawn);
    return opened(clauses, action + result(drawn, action)) + remark(drawn);
  }

  String failure(FlowFailure failure) {
    List<String> all = failure.conditions();
    List<String> told = all.subList(Math.max(0, all.size() - MOST_CONDITIONS), all.size());
    boolean isCertain = !all.isEmpty() && told.size() == all.size();
    return opened(
        told.stream().map(label -> condition(false, label)).toList(),
        call(failure.step().from())
            + (isCertain ? " throws " : " can throw ")
            + code(Ids.simpleOwner(failure.step().to()))
            + (failure.status() == 0 ? "" : ", which becomes status " + failure.status()));
  }

  /** Returns the name of the outside system or the service that a step reaches. */
  String system(Flow.Step step) {
    if (step.system().isEmpty()) {
      return "an unknown address";
    }
    return index
        .system(step.system())
        .map(StepSentences::shortName)
        .orElseGet(
            () -> index.moduleName(step.system().replace(ModuleConnection.SYSTEM_PREFIX, "")));
  }

  private static String opened(List<String> clauses, String rest) {
    return clauses.isEmpty()
        ? rest.replaceFirst("^the handler", "The handler") + "."
        : English.capitalized(
                clauses.stream()
                    .distinct()
                    .collect(Collectors.joining(", "))
                    .replaceAll("^(if `[^`]*`), if ", "$1 and "))
            + ", "
            + rest
            + ".";
  }

  private String action(SequenceView.DrawnStep drawn) {
    Flow.Step step = drawn.step();
    String from = isFunction(step.from()) ? call(step.from()) : index.ownerName(step.from());
    String subject = EffectPhrases.detailOf(index, step);
    String detail = code(FlowTitle.withoutPatterns(subject));
    return switch (step.kind()) {
      case CALL, THROW -> from + " " + callPhrase(step);
      case STORE ->
          from
              + accessVerb(step)
              + (subject.isEmpty() ? system(step) : detail)
              + " with "
              + call(step.to());
      case REMOTE ->
          from
              + (step.detail().isEmpty() ? " calls " : " sends " + detail + " to ")
              + system(step)
              + (index.reachesHandler(step) ? ", where " + call(step.to()) + " answers" : "");
      case EVENT ->
          call(step.to())
              + " receives "
              + (step.detail().isEmpty() ? "the event" : detail)
              + " from "
              + (step.system().isEmpty() ? from : system(step));
    };
  }

  private static String accessVerb(Flow.Step step) {
    return switch (CallEffects.kindOf(step).orElse(CallEffects.Kind.USE)) {
      case READ -> " reads from ";
      case WRITE -> " writes to ";
      default -> " uses ";
    };
  }

  private String callPhrase(Flow.Step step) {
    String name = Ids.memberName(step.to());
    String action = NamePhrases.action(name, step.result());
    boolean isOwn = Ids.owner(step.to()).equals(Ids.owner(step.from()));
    String called = isOwn ? code(name + "()") : call(step.to());
    String place = isFunction(step.to()) && !isOwn ? " in " + index.ownerName(step.to()) : "";
    // A method that returns a function is named for what that function will do later.
    if (WITHOUT_OBJECT.matcher(action).matches() || FUNCTION_TYPE.matcher(step.result()).find()) {
      return "calls " + called + place;
    } else if (isOwn) {
      return NamePhrases.thirdPerson(action);
    }
    return isFunction(step.to())
        ? NamePhrases.thirdPerson(action) + " with " + called + place
        : "asks " + index.ownerName(step.to()) + " to " + action;
  }

  /** Names a result unless it is a plain value, or the sentence has said what it is. */
  private static String result(SequenceView.DrawnStep drawn, String action) {
    Flow.Step step = drawn.step();
    String result = ResultTypes.payload(step.result());
    boolean isNews =
        !result.isEmpty()
            && (step.kind() != Flow.Kind.STORE || drawn.reads())
            && !Words.lowerCase(action.substring(action.indexOf(' ')))
                .containsAll(Words.lowerCase(result.replaceFirst("^\\p{Ll}\\w*\\.", "")));
    return isNews ? ", and gets back " + code(result) : "";
  }

  /** Returns a sentence on why a call is not followed, or through which implementation it is. */
  private static String remark(SequenceView.DrawnStep drawn) {
    String note = drawn.note();
    if (note.isEmpty()) {
      return "";
    } else if (note.equals("recursion")) {
      return " The call is recursive.";
    } else if (note.startsWith("as ")) {
      return " Its steps are the same " + note + ".";
    } else if (note.contains(" of ") && !note.contains(":")) {
      return " This is " + note + ", and the one that is followed here.";
    }
    return note.matches("\\d.*") ? " There are " + note + "." : " " + English.sentence(note);
  }

  private static String condition(boolean isLoop, String label) {
    for (String words : List.of("each of ", "while ", "unless ", "on ")) {
      if (label.startsWith(words)) {
        return (words.startsWith("each") ? "for " : "")
            + words
            + code(label.substring(words.length()));
      }
    }
    return switch (label) {
      case "each element" -> "for each element";
      case "forever" -> "in an endless loop";
      case "otherwise", "in any other case" -> label;
      case "present", "absent" -> "if the value is " + label;
      default -> (isLoop ? "for " : "if ") + code(label);
    };
  }

  private boolean isFunction(String id) {
    return index.declared(Ids.owner(id)).filter(type -> type.kind() == TypeKind.FILE).isPresent();
  }

  String call(String id) {
    if (index.isUnnamed(id)) {
      return "the handler";
    }
    return code((isFunction(id) ? Ids.memberName(id) : Ids.shortName(id)) + "()");
  }

  static String code(String text) {
    return "`" + text.replace('`', '\'') + "`";
  }

  /**
   * A setting may choose another relational database, so those that are known are named only where
   * the data is described.
   */
  private static String shortName(OutsideSystem system) {
    boolean isRelational = system.id().equals(ModuleConnection.SYSTEM_PREFIX + Technologies.SQL);
    return isRelational ? "the database" : system.name();
  }
}
