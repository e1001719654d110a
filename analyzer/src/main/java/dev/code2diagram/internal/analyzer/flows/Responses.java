package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.frameworks.routes.HttpStatuses;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises the calls with which a handler answers a request: a refusal, or a page from a
 * template.
 */
final class Responses {
  /** Matches the functions of libraries that answer with the status which they are given. */
  private static final Pattern TAKES_A_STATUS =
      Pattern.compile(
          "abort|(send|set)?[sS]tatus(Code)?|sendError|code|Error|WriteHeader|SendStatus|AbortWith\\w+"
              + "|JSON|String|NoContent|json|text|(Http|Json)?Response");

  /** Matches the names that projects give to their own helpers for that. */
  private static final Pattern OWN_HELPER =
      Pattern.compile(
          "(?i)(write|send|render|respond|reply|abort|json|http|api)_?(with_?)?(json_?|http_?)?(error|err|response|json)+");

  /**
   * Matches a status as a number or as a library's constant, and captures it without the library.
   */
  private static final Pattern STATUS =
      Pattern.compile(
          "(?:.*(?:\\.Status(?=\\p{Lu}\\p{Ll})|Status\\.|Status[cC]odes?\\.|\\.SC_|\\.HTTP_(?=\\d)))?(\\d{3}|(?<=.)\\p{Lu}\\w+)(?:_\\w+)?");

  /** Matches a call that is named for its status, and captures that name. */
  private static final Pattern NAMED_FOR_A_STATUS =
      Pattern.compile("(?:.*\\W)?(?:HttpResponse\\.?|ResponseEntity\\.|net/http\\.)(\\p{L}+)");

  private static final Pattern RENDERS =
      Pattern.compile("render(_template|_to_response)?|TemplateResponse|HTML|Render");
  private static final Pattern TEMPLATE =
      Pattern.compile("[\\w/-]{1,80}\\.(html?|j2|jinja2?|tmpl|gohtml|ejs|pug|hbs|njk)");

  private Responses() {}

  /**
   * Returns the status from 400 to 499 with which a call refuses the request, or 0 if it does not.
   */
  static int refusal(BodyStep.Invoke call) {
    boolean isOwn = !call.target().isEmpty();
    int status = 0;
    if ((isOwn ? OWN_HELPER : TAKES_A_STATUS).matcher(call.name()).matches()) {
      status =
          Stream.concat(
                  call.arguments().stream(),
                  Stream.ofNullable(call.option("status", "status_code")))
              .mapToInt(argument -> statusIn(STATUS, argument.source()))
              .max()
              .orElse(0);
    } else if (!isOwn) {
      Expression callee = call.callee();
      status =
          statusIn(
              NAMED_FOR_A_STATUS,
              callee == null ? call.on().simpleName() + "." + call.name() : callee.source());
    }
    return status / 100 == 4 ? status : 0;
  }

  /** Returns the name of the template that a library's call renders, or an empty string. */
  static String template(BodyStep.Invoke call) {
    if (!call.target().isEmpty() || !RENDERS.matcher(call.name()).matches()) {
      return "";
    }
    // Express leaves out the extension.
    boolean isOfExpress = call.receiver() != null && call.receiver().source().equals("res");
    return call.arguments().stream()
        .flatMap(
            argument ->
                argument.form() instanceof Form.StringLiteral literal
                    ? Stream.of(literal.text())
                    : Stream.empty())
        .filter(name -> isTemplate(name) || (isOfExpress && isTemplate(name + ".html")))
        .findFirst()
        .orElse("");
  }

  static boolean isTemplate(String name) {
    return TEMPLATE.matcher(name).matches();
  }

  private static int statusIn(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.matches() ? HttpStatuses.named(found.group(1)) : 0;
  }
}
