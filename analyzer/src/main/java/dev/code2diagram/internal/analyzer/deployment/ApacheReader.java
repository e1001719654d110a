package dev.code2diagram.internal.analyzer.deployment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads where the Apache HTTP Server passes requests. */
final class ApacheReader {
  private static final Pattern MARK = Pattern.compile("(?im)^[ \\t]*+(ProxyPass|RewriteRule)");
  private static final Pattern BALANCER = Pattern.compile("balancer://([^/$]+)(.*)");
  private static final Pattern PROXY_FLAG = Pattern.compile("(?i)\\[(.*,)?(P|proxy)(,.*)?]");

  private final Map<String, List<String>> membersByBalancer = new HashMap<>();
  private final Map<String, String> defined = new HashMap<>();
  private final List<Route> routes = new ArrayList<>();
  private String location = "";
  private String balancer = "";

  private record Route(String path, String target, int line) {}

  private ApacheReader() {}

  static boolean recognises(String text) {
    return MARK.matcher(text).find();
  }

  static void read(String file, String text, Addresses addresses) {
    var reader = new ApacheReader();
    List<String> lines = text.lines().map(String::strip).toList();
    int next = 0;
    while (next < lines.size()) {
      int line = next + 1;
      var joined = new StringBuilder();
      while (next + 1 < lines.size() && lines.get(next).endsWith("\\")) {
        String part = lines.get(next++);
        joined.append(part, 0, part.length() - 1).append(' ');
      }
      String statement = joined.append(lines.get(next++)).toString();
      List<String> words = ContainerSyntax.words(statement.replaceFirst("^(<.*)>$", "$1"));
      if (!words.isEmpty()) {
        reader.apply(words.get(0).toLowerCase(Locale.ROOT), words.subList(1, words.size()), line);
      }
    }
    for (Route route : reader.routes) {
      for (String target : reader.withoutBalancer(route.target())) {
        addresses.addRoute("Apache", route.path(), target, file, route.line());
      }
    }
  }

  private void apply(String directive, List<String> arguments, int line) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    String second = arguments.size() < 2 ? "" : arguments.get(1);
    switch (directive) {
      case "define" -> defined.put(first, second);
      case "<location", "<locationmatch" -> location = first.equals("~") ? second : first;
      case "</location", "</locationmatch" -> location = "";
      case "<proxy" -> balancer = first;
      case "balancermember" -> {
        // Outside a <Proxy> block, the balancer is named before the member.
        boolean namesBalancer = first.startsWith("balancer:");
        Matcher name = BALANCER.matcher(namesBalancer ? first : balancer);
        if (name.matches()) {
          membersByBalancer
              .computeIfAbsent(name.group(1), key -> new ArrayList<>())
              .add(fill(namesBalancer ? second : first));
        }
      }
      case "proxypass", "proxypassmatch" -> {
        Route route =
            location.isEmpty()
                ? new Route(first, fill(second), line)
                : new Route(location, fill(first), line);
        // An exclamation mark excepts a path from being passed on.
        if (!route.target().equals("!")) {
          routes.add(route);
        }
      }
      case "rewriterule" -> {
        if (arguments.size() > 2
            && PROXY_FLAG.matcher(arguments.get(2)).matches()
            && !second.equals("-")) {
          routes.add(new Route(first, fill(second.replace("%{REQUEST_URI}", "")), line));
        }
      }
      default -> {}
    }
  }

  private String fill(String text) {
    return text.contains("${") ? Interpolation.apply(text, defined) : text;
  }

  /** Returns the members of the balancer that a target names, or else the target itself. */
  private List<String> withoutBalancer(String target) {
    Matcher name = BALANCER.matcher(target);
    if (!name.matches()) {
      return List.of(target);
    }
    return membersByBalancer.getOrDefault(name.group(1), List.of(Addresses.UNKNOWN)).stream()
        .map(member -> member.replaceFirst("/$", "") + name.group(2))
        .toList();
  }
}
