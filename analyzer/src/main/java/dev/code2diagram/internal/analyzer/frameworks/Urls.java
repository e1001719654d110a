package dev.code2diagram.internal.analyzer.frameworks;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of an address that are safe to show: never its credentials or its query. */
public final class Urls {
  private static final Pattern HOST =
      Pattern.compile("^(?:https?|lb|wss?)://([\\w.-]+(?::\\d+)?)(?=$|[/?#{]|:\\{)");

  /** A password may hold any character, so after "user:" everything up to the last @ goes. */
  private static final Pattern CREDENTIALS =
      Pattern.compile("(?<=://)(?:[^/:]*:(?!\\d+/).*|[^/]*)@");

  private Urls() {}

  /** With its port; empty when the address has none or is not known that far. */
  public static String host(String address) {
    Matcher found = HOST.matcher(CREDENTIALS.matcher(address.strip()).replaceFirst(""));
    return found.find() ? found.group(1).toLowerCase(Locale.ROOT) : "";
  }

  static String path(String address) {
    String path =
        CREDENTIALS
            .matcher(address)
            .replaceFirst("")
            .replaceFirst("^\\w+://[^/]*|^\\{[^}]*}", "")
            .replaceFirst("[?#].*", "");
    return path.isEmpty() ? "" : HttpRoute.join(path);
  }
}
