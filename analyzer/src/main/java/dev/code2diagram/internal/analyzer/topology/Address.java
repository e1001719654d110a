package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.frameworks.UrlParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The host and port that a URL, a connection string or a plain {@code host:port} points to.
 *
 * @param host the host's name in lower case
 * @param port the port, or 0 if none is given
 */
record Address(String host, int port) {
  private static final Pattern IN_URL =
      Pattern.compile(
          "://(?:[^/\\s]*@)?/?([\\w.-]++)(?::(\\d{1,5}))?(?![\\w${]|:[^\\d/$\\{]\\S*@)");
  private static final Pattern BARE =
      Pattern.compile("([A-Za-z0-9][\\w.-]*+)(?::(\\d{1,5}))?(/\\S*)?");
  private static final Pattern CLUSTER_SUFFIX =
      Pattern.compile("(\\.[\\w-]+)?\\.svc(\\.cluster\\.local)?$|\\.default$");

  /**
   * Returns the addresses in a value: those of its URLs, or else its words if they look like hosts.
   */
  static List<Address> in(String value) {
    List<Address> addresses = new ArrayList<>();
    for (String part : value.split("[,;\\s]+", -1)) {
      Matcher found = (part.contains("://") ? IN_URL : BARE).matcher(part);
      if (part.contains("://") ? found.find() : found.matches()) {
        String host =
            CLUSTER_SUFFIX.matcher(found.group(1).toLowerCase(Locale.ROOT)).replaceFirst("");
        addresses.add(
            new Address(host, found.group(2) == null ? 0 : Integer.parseInt(found.group(2))));
      }
    }
    return addresses;
  }

  /**
   * Tells whether this is the machine that the caller runs on, or the one that runs its container.
   */
  boolean isLocal() {
    return UrlParts.isLocal(host) || host.equals("host.docker.internal");
  }
}
