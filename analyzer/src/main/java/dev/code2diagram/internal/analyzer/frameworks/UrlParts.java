package dev.code2diagram.internal.analyzer.frameworks;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes an address apart into the parts that are safe to show, which its credentials and query are
 * not.
 */
public final class UrlParts {
  private static final Pattern HOST =
      Pattern.compile("^(?:https?|lb|wss?)://([\\w.-]+(?::\\d+)?)(?=$|[/?#{]|:\\{)([^/?#:]*)");

  /**
   * Matches a name that needs nothing more: a bare one, or one with a port or a top-level domain.
   */
  private static final Pattern COMPLETE_NAME =
      Pattern.compile(
          "(?i)[^.]+|.*:\\d+|.*\\.([a-z]{2}|com|org|net|edu|gov|dev|app|info|cloud|svc|local|internal)");

  /** A password may hold any character, so after "user:" everything up to the last @ goes. */
  private static final Pattern CREDENTIALS =
      Pattern.compile("(?<=://)(?:[^/:]*:(?!\\d+/).*|[^/]*)@");

  private UrlParts() {}

  /**
   * Returns the host of an address with its port, or an empty string if the address does not show
   * it.
   */
  public static String host(String address) {
    Matcher found = HOST.matcher(CREDENTIALS.matcher(address.strip()).replaceFirst(""));
    return found.find() && isWhole(found.group(1), found.group(2))
        ? found.group(1).toLowerCase(Locale.ROOT)
        : "";
  }

  /**
   * Returns the name of the unknown part that stands where an address has its host, or an empty
   * string.
   */
  public static String hostVariable(String address) {
    Matcher found = Pattern.compile("(?:\\w+://)?\\{([\\w.-]+)}").matcher(address);
    return found.lookingAt() ? found.group(1) : "";
  }

  public static String hostName(String host) {
    return host.replaceFirst(":\\d+$", "");
  }

  /** Returns the port of a host, or an empty string if it has none. */
  public static String port(String host) {
    return host.substring(Math.min(host.length(), hostName(host).length() + 1));
  }

  public static boolean isLocal(String host) {
    return hostName(host).matches("localhost|127\\.0\\.0\\.1|0\\.0\\.0\\.0");
  }

  /**
   * Tells whether a host is on the internet, and neither this machine nor a service's bare name.
   */
  public static boolean isPublic(String host) {
    return host.contains(".") && !isLocal(host);
  }

  /** Returns the path of an address, without an unknown base address before it. */
  public static String path(String address) {
    String path =
        CREDENTIALS
            .matcher(address)
            .replaceFirst("")
            .replaceFirst("^\\w+://[^/]*|^\\{[^}]*}", "")
            .replaceFirst("[?#].*", "");
    return path.isEmpty() ? "" : HttpRoute.join(path);
  }

  /** Tells whether an address has one of the domain names that RFC 2606 keeps for documentation. */
  public static boolean isReservedForExamples(String address) {
    return hostName(host(address)).matches("(.*\\.)?(example(\\.(com|org|net))?|invalid)");
  }

  /** An unknown part right after a name may be the path, but also the rest of that name. */
  private static boolean isWhole(String name, String rest) {
    return !name.endsWith(".")
        && !name.endsWith("-")
        && (rest.isEmpty()
            || (rest.matches("(\\{[^{}]*+})++") && COMPLETE_NAME.matcher(name).matches()));
  }
}
