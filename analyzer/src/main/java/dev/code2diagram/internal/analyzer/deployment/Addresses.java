package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.ConfiguredAddress;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the addresses that the readers find, and brings them into one form. */
final class Addresses {
  /** Stands for a part of an address that a reader cannot work out. Such an address gets a note. */
  static final String UNKNOWN = "<unknown>";

  static final int MAX_LENGTH = 2_000;
  private static final Pattern WITH_DEFAULT = Pattern.compile("\\$\\{(\\w++):-?([^{}]*+)}");
  private static final Pattern BARE_VARIABLE = Pattern.compile("\\$([A-Z_][A-Z\\d_]*+)(?![a-z])");
  private static final Pattern TEMPLATE_VARIABLE =
      Pattern.compile("\\{\\{-?\\s*(?:\\.Env\\.|\\.|env\\s*\")?(\\w++)\"?\\s*-?}}");
  private static final Pattern ADDRESS =
      Pattern.compile(
          "((?:(?:\\w|\\$\\{\\w+})++://)?(?:[\\w.:\\[\\]-]|\\$\\{\\w+})++)"
              + "(?:(/(?:[\\w./~%-]|\\$\\{[A-Z]\\w*})*+).*|[?#].*|\\$(?:1|request_uri|uri|is_args).*)?");

  private final DeploymentFiles files;
  private final List<ConfiguredAddress> written = new ArrayList<>();

  Addresses(DeploymentFiles files) {
    this.files = files;
  }

  void add(
      String tool, ServiceLink.Kind purpose, String path, String address, String file, int line) {
    written.add(new ConfiguredAddress(tool, purpose, path, address.strip(), file, line));
  }

  /** Adds a scalar, or each scalar of a list. */
  void add(String tool, ServiceLink.Kind purpose, String path, YamlNode addresses) {
    for (YamlNode address : addresses.oneOrMany()) {
      if (address.isScalar()) {
        add(tool, purpose, path, address.text(), address.file(), address.line());
      }
    }
  }

  void addRoute(String tool, String path, String address, String file, int line) {
    add(tool, ServiceLink.Kind.ROUTE, path, address, file, line);
  }

  /**
   * Returns the addresses without user names, passwords and queries.
   *
   * @param setVariables the variables that some container is given. Any other takes its default.
   */
  List<ConfiguredAddress> cleaned(Set<String> setVariables) {
    Set<ConfiguredAddress> cleaned = new LinkedHashSet<>();
    for (ConfiguredAddress found : written) {
      String text = found.address().length() > MAX_LENGTH ? UNKNOWN : found.address();
      // A socket file leads to a process in the same container.
      if (text.isEmpty() || text.matches("(\\w+://)?unix[:/@].*|/.*")) {
        continue;
      }
      text =
          withPlainVariables(text, setVariables).replaceFirst("^(\\w+://)?.*@(?=[\\w$\\[])", "$1");
      Matcher address = ADDRESS.matcher(text.startsWith(":") ? "localhost" + text : text);
      if (address.matches() && !address.group(1).endsWith(":")) {
        String url = address.group(1) + (address.group(2) == null ? "" : address.group(2));
        cleaned.add(
            new ConfiguredAddress(
                found.tool(), found.purpose(), found.path(), url, found.file(), found.line()));
      } else {
        files.note(
            found.file(),
            found.line(),
            "an address is computed at run time, so its target is unknown");
      }
    }
    return cleaned.stream()
        .sorted(
            Comparator.comparing(ConfiguredAddress::file).thenComparingInt(ConfiguredAddress::line))
        .toList();
  }

  private static String withPlainVariables(String address, Set<String> setVariables) {
    String text = TEMPLATE_VARIABLE.matcher(address).replaceAll("\\${$1}");
    text = BARE_VARIABLE.matcher(text).replaceAll("\\${$1}");
    return WITH_DEFAULT
        .matcher(text)
        .replaceAll(variable -> setVariables.contains(variable.group(1)) ? "\\${$1}" : "$2");
  }
}
