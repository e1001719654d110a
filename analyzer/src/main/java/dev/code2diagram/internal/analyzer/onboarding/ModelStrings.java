package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Endpoint;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The strings of the source that the model shows anyway, so that masking them would hide nothing.
 */
final class ModelStrings {
  /** Matches a route's variable as Django, Flask and Express write it. */
  private static final Pattern VARIABLE = Pattern.compile("<(?:\\w++:)?(\\w++)>|(?<=/):(\\w++)");

  private final String routes;
  private final Set<String> names = new HashSet<>();

  ModelStrings(Behaviour behaviour) {
    routes =
        behaviour.endpoints().stream()
            .map(Endpoint::path)
            .collect(Collectors.joining("/\n", "", "/"));
    behaviour.entities().forEach(entity -> names.add(entity.table()));
    behaviour.entryPoints().forEach(entry -> names.add(entry.trigger()));
    behaviour.settings().forEach(setting -> names.add(setting.key()));
    behaviour.flows().forEach(flow -> flow.steps().forEach(step -> names.add(step.detail())));
  }

  /** Tells whether a string is a run of whole segments of a route. */
  boolean isInRoute(String text) {
    String path = VARIABLE.matcher(text).replaceAll("{$1$2}").replaceAll("^\\^?/?|/?\\$?$", "");
    return routes.contains("/" + path + "/");
  }

  /** Tells whether a string is a table, a topic, a schedule or the key of a setting. */
  boolean isName(String text) {
    return names.contains(text);
  }
}
