package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads where a front end's development server passes requests. The configuration is a script that
 * is not run, so only literals, constants of the same file and environment variables are
 * understood.
 */
final class DevServerReader {
  private static final String TOOL = "dev server";
  private static final int MAX_CONSTANTS_FOLLOWED = 3;
  private static final Pattern ONLY_PROXIES =
      Pattern.compile(
          "(?i)(proxy([.-][\\w-]+)*[.-]conf(ig)?([.-][\\w-]+)*|setupProxy)\\.(json|[cm]?[jt]s)");
  private static final Pattern BUNDLER_CONFIGURATION =
      Pattern.compile(
          "((vite|vue|rspack|rsbuild|craco|quasar|nuxt|astro)\\.conf(ig)?|webpack)([.-][\\w-]+)*\\.[cm]?[jt]s");
  private static final Pattern ENVIRONMENT_VARIABLE =
      Pattern.compile("(?:[\\w.]+\\.)?env\\.(\\w+)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^{}]*+)}");

  private final String file;
  private final List<ScriptToken> tokens;
  private final Addresses addresses;
  private final Map<String, Integer> valuesByConstant = new HashMap<>();

  private DevServerReader(String file, String text, Addresses addresses) {
    this.file = file;
    this.tokens = ScriptToken.split(text);
    this.addresses = addresses;
    for (int at = 0; at + 2 < tokens.size(); at++) {
      if (tokens.get(at).text().matches("const|let|var") && tokens.get(at + 2).is("=")) {
        valuesByConstant.putIfAbsent(tokens.get(at + 1).text(), at + 3);
      }
    }
  }

  static void read(DeploymentFiles files, Addresses addresses) {
    for (String file : files.named("package.json"::equals)) {
      String text = files.peek(file);
      if (text.contains("\"proxy\"")) {
        // JSON may be indented with tabs, which YAML forbids.
        files
            .parse(file, text.replace('\t', ' '))
            .forEach(json -> readPackage(json.get("proxy"), addresses));
      }
    }
    for (String file : files.named(DevServerReader::isScript)) {
      files.guarded(
          file, () -> new DevServerReader(file, files.text(file), addresses).readScript());
    }
  }

  private static boolean isScript(String name) {
    return (name.contains("conf") || name.contains("webpack") || name.contains("Proxy"))
        && (ONLY_PROXIES.matcher(name).matches() || BUNDLER_CONFIGURATION.matcher(name).matches());
  }

  private static void readPackage(YamlNode proxy, Addresses addresses) {
    addresses.add(TOOL, ServiceLink.Kind.ROUTE, "", proxy);
    proxy
        .entries()
        .forEach(
            (path, rule) -> addresses.add(TOOL, ServiceLink.Kind.ROUTE, path, rule.get("target")));
  }

  private void readScript() {
    if (ONLY_PROXIES.matcher(RepoPaths.name(file)).matches()) {
      readProxies(0, tokens.size());
      return;
    }
    int at = 0;
    while (at + 2 < tokens.size()) {
      if (tokens.get(at).text().matches("proxy|devProxy")
          && (isKey(at) || tokens.get(at + 1).is("="))) {
        int start = valuesByConstant.getOrDefault(tokens.get(at + 2).text(), at + 2);
        if (start < tokens.size() && tokens.get(start).isString()) {
          addRoutes(List.of(), start);
        } else {
          readProxies(start, endOfValue(start));
        }
        at = endOfValue(at + 2);
      } else {
        at++;
      }
    }
  }

  /** Reads rules such as {@code '/api': URL} and {@code {context: ['/api'], target: URL}}. */
  private void readProxies(int start, int end) {
    List<String> paths = new ArrayList<>();
    for (int at = start; at + 2 < end; at++) {
      ScriptToken token = tokens.get(at);
      if (isPath(token) && isKey(at) && !tokens.get(at + 2).is("{")) {
        addRoutes(List.of(token.text()), targetOfSharedRule(at + 2));
      } else if (isPath(token)) {
        paths.add(token.text());
      } else if (token.text().equals("target") && (isKey(at) || isShorthand(at))) {
        List<String> context = contextAfter(at);
        addRoutes(context.isEmpty() ? paths : context, isKey(at) ? at + 2 : at);
        paths.clear();
      } else if (token.text().matches("(?i).*rewrite|bypass|configure|headers") && isKey(at)) {
        // These hold paths that are not those of the requests.
        at = endOfValue(at + 2) - 1;
      } else if (token.is("}")) {
        paths.clear();
      }
    }
  }

  /** Where a value names a constant that holds a whole rule, returns the place of its target. */
  private int targetOfSharedRule(int value) {
    int rule = valuesByConstant.getOrDefault(tokens.get(value).text(), value);
    int end = Math.min(endOfValue(rule), tokens.size() - 2);
    for (int at = rule; at < end; at++) {
      if (tokens.get(at).text().equals("target") && isKey(at)) {
        return at + 2;
      }
    }
    return value;
  }

  /** Returns the paths of a {@code context} that follows the target in the same rule. */
  private List<String> contextAfter(int target) {
    for (int at = endOfValue(target) + 1;
        at + 2 < tokens.size() && tokens.get(at - 1).is(",");
        at = endOfValue(at) + 1) {
      if (tokens.get(at).text().equals("context")) {
        return tokens.subList(at, endOfValue(at)).stream()
            .filter(DevServerReader::isPath)
            .map(ScriptToken::text)
            .toList();
      }
    }
    return List.of();
  }

  private void addRoutes(List<String> paths, int value) {
    String address = evaluate(tokens.subList(value, endOfValue(value)), 0);
    for (String path : paths.isEmpty() ? List.of("") : paths) {
      addresses.addRoute(TOOL, path, address, file, tokens.get(value).line());
    }
  }

  /** Evaluates a sum of strings. Of {@code a || b} and {@code c ? a : b}, the last is taken. */
  private String evaluate(List<ScriptToken> expression, int depth) {
    var value = new StringBuilder();
    for (ScriptToken token : expression) {
      if (token.is("|") || token.is("?") || token.is(":")) {
        value.setLength(0);
      } else if (!token.is("+") && value.length() <= Addresses.MAX_LENGTH) {
        value.append(
            depth > MAX_CONSTANTS_FOLLOWED ? Addresses.UNKNOWN : evaluate(token, depth + 1));
      }
    }
    return value.toString();
  }

  private String evaluate(ScriptToken token, int depth) {
    Matcher variable = ENVIRONMENT_VARIABLE.matcher(token.text());
    Integer constant = valuesByConstant.get(token.text());
    if (token.isString()) {
      return PLACEHOLDER
          .matcher(token.text())
          .replaceAll(
              inner ->
                  Matcher.quoteReplacement(evaluate(ScriptToken.split(inner.group(1)), depth)));
    } else if (variable.matches()) {
      return "${" + variable.group(1) + "}";
    } else if (constant != null) {
      return evaluate(tokens.subList(constant, endOfValue(constant)), depth);
    }
    return token.text().matches("\\d+") ? token.text() : Addresses.UNKNOWN;
  }

  /** Returns the position after the expression that starts here. */
  private int endOfValue(int start) {
    int open = 0;
    for (int at = start; at < tokens.size(); at++) {
      ScriptToken token = tokens.get(at);
      boolean endsHere = token.is(",") || token.is(";") || (at > start && startsStatement(at));
      if ((open == 0 && endsHere) || open + token.nesting() < 0) {
        return at;
      }
      open += token.nesting();
    }
    return tokens.size();
  }

  /**
   * Without a semicolon, a statement starts where a line begins with a word after a whole value.
   */
  private boolean startsStatement(int at) {
    ScriptToken before = tokens.get(at - 1);
    return before.line() < tokens.get(at).line()
        && isWordOrString(tokens.get(at))
        && (isWordOrString(before) || before.nesting() < 0);
  }

  private static boolean isWordOrString(ScriptToken token) {
    return token.isString() || Character.isJavaIdentifierPart(token.text().charAt(0));
  }

  private boolean isKey(int at) {
    return tokens.get(at + 1).is(":");
  }

  /** Tells whether a name stands alone as a property, as in <code>{target, ws: true}</code>. */
  private boolean isShorthand(int at) {
    return at > 0
        && (tokens.get(at - 1).is("{") || tokens.get(at - 1).is(","))
        && (tokens.get(at + 1).is(",") || tokens.get(at + 1).is("}"));
  }

  private static boolean isPath(ScriptToken token) {
    return token.isString() && (token.text().startsWith("/") || token.text().startsWith("^/"));
  }
}
