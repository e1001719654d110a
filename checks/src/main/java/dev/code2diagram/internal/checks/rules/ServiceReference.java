package dev.code2diagram.internal.checks.rules;

import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.InputException;
import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A reference to services by their id, name or host name, with its line in the configuration file.
 * Case is ignored, and {@code *} stands for any text.
 */
public record ServiceReference(String name, int line) {
  /**
   * Returns the services that this refers to.
   *
   * @throws InputException if there is none, since a rule about it could never fail
   */
  List<Service> find(List<Service> services, String file) {
    Predicate<String> matches =
        Pattern.compile(Pattern.quote(name).replace("*", "\\E.*\\Q"), Pattern.CASE_INSENSITIVE)
            .asMatchPredicate();
    List<Service> found =
        services.stream()
            .filter(
                service ->
                    matches.test(service.id())
                        || matches.test(service.name())
                        || service.names().stream().anyMatch(matches))
            .toList();
    if (found.isEmpty()) {
      List<String> ids = services.stream().map(Service::id).toList();
      String hint = SpellingSuggestions.hint(name, ids);
      String known = ids.isEmpty() ? "; none was found" : "; there are " + English.list(ids);
      throw new InputException(
          file
              + ":"
              + line
              + ": there is no service '"
              + name
              + "'"
              + (hint.isEmpty() ? known : hint));
    }
    return found;
  }
}
