package dev.code2diagram.internal.analyzer.deployment;

import dev.code2diagram.internal.analyzer.deployment.Deployment.ConfiguredAddress;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Dockerfile;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import dev.code2diagram.internal.analyzer.documents.YamlNode;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  private static final Pattern NUMBERED_CONTAINER =
      Pattern.compile("(\\w+://|)([\\w.-]+)[_-]\\d+(:\\d+|)");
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

  /** Returns the addresses without user names, passwords and queries. */
  List<ConfiguredAddress> cleaned(List<Workload> workloads, List<Dockerfile> dockerfiles) {
    Set<String> setVariables = new HashSet<>();
    workloads.forEach(found -> found.environment().forEach(set -> setVariables.add(set.name())));
    dockerfiles.forEach(found -> found.environment().forEach(set -> setVariables.add(set.name())));
    Map<String, String> services = servicesByContainerPrefix(workloads);
    Set<ConfiguredAddress> cleaned = new LinkedHashSet<>();
    for (ConfiguredAddress found : written) {
      String text = found.address().length() > MAX_LENGTH ? UNKNOWN : found.address();
      // A socket file leads to a process in the same container.
      if (text.isEmpty() || text.matches("(\\w+://)?unix[:/@].*|/.*")) {
        continue;
      }
      Matcher address = ADDRESS.matcher(withoutUser(withPlainVariables(text, setVariables)));
      if (!address.matches() || address.group(1).endsWith(":")) {
        files.note(
            found.file(), found.line(), "an address is not understood, so its target is unknown");
        continue;
      }
      String url = withServiceName(address.group(1), services);
      // The path to which data is sent may hold a token.
      if (address.group(2) != null && found.purpose() == ServiceLink.Kind.ROUTE) {
        url += address.group(2);
      }
      cleaned.add(
          new ConfiguredAddress(
              found.tool(), found.purpose(), found.path(), url, found.file(), found.line()));
    }
    return cleaned.stream()
        .sorted(
            Comparator.comparing(ConfiguredAddress::file).thenComparingInt(ConfiguredAddress::line))
        .toList();
  }

  /** A variable takes its default unless some container is given a value for it. */
  private static String withPlainVariables(String address, Set<String> setVariables) {
    String text = TEMPLATE_VARIABLE.matcher(address).replaceAll("\\${$1}");
    text = BARE_VARIABLE.matcher(text).replaceAll("\\${$1}");
    text =
        WITH_DEFAULT
            .matcher(text)
            .replaceAll(variable -> setVariables.contains(variable.group(1)) ? "\\${$1}" : "$2");
    return text.startsWith(":") ? "localhost" + text : text;
  }

  /** After a slash, an at sign may be part of the path or end a password, so nothing is kept. */
  private static String withoutUser(String address) {
    String rest = address.replaceFirst("^(\\w+://)?+[^/]*@", "$1");
    return rest.contains("@") ? UNKNOWN : rest;
  }

  /**
   * Compose names its containers PROJECT-SERVICE-NUMBER, where the project is named as its folder.
   */
  private static Map<String, String> servicesByContainerPrefix(List<Workload> workloads) {
    Map<String, String> services = new HashMap<>();
    for (Workload workload : workloads) {
      if (workload.source() == Deployment.Source.COMPOSE) {
        String project = RepoPaths.name(RepoPaths.parent(workload.file())).toLowerCase(Locale.ROOT);
        services.put(project + "-" + workload.name(), workload.name());
        services.put(project + "_" + workload.name(), workload.name());
      }
    }
    return services;
  }

  private static String withServiceName(String address, Map<String, String> servicesByPrefix) {
    Matcher container = NUMBERED_CONTAINER.matcher(address);
    return container.matches() && servicesByPrefix.containsKey(container.group(2))
        ? container.group(1) + servicesByPrefix.get(container.group(2)) + container.group(3)
        : address;
  }
}
