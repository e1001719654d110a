package dev.code2diagram.internal.analyzer.deployment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads where a Caddyfile passes requests. */
final class CaddyReader {
  private final String file;
  private final Addresses addresses;
  private final Map<String, String> pathsByMatcher = new HashMap<>();

  private CaddyReader(String file, Addresses addresses) {
    this.file = file;
    this.addresses = addresses;
  }

  static boolean recognises(String text) {
    return text.contains("reverse_proxy") || text.contains("php_fastcgi");
  }

  static void read(String file, String text, Addresses addresses) {
    new CaddyReader(file, addresses).visit(Directive.parse(text, true), "");
  }

  private void visit(List<Directive> block, String outerPath) {
    block.stream().filter(directive -> directive.name().startsWith("@")).forEach(this::addMatcher);
    for (Directive directive : block) {
      String first = directive.argument(0);
      boolean hasMatcher = first.startsWith("/") || first.startsWith("@") || first.equals("*");
      String path = first.startsWith("/") ? first : pathsByMatcher.getOrDefault(first, outerPath);
      if (directive.name().matches("reverse_proxy|php_fastcgi")) {
        addRoutes(directive, hasMatcher ? 1 : 0, path);
        Directive.find(directive.children(), "to").forEach(to -> addRoutes(to, 0, path));
      } else {
        visit(directive.children(), path);
      }
    }
  }

  private void addMatcher(Directive matcher) {
    if (matcher.argument(0).equals("path")) {
      pathsByMatcher.put(matcher.name(), matcher.argument(1));
    }
    for (Directive condition : matcher.children()) {
      if (condition.name().equals("path")) {
        pathsByMatcher.put(matcher.name(), condition.argument(0));
      }
    }
  }

  private void addRoutes(Directive directive, int firstUpstream, String path) {
    for (int position = firstUpstream; position < directive.arguments().size(); position++) {
      String upstream =
          directive.argument(position).replaceAll("\\{(?:\\$|env\\.)([^{}]*+)}", "\\${$1}");
      addresses.addRoute("Caddy", path, upstream, file, directive.line());
    }
  }
}
