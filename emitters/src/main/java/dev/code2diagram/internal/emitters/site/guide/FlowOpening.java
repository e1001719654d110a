package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says what the heading of a walkthrough does not: what its entry point is given, who may call it,
 * and what it returns. Code stands between backticks.
 */
record FlowOpening(CodebaseIndex index, Flow flow) {
  private static final int MOST_NAMES = 6;

  private static final Pattern INPUT_TYPE = Pattern.compile("\\w+(Dto|DTO|Input|Form)");

  private static final Pattern PLAIN_TYPE =
      Pattern.compile(
          "(?i)(List<|Set<|Optional[<\\[])?(str(ing)?|int(eger)?|long|bool(ean)?|number|uuid)[>\\]]?");

  /**
   * Returns the sentences. With nothing to add to the heading, it returns the method's name as a
   * caption for its source.
   *
   * @param access a sentence on who may call the entry point, or an empty string
   * @param inputs a sentence on what it takes from the request itself, or an empty string
   */
  String sentences(String access, String inputs) {
    List<Endpoint> endpoints =
        index.codebase().behaviour().endpoints().stream()
            .filter(endpoint -> endpoint.route().equals(flow.title()))
            .toList();
    String doubt =
        endpoints.stream().anyMatch(endpoint -> !endpoint.doubt().isEmpty())
            ? "The real path may have a prefix or a part that the code does not write out."
            : "";
    String told =
        Stream.of(cause(), signature(endpoints), inputs, access, declaration(endpoints), doubt)
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" "));

    return told.isEmpty() ? English.capitalized(entry()) : told;
  }

  /** A route, a command and a program's name are in the heading already. */
  private String cause() {
    String trigger = FlowTitle.of(index, flow).trigger();
    if (flow.caller().equals("Scheduler")) {
      return "The scheduler runs " + entry() + ".";
    } else if (flow.caller().equals(Flow.BACKGROUND)) {
      return English.capitalized(entry())
          + " runs in the background, and repeats until it is stopped.";
    } else if (flow.caller().equals(Flow.PEER)) {
      return English.capitalized(entry())
          + " runs for each connection that the program accepts on a socket.";
    }
    return trigger.startsWith("On ") && !trigger.startsWith("On start ")
        ? "When "
            + StepSentences.code(trigger.substring("On ".length()))
            + " arrives, "
            + entry()
            + " runs."
        : "";
  }

  /** Says where the route is declared, if a reader of the handler's file would not find it. */
  private String declaration(List<Endpoint> endpoints) {
    String handlerFile =
        index
            .member(flow.entry())
            .map(Member::file)
            .filter(file -> !file.isEmpty())
            .or(() -> index.declared(Ids.owner(flow.entry())).map(CodeType::file))
            .orElse("");
    return endpoints.stream()
        .filter(
            endpoint ->
                endpoint.handler().equals(flow.entry()) && !endpoint.file().equals(handlerFile))
        .findFirst()
        .map(
            endpoint ->
                "The request comes to "
                    + entry()
                    + " by a route on line "
                    + endpoint.line()
                    + " of "
                    + StepSentences.code(endpoint.file())
                    + ".")
        .orElse("");
  }

  private String signature(List<Endpoint> endpoints) {
    List<String> inputs = new ArrayList<>(parameters());
    endpoints.stream()
        .filter(endpoint -> endpoint.handler().equals(flow.entry()))
        .findFirst()
        .ifPresent(endpoint -> inputs.addAll(structuredInputs(endpoint)));
    List<String> clauses = new ArrayList<>();
    if (!inputs.isEmpty()) {
      clauses.add("takes " + English.list(inputs, MOST_NAMES));
    }
    String result = ResultTypes.payload(index, flow.result());
    if (!result.isEmpty()) {
      clauses.add("returns " + StepSentences.code(result));
    }
    return clauses.isEmpty()
        ? ""
        : English.capitalized(entry()) + " " + String.join(", and ", clauses) + ".";
  }

  /**
   * Returns the parameters that the route does not show. Of a handler's, only plain values count,
   * since the framework supplies the others.
   */
  private List<String> parameters() {
    boolean isHandler = flow.caller().equals("Client");
    if (!isHandler && !flow.caller().equals("Caller")) {
      return List.of();
    }
    String route = FlowTitle.withoutPatterns(flow.title());
    List<Member.Parameter> all =
        index.member(flow.entry()).map(Member::parameters).orElse(List.of());
    List<Member.Parameter> plain =
        all.stream()
            .filter(parameter -> !isHandler || PLAIN_TYPE.matcher(parameter.type()).matches())
            .filter(parameter -> !parameter.name().matches("|_|self|cls"))
            .toList();
    // If a variable of the route has another name in the code, no name is surely news.
    List<String> names = plain.stream().map(Member.Parameter::name).toList();
    List<String> news = names.stream().filter(name -> !route.contains("{" + name + "}")).toList();
    boolean isRenamed = route.chars().filter(c -> c == '{').count() > names.size() - news.size();
    return isRenamed ? List.of() : news.stream().map(StepSentences::code).toList();
  }

  /**
   * Returns the request's body or, if none is known, the parameters that are named as input or are
   * mapped to a table.
   */
  private List<String> structuredInputs(Endpoint endpoint) {
    if (!endpoint.request().isEmpty()) {
      return List.of("the body " + withFields(endpoint.request()));
    }
    return index.member(flow.entry()).map(Member::parameters).orElse(List.of()).stream()
        .map(Member.Parameter::type)
        .filter(type -> INPUT_TYPE.matcher(type).matches() || isMapped(type))
        .map(this::withFields)
        .toList();
  }

  /**
   * Returns a type's name, with its own fields if the handler's class uses one type of that name.
   */
  private String withFields(String name) {
    List<CodeType> types =
        index.topLevelOf(Ids.owner(flow.entry())).stream()
            .flatMap(owner -> index.usesBy(owner).stream())
            .map(TypeUsage::to)
            .filter(type -> type.name().equals(name))
            .toList();
    List<String> fields =
        types.stream()
            .flatMap(type -> type.members().stream())
            .filter(member -> member.kind() == Member.Kind.FIELD)
            .filter(member -> !member.modifiers().contains("static"))
            .map(member -> StepSentences.code(member.name()))
            .toList();
    return StepSentences.code(name)
        + (types.size() != 1 || fields.isEmpty()
            ? ""
            : " (with " + English.list(fields, MOST_NAMES) + ")");
  }

  private boolean isMapped(String typeName) {
    return index.codebase().behaviour().entities().stream()
        .anyMatch(
            entity -> entity.type() != null && Ids.simpleOwner(entity.type()).equals(typeName));
  }

  private String entry() {
    return new StepSentences(index).call(flow.entry());
  }
}
