package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads where nginx passes requests. An upstream may be declared in another file than its use. */
final class NginxReader {
  private static final Set<String> PASSING =
      Set.of("proxy_pass", "grpc_pass", "fastcgi_pass", "uwsgi_pass", "scgi_pass");
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{(\\w++)}|(\\w++))");
  private static final Pattern SCHEME_HOST_PATH = Pattern.compile("(?s)(\\w+://|)([^/$]*)(.*)");

  private final Map<String, List<Directive>> directivesByFile = new TreeMap<>();
  private final Map<String, Map<String, Directive>> upstreamsByNameAndFile = new HashMap<>();
  private final Addresses addresses;

  NginxReader(Addresses addresses) {
    this.addresses = addresses;
  }

  static boolean recognises(String text) {
    return PASSING.stream().anyMatch(text::contains) || text.contains("upstream ");
  }

  void load(String file, String text) {
    // A template that a shell fills in escapes the dollar signs that are meant for nginx.
    List<Directive> directives = Directive.parse(text.replace("\\$", "$"), false);
    directivesByFile.put(file, directives);
    for (Directive upstream : Directive.find(directives, "upstream")) {
      upstreamsByNameAndFile
          .computeIfAbsent(upstream.argument(0), key -> new TreeMap<>())
          .put(file, upstream);
    }
  }

  /** Adds the routes of all loaded files. */
  void addRoutes() {
    directivesByFile.forEach((file, directives) -> visit(file, directives, "", Map.of()));
  }

  private void visit(
      String file, List<Directive> block, String location, Map<String, String> outer) {
    Map<String, String> variables = new HashMap<>(outer);
    for (Directive directive : block) {
      if (directive.name().equals("set") && directive.argument(0).startsWith("$")) {
        variables.put(directive.argument(0).substring(1), fill(directive.argument(1), outer));
      }
    }
    for (Directive directive : block) {
      if (PASSING.contains(directive.name())) {
        addRoute(file, directive, location, fill(directive.argument(0), variables));
      } else if (directive.name().equals("location")) {
        String path = directive.argument(directive.arguments().size() - 1);
        visit(file, directive.children(), path.startsWith("@") ? "" : path, variables);
      } else if (!directive.children().isEmpty()) {
        visit(file, directive.children(), location, variables);
      }
    }
  }

  private void addRoute(String file, Directive pass, String location, String target) {
    Matcher url = SCHEME_HOST_PATH.matcher(target);
    Map<String, Directive> upstreams =
        url.matches() ? upstreamsByNameAndFile.get(url.group(2)) : null;
    if (upstreams == null) {
      addresses.addRoute("nginx", location, target, file, pass.line());
      return;
    }
    Directive nearest =
        upstreams.entrySet().stream()
            .max(Comparator.comparingInt(entry -> RepoPaths.sharedDepth(file, entry.getKey())))
            .orElseThrow()
            .getValue();
    for (Directive server : Directive.find(nearest.children(), "server")) {
      String address = url.group(1) + server.argument(0) + url.group(3);
      addresses.addRoute("nginx", location, address, file, pass.line());
    }
  }

  private static String fill(String text, Map<String, String> variables) {
    if (text.length() > Addresses.MAX_LENGTH) {
      return text;
    }
    return VARIABLE
        .matcher(text)
        .replaceAll(
            use -> {
              String value = variables.get(use.group(use.group(1) == null ? 2 : 1));
              return Matcher.quoteReplacement(
                  value == null || value.length() > Addresses.MAX_LENGTH ? use.group() : value);
            });
  }
}
