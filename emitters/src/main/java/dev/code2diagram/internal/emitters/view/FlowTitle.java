package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a flow is called on a page or a diagram.
 *
 * @param words what the flow does, such as "Publish a release"
 * @param trigger what starts it, such as a route without its regular expressions
 * @param about the summary of the entry point, unless the words were made from it
 */
public record FlowTitle(String words, String trigger, String about) {
  /** How the title of a command's flow starts. */
  public static final String COMMAND = "Command ";

  private static final String PROCEDURE = "tRPC ";
  private static final int LONGEST_SUMMARY = 60;

  /** Matches a second verb, as in "Saves it and sends a mail". */
  private static final Pattern SECOND_VERB =
      Pattern.compile("(?<= and | or )[a-z]+s(?= (an?|the|it|its|them|all) )");

  /** Matches a comment that ends in the middle of its sentence. */
  private static final Pattern CUT_OFF =
      Pattern.compile(".*( (an?|the|this|that|its|their|and|or|of|with|which)|,)");

  /** Matches an action that lacks its object, such as "get from an owner", or names no action. */
  private static final Pattern NO_TITLE =
      Pattern.compile("(get|post|put) (from|for|of|with|to) .*|handle .*");

  /** Matches a summary that is only an identifier, as an operation's id is. */
  private static final Pattern BARE_NAME = Pattern.compile("[a-z]+[A-Z_]\\w*\\.?");

  /** Matches a summary whose first word is a route's method and no verb: "GET handler for it". */
  private static final Pattern NAMES_THE_HANDLER =
      Pattern.compile("(?i)(get|post|put|delete) (handler|endpoint|route) (for|to|that|which) .*");

  private static final Pattern ROUTE_OR_PATH = Pattern.compile("([A-Z]+ )?/.+");
  private static final Pattern ROUTE = Pattern.compile("[A-Z]+ /.*");

  /** Matches a variable of a route with its pattern, which may hold one more level of braces. */
  private static final Pattern CONSTRAINED_VARIABLE =
      Pattern.compile("\\{(\\w++)\\s*+:(?:[^{}]++|\\{[^{}]*+})*+}");

  /** Matches a name that a framework dictates, and that so says nothing about the method. */
  private static final Pattern DICTATED_NAME =
      Pattern.compile(
          "(do)?(get|post|put|patch|delete|work)|handle(r|request|message|event)?|rune?|execute"
              + "|invoke|call|apply|accept|process|consume|receive|listen|servehttp|default"
              + "|runoneiteration|on(message|event|create|receive)?|init|lambda\\d*|anonymous\\d*|\\d*");

  /**
   * Matches the name that the analyzer gives to a route's nameless handler, where it reads badly.
   */
  private static final Pattern MADE_FROM_ROUTE =
      Pattern.compile("any\\p{Lu}.*|(get|post|put|patch|delete)(Api|V\\d)\\p{Lu}.*");

  private static final Pattern NAMELESS_PROGRAM =
      Pattern.compile("(main|index|app|server|cli|cmd|cmdline|core|src|bin|)(kt)?");

  private static final Pattern ACTS_ON_ITS_OBJECT =
      Pattern.compile("open|close|start|stop|pause|resume|cancel|reset|refresh|flush");

  public static FlowTitle of(CodebaseIndex index, Flow flow) {
    String trigger = withoutPatterns(flow.title()).replaceFirst("^ANY /", "/");
    String method = Ids.memberName(flow.entry());
    String summary = MethodComments.of(index, flow.entry());
    Optional<String> stated = fromSummary(summary, method);
    String words =
        stated.orElseGet(
            () -> RouteTitles.completed(index, flow, fromNames(index, flow, trigger), trigger));
    return new FlowTitle(
        words.equals(trigger) ? words : English.capitalized(words),
        trigger,
        stated.isPresent() || BARE_NAME.matcher(summary).matches() ? "" : summary);
  }

  /** Returns the name by which users know an operation: its command's, program's or method's. */
  static String operationOf(CodebaseIndex index, Flow flow) {
    String method = Ids.memberName(flow.entry());
    if (flow.title().startsWith(COMMAND)) {
      return flow.title().substring(COMMAND.length());
    } else if (flow.title().startsWith(PROCEDURE)) {
      return ofProcedure(Words.segments(flow.title().substring(PROCEDURE.length())));
    }
    return method.equals("main") ? programOf(index, flow) : method;
  }

  private static String fromNames(CodebaseIndex index, Flow flow, String trigger) {
    String operation = operationOf(index, flow);
    if (trigger.startsWith(COMMAND)) {
      return "run the " + operation + " command";
    } else if (flow.caller().equals(Flow.BACKGROUND) && index.isUnnamed(flow.entry())) {
      return "background loop of " + operation.replaceFirst("Loop\\d*$", "()");
    }
    return Ids.memberName(flow.entry()).equals("main")
        ? "start " + operation
        : fromResult(index, flow)
            .or(
                () ->
                    Optional.of(fromMethod(operation, index.ownerName(flow.entry()), trigger))
                        .filter(words -> !words.equals(trigger)))
            .or(() -> fromMainCall(flow))
            .orElse(trigger);
  }

  /** Names a job after the one call that does most of its work. */
  private static Optional<String> fromMainCall(Flow flow) {
    if (!flow.caller().equals("Scheduler")) {
      return Optional.empty();
    }
    return FlowCall.treeOf(flow).children.stream()
        .filter(call -> !call.hasEffect() && 2 * call.below().size() > flow.steps().size())
        .map(call -> NamePhrases.action(call.name()))
        .filter(action -> action.contains(" "))
        .findFirst();
  }

  /**
   * Completes a bare verb with the project's type that it returns, unless that is named after the
   * class: a catalog reserves a book, and is not itself reserved.
   */
  private static Optional<String> fromResult(CodebaseIndex index, Flow flow) {
    String method = Ids.memberName(flow.entry());
    String action = NamePhrases.action(method, flow.result());
    List<String> subject = NamePhrases.stems(NamePhrases.subjectOf(index.ownerName(flow.entry())));
    boolean namesAnotherThing =
        !action.equals(NamePhrases.action(method))
            && !DICTATED_NAME.matcher(Words.key(method)).matches()
            && Collections.disjoint(NamePhrases.stems(flow.result()), subject)
            && !Words.lowerCase(flow.result()).contains("or")
            && index.isNameOfAType(flow.result());
    return namesAnotherThing ? Optional.of(action) : Optional.empty();
  }

  /** Returns a route with {@code {id}} in place of {@code {id:[0-9]+}}. */
  public static String withoutPatterns(String route) {
    return CONSTRAINED_VARIABLE.matcher(route).replaceAll("{$1}");
  }

  /** Returns the trigger, or an empty string if the words are no more than that. */
  public String beneath() {
    return words.equalsIgnoreCase(trigger) ? "" : trigger;
  }

  /** Turns a short summary that starts with a verb, such as "Places an order.", into a title. */
  private static Optional<String> fromSummary(String summary, String method) {
    String text =
        summary
            .replaceFirst("^(" + Pattern.quote(method) + " (?=\\w+s )|This (method|function) )", "")
            .replaceFirst("[.。]$", "");
    if (text.length() > LONGEST_SUMMARY
        || CUT_OFF.matcher(text).matches()
        || NAMES_THE_HANDLER.matcher(text).matches()
        || text.matches("(?i)(process|handle)(es|s)? (the|an?) (event|request|message)")
        || text.matches(".*[{}<>@=:/].*")) {
      return Optional.empty();
    } else if (text.matches("\\p{IsHan}.*")) {
      return Optional.of(text);
    }
    int space = text.indexOf(' ');
    String first = text.substring(0, Math.max(0, space)).toLowerCase(Locale.ROOT);
    return baseForm(first)
        .map(
            verb ->
                verb
                    + SECOND_VERB
                        .matcher(text.substring(space))
                        .replaceAll(
                            found ->
                                baseForm(found.group())
                                    .orElse(found.group().replace("returns", "return"))));
  }

  private static Optional<String> baseForm(String verb) {
    return Stream.of(
            verb,
            verb.replaceFirst("s$", ""),
            verb.replaceFirst("es$", ""),
            verb.replaceFirst("ies$", "y"))
        .filter(NamePhrases::isVerb)
        .findFirst();
  }

  /** Names a program after its class, or after its folder or module if the class is just "main". */
  private static String programOf(CodebaseIndex index, Flow flow) {
    List<String> names =
        new ArrayList<>(List.of(NamePhrases.withoutExtension(index.ownerName(flow.entry()))));
    index
        .declared(Ids.owner(flow.entry()))
        .ifPresent(
            type -> {
              names.add(type.packageName().substring(type.packageName().lastIndexOf('.') + 1));
              names.add(index.moduleName(type.module()));
            });
    return names.stream()
        .filter(name -> !NAMELESS_PROGRAM.matcher(Words.key(name)).matches())
        .findFirst()
        .orElse("the program");
  }

  private static String fromMethod(String written, String owner, String trigger) {
    String method = written.equals("partial_update") ? "update" : withoutHandler(written);
    if (MADE_FROM_ROUTE.matcher(method).matches() || isRunTogether(method, trigger)) {
      return trigger;
    }
    String subject = NamePhrases.subjectOf(owner);
    if (method.matches("new|newInstance|new_instance|of")) {
      return "create "
          + NamePhrases.withArticle(
              NamePhrases.readable(
                  ROUTE_OR_PATH.matcher(trigger).matches()
                      ? CommonWords.singular(subject)
                      : NamePhrases.withoutExtension(owner)));
    } else if (DICTATED_NAME.matcher(Words.key(method)).matches()) {
      return fromOwner(Words.key(method), subject, trigger);
    }
    String action = NamePhrases.action(method);
    List<String> words = NamePhrases.readable(method);
    int last = words.size() - 1;
    if (action.isEmpty()
        && last > 0
        && trigger.startsWith(words.get(last).toUpperCase(Locale.ROOT) + " /")
        && !trigger.contains("/" + words.get(last))) {
      // A name such as "entryPost" ends in its route's method, unless the route is about posts.
      return words.get(last) + " " + NamePhrases.withArticle(words.subList(0, last));
    }
    if ((NO_TITLE.matcher(action).matches() || repeatsPostRoute(method, trigger))
        && ROUTE_OR_PATH.matcher(trigger).matches()) {
      return trigger;
    } else if (action.isEmpty()) {
      // A noun is a fair title for a page, but says less than the full name of a library's method.
      return trigger.endsWith("." + method)
          ? trigger
          : String.join(" ", words).replaceFirst("^do ", "");
    }
    boolean statesJob = !Words.key(subject).equals(Words.key(NamePhrases.withoutExtension(owner)));
    boolean takesSubject =
        !action.contains(" ")
            && !NamePhrases.stems(subject).contains(NamePhrases.stem(action))
            && (statesJob || ACTS_ON_ITS_OBJECT.matcher(action).matches());
    if (!takesSubject) {
      return action;
    }
    // A class that is named for all its things creates one at a time, or acts on the one in its
    // route.
    boolean isOne =
        action.equals("create") || (trigger.endsWith("}") && !action.matches("list|search"));
    List<String> object = NamePhrases.readable(isOne ? CommonWords.singular(subject) : subject);
    return (action.matches("list|search") && !object.isEmpty()
            ? action + " " + English.plural(String.join(" ", object))
            : action + " " + NamePhrases.withArticle(object))
        .strip();
  }

  /** Returns {@code ShowError} for {@code handleShowError} and for {@code ShowErrorHandler}. */
  private static String withoutHandler(String method) {
    String name = method.replaceFirst("(?<=[a-z])_?[hH]andler$", "");
    String rest = name.replaceFirst("^[hH]andler?(_|(?=\\p{Lu}))", "");
    return NamePhrases.action(rest).contains(" ")
        ? rest
        : name.replaceFirst("^([hH]andle)r(?=[_\\p{Lu}])", "$1");
  }

  /**
   * Tells whether a name such as {@code getqr} joins its route's method to words that cannot be
   * told apart.
   */
  private static boolean isRunTogether(String method, String trigger) {
    return ROUTE.matcher(trigger).matches()
        && method.matches(
            trigger.substring(0, trigger.indexOf(' ')).toLowerCase(Locale.ROOT) + "[a-z]{2,}");
  }

  /** In {@code post_admin} for {@code POST /admin}, "post" is the route's method and no verb. */
  private static boolean repeatsPostRoute(String method, String trigger) {
    return trigger.startsWith("POST /")
        && Words.key(method).equals(Words.key(trigger.replaceAll("\\{[^}]*+}", "")));
  }

  /** Names a method such as {@code handle} after its class, or else after what starts it. */
  private static String fromOwner(String method, String subject, String trigger) {
    String action = NamePhrases.action(subject);
    if (action.contains(" ")
        || (!action.isEmpty() && !NamePhrases.isEverydayVerb(action) && trigger.contains("."))) {
      return action;
    } else if (action.isEmpty()
        && subject.matches("(?i).+ (add|create|update|edit|delete)")
        && ROUTE.matcher(trigger).matches()) {
      // A class such as OrderDelete shows its form on GET, and does what it is named for on POST.
      int space = subject.lastIndexOf(' ');
      return method.equals("get")
          ? trigger
          : subject.substring(space + 1).toLowerCase(Locale.ROOT)
              + " "
              + NamePhrases.withArticle(NamePhrases.readable(subject.substring(0, space)));
    } else if (ROUTE.matcher(trigger).matches()
        && method.matches("get|delete")
        && !subject.isEmpty()) {
      return method + " " + NamePhrases.withArticle(NamePhrases.readable(subject));
    }
    return trigger;
  }

  /** Returns {@code create_group} for {@code groups.create}, and a longer last name as it is. */
  private static String ofProcedure(List<String> path) {
    String name = path.get(path.size() - 1);
    if (path.size() == 1 || !NamePhrases.isVerb(name)) {
      return name;
    }
    String things = path.get(path.size() - 2);
    return name + "_" + (name.matches("list|search") ? things : CommonWords.singular(things));
  }
}
