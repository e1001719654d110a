package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.NamePhrases;
import dev.code2diagram.internal.emitters.view.SequenceView;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the steps of a flow into sentences. Code in them stands between backticks. */
record StepSentences(CodebaseIndex index) {
  private static final int MOST_FIELDS = 6;

  /**
   * Matches an action that would not make a sentence, such as "remove", "find by id" or "get a form
   * for".
   */
  private static final Pattern WITHOUT_OBJECT =
      Pattern.compile(
          "\\w*( (one|all|async|internal|(by|and|for|with) \\w+|by .*))?|.* (by|for|from|of|to|with)");

  private static final Pattern FUNCTION_TYPE =
      Pattern.compile("(?i)func|\\bfn|callable|predicate|=>|->");

  /** Returns the sentence on a step, which opens with the innermost of these branches and loops. */
  String step(SequenceView.DrawnStep drawn, List<Flow.Block> conditions) {
    String action = action(drawn);
    return opened(ConditionPhrases.of(conditions), action + result(drawn, action));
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

  /** Returns a sentence that opens with its conditions, of which there may be none. */
  static String opened(String conditions, String rest) {
    return (conditions.isEmpty()
            ? rest.replaceFirst("^the ", "The ")
            : English.capitalized(conditions) + ", " + rest)
        + ".";
  }

  private String action(SequenceView.DrawnStep drawn) {
    Flow.Step step = drawn.step();
    String from = isFunction(step.from()) ? call(step.from()) : index.ownerName(step.from());
    String subject = EffectPhrases.detailOf(index, step);
    String detail = code(FlowTitle.withoutPatterns(subject));
    return switch (step.kind()) {
      case CALL, THROW -> from + " " + callPhrase(step);
      case STORE -> call(step.from()) + " " + StorePhrases.of(index, step);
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

  private String callPhrase(Flow.Step step) {
    if (step.rendersATemplate()) {
      return "renders the template " + code(step.detail());
    } else if (step.createsARecord()) {
      List<String> fields =
          Stream.of(step.detail().split(", ", -1)).map(StepSentences::code).toList();
      return "makes a new "
          + code(index.ownerName(step.to()))
          + (step.detail().isEmpty() ? "" : " with " + English.list(fields, MOST_FIELDS));
    }
    String name = Ids.memberName(step.to());
    String action = NamePhrases.action(name, step.result());
    boolean isOwn = Ids.owner(step.to()).equals(Ids.owner(step.from()));
    String called = isOwn ? code(name + "()") : call(step.to());
    String place = isFunction(step.to()) && !isOwn ? " in " + index.ownerName(step.to()) : "";
    // A method that returns a function is named for what that function will do later.
    // A function of another file is named in any case, and its name is not said twice.
    if (WITHOUT_OBJECT.matcher(action).matches()
        || FUNCTION_TYPE.matcher(step.result()).find()
        || !place.isEmpty()) {
      return "calls " + called + place;
    } else if (isOwn) {
      return NamePhrases.thirdPerson(action);
    }
    return "asks " + index.ownerName(step.to()) + " to " + action;
  }

  /** Names a result unless it is a plain value, or the sentence has said what it is. */
  private String result(SequenceView.DrawnStep drawn, String action) {
    Flow.Step step = drawn.step();
    String result = ResultTypes.payload(index, step.result());
    boolean isNews =
        !result.isEmpty()
            && (step.kind() != Flow.Kind.STORE || drawn.reads())
            && !Words.lowerCase(action.substring(action.indexOf(' ')))
                .containsAll(Words.lowerCase(result.replaceFirst("^\\p{Ll}\\w*\\.", "")));
    return isNews ? ", and gets back " + code(result) : "";
  }

  /** Returns a sentence on why a call is not followed, or through which implementation it is. */
  static String remark(SequenceView.DrawnStep drawn) {
    String note = drawn.note();
    if (note.isEmpty() || note.equals(Flow.INHERITED)) {
      return "";
    } else if (note.equals("recursion")) {
      return " The call is recursive.";
    } else if (note.equals(Flow.OWN_FLOW)) {
      return " That goes on in the background, as a flow of its own.";
    } else if (note.startsWith("as ")) {
      return " Its steps are the same " + note + ".";
    } else if (note.contains(" of ") && !note.contains(":")) {
      return " This is " + note + ", and the one that is followed here.";
    }
    return note.matches("\\d.*") ? " There are " + note + "." : " " + English.sentence(note);
  }

  private boolean isFunction(String id) {
    return index.declared(Ids.owner(id)).filter(type -> type.kind() == TypeKind.FILE).isPresent();
  }

  String call(String id) {
    return index.isUnnamed(id)
        ? unnamed(id)
        : code(
            (isFunction(id) || Ids.simpleOwner(id).equals(Ids.memberName(id))
                    ? Ids.memberName(id)
                    : Ids.shortName(id))
                + "()");
  }

  /**
   * Returns what to call a method whose name the analyzer made up, or that its class inherits from
   * a framework.
   */
  private String unnamed(String id) {
    String name = Ids.memberName(id);
    if (index.codebase().behaviour().entryPoints().stream()
        .anyMatch(
            entry -> entry.kind() == EntryPoint.Kind.PROCEDURE && entry.handler().equals(id))) {
      return "the procedure";
    } else if (name.equals("main")) {
      return "the script";
    } else if (name.matches(".*Loop\\d*|repeatingTask\\d*")) {
      return "the task";
    }
    if (isFunction(id)) {
      // A name that does not come from the route is that of the variable which holds the function.
      return name.matches(
              "(any|get|post|put|patch|delete|head|options|on|consume)(\\p{Lu}.*|\\d*)|.*\\d")
          ? "the handler"
          : code(name + "()");
    }
    return name.matches("[a-z_]+") ? index.ownerName(id) : "the handler";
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
