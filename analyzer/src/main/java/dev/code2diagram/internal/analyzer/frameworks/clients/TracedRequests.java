package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the address and the method of an HTTP client's call into the requests that it may make. */
final class TracedRequests {
  private static final int LONGEST_CHAIN = 6;

  /** An unknown part that is an address's base, lies in its host, or begins a longer segment. */
  private static final Pattern ESSENTIAL_PART =
      Pattern.compile(
          "^\\$\\{\\w*+}|(?<=://[^/]{0,200})\\$\\{\\w*+}|(?<=/)\\$\\{\\w*+}(?=[\\w.-])");

  private TracedRequests() {}

  /**
   * Returns one request for each address that the call may be given. A helper that is called with
   * many paths makes many requests.
   *
   * @param method the expression that gives the HTTP method, or null if {@code verb} is all that is
   *     known
   * @param client the result of {@link #clientChain} for the client that makes the call
   */
  static List<ExternalCall.Request> of(
      Expression address, @Nullable Expression method, String verb, List<Value> client) {
    List<String> bases = baseAddresses(client);
    boolean isCertain = !client.isEmpty();
    Set<ExternalCall.Request> requests = new LinkedHashSet<>();
    List<TracedText> urls = withoutEmptyDefaults(TracedText.of(address, Trail.START));
    for (TracedText url : urls) {
      String actualVerb = verb;
      if (method != null) {
        actualVerb =
            HttpRoute.verbIn(
                TracedText.preferKnown(
                        TracedText.of(method, Trail.START.withChoicesOf(url.trail())))
                    .get(0)
                    .text());
      }
      for (String base : bases.isEmpty() || url.text().contains("://") ? List.of("") : bases) {
        String whole = base.isEmpty() ? url.text() : base + "/" + url.text();
        if (whole.contains("/")) {
          requests.add(ExternalCall.Request.http(whole.replace("${", "{"), actualVerb, isCertain));
        }
      }
    }
    // The path that one caller gives a helper must not stand for those that are not known.
    boolean mayGoAnywhere =
        !requests.isEmpty()
            && bases.isEmpty()
            && address.form() instanceof Form.Parameter
            && urls.stream().anyMatch(TracedText::isUnknown);
    Stream<ExternalCall.Request> unknown =
        mayGoAnywhere
            ? Stream.of(ExternalCall.Request.http("{}", method == null ? verb : "", isCertain))
            : Stream.empty();
    return Stream.concat(unknown, requests.stream()).toList();
  }

  /**
   * Returns the values that a client is built from, if they lead to one of these libraries: the
   * client itself, and each call in the chain that configures it. For any other value the list is
   * empty.
   */
  static List<Value> clientChain(@Nullable Expression client, Libraries libraries) {
    return client == null ? List.of() : clientChain(client, Trail.START, libraries, 0);
  }

  private static List<Value> clientChain(
      Expression client, Trail trail, Libraries libraries, int depth) {
    for (Value value : ValueTracer.trace(client, trail)) {
      if (libraries.include(value.libraryName())
          || ValueTracer.libraryTypes(value).stream().anyMatch(libraries::include)) {
        return List.of(value);
      }
      Expression receiver = value.call() == null ? null : value.call().receiver();
      List<Value> rest =
          receiver == null || depth > LONGEST_CHAIN
              ? List.of()
              : clientChain(receiver, value.trail(), libraries, depth + 1);
      if (!rest.isEmpty()) {
        return Stream.concat(Stream.of(value), rest.stream()).toList();
      }
    }
    return List.of();
  }

  /** Returns the base addresses that the calls which build a client give it. */
  private static List<String> baseAddresses(List<Value> clientChain) {
    List<String> bases = new ArrayList<>();
    for (Value value : clientChain) {
      BodyStep.Invoke call = value.call();
      if (call != null) {
        Expression base =
            call.name().equals("SetBaseURL")
                ? call.argument(0)
                : call.option("baseURL", "base_url", "prefixUrl");
        Stream.ofNullable(base)
            .flatMap(address -> TracedText.of(address, value.trail()).stream())
            .forEach(text -> bases.add(text.text()));
      }
    }
    return bases;
  }

  /**
   * A variable that is filled at run time is often empty at first. An address that only lacks such
   * a part is left out, since it would pass for a whole one.
   */
  private static List<TracedText> withoutEmptyDefaults(List<TracedText> addresses) {
    Set<String> incomplete = new HashSet<>();
    for (TracedText address : addresses) {
      String text = address.text();
      ESSENTIAL_PART
          .matcher(text)
          .results()
          .forEach(
              part -> incomplete.add(text.substring(0, part.start()) + text.substring(part.end())));
    }
    return addresses.stream().filter(address -> !incomplete.contains(address.text())).toList();
  }
}
