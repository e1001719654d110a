package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.UrlParts;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognises the requests of TypeScript and JavaScript: {@code fetch(url, {method})}, {@code
 * http.post(url)}, and any call with the options {@code {url}} or {@code {method, path}}. Front
 * ends wrap their clients in so many ways that the shape of a call must do. Unless a known client
 * makes it, such a request counts only if it matches a route of the repository.
 */
public final class ScriptRequests implements Recogniser.OfCalls {
  private static final Libraries CLIENTS =
      Libraries.of(
          Language.JAVASCRIPT,
          "fetch",
          "window.fetch",
          "axios",
          "node-fetch",
          "got",
          "ky",
          "superagent",
          "undici",
          "request",
          "@angular/common/http");
  private static final Libraries MOCK_SERVERS =
      Libraries.of(Language.JAVASCRIPT, "msw", "nock", "miragejs");
  private static final Set<String> TAKE_AN_ADDRESS =
      Set.of("fetch", "$fetch", "axios", "request", "useFetch", "useSWR");
  private static final Pattern WRAPPER_SUFFIX = Pattern.compile("(?<=.)(Api|Json|JSON|Request)$");

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.JAVASCRIPT);
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    if (call.arguments().isEmpty()) {
      return List.of();
    }
    String name = WRAPPER_SUFFIX.matcher(call.name()).replaceFirst("");
    boolean namesVerb =
        HttpRoute.VERBS.contains(name.toUpperCase(Locale.ROOT))
            && Character.isLowerCase(name.charAt(0));
    Expression method = call.option("method");
    Expression address = method == null ? call.option("url") : call.option("url", "path");
    if (address == null && (namesVerb || TAKE_AN_ADDRESS.contains(name))) {
      address = call.arguments().get(0);
    }
    Expression client = call.receiver() == null ? call.callee() : call.receiver();
    if (address == null
        || registersHandler(call)
        || !TracedRequests.clientChain(client, MOCK_SERVERS).isEmpty()) {
      return List.of();
    }
    List<Value> knownClient = TracedRequests.clientChain(client, CLIENTS);
    String verb = namesVerb ? name.toUpperCase(Locale.ROOT) : defaultVerb(call);
    List<ExternalCall> requests = new ArrayList<>();
    for (ExternalCall.Request request : TracedRequests.of(address, method, verb, knownClient)) {
      if (!knownClient.isEmpty() || !UrlParts.isPublic(request.host())) {
        requests.add(request);
      }
    }
    return requests;
  }

  /**
   * A server's {@code router.get(path, handler)} has the shape of a request, but ends in a
   * function.
   */
  private static boolean registersHandler(BodyStep.Invoke call) {
    Expression last = call.arguments().get(call.arguments().size() - 1);
    return call.receiver() != null
        && call.receiver().source().matches("(?i).*(app|router|server)")
        && call.arguments().size() > 1
        && !(last.form() instanceof Form.ObjectLiteral);
  }

  /** A request is a GET, unless it is given options that are not written out at the call. */
  private static String defaultVerb(BodyStep.Invoke call) {
    Expression options = call.name().equals("fetch") ? call.argument(1) : null;
    return options == null
            || (options.form() instanceof Form.ObjectLiteral literal
                && !literal.properties().containsKey(""))
        ? "GET"
        : "";
  }
}
