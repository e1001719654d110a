package dev.code2diagram.internal.clusterer.grouping;

import java.util.stream.Stream;

/**
 * A job that parts of most systems have. Small parts with one role gather in a domain, which is
 * then named after the role.
 */
public enum Role {
  NONE("", "", ""),
  SHARED(
      "Foundation",
      "Shared code that the other domains build on.",
      "util utils utility utilities common commons helper helpers support shared base lib misc lang exception exceptions errors constant constants enums logging logger log reflection"),
  FRONT_END("Front End", "The user interface, which runs in the browser.", ""),
  INFRASTRUCTURE(
      "Supporting Services",
      "Services that support the others, and have little code of their own.",
      ""),
  INTEGRATIONS(
      "Integrations",
      "",
      "integration integrations contrib plugin plugins extras extension extensions ext addon addons recipes connector connectors"),
  CONFIGURATION("Configuration", "", "config configs configuration settings conf"),
  COMMAND_LINE(
      "Command Line", "The commands that people run.", "cli cmd cmdline command commands bin"),
  API(
      "API",
      "",
      "api controller controllers rest grpc graphql endpoint endpoints route routes router websocket servlet filters web client"),
  UI(
      "UI",
      "",
      "ui gui tui designsystem theme themes view views widget widgets components screens pages layouts template templates"),
  STORAGE(
      "Storage",
      "",
      "data database db datastore storage store persistence repository repositories dao redis cache sql jdbc jpa datasource transaction"),
  SECURITY(
      "Security",
      "",
      "auth authentication authorization security oauth oauth2 oidc sso captcha login registration limits crypto"),
  SYNTAX("Syntax", "", "syntax parser parsing lexer grammar tokenizer ast"),
  NETWORK("Network", "", "net network networking http transport socket remoting"),
  JOBS("Background Jobs", "", "worker workers job jobs task tasks cron batch"),
  MONITORING("Monitoring", "", "metrics monitoring tracing telemetry analytics"),
  PAYMENTS("Payments", "", "payment payments billing subscription subscriptions currency"),
  NOTIFICATIONS("Notifications", "", "notification notifications push email mail sms");

  public final String title;

  /** What such a domain is for, if that is the same in every system; otherwise empty. */
  public final String purpose;

  private final String words;

  Role(String title, String purpose, String words) {
    this.title = title;
    this.purpose = purpose;
    this.words = " " + words + " ";
  }

  /** Tells whether all parts with this role belong in one domain, even when there is room. */
  boolean gathers() {
    return this == SHARED || this == FRONT_END || this == INFRASTRUCTURE || this == INTEGRATIONS;
  }

  /** Returns the role that a word names. */
  public static Role namedBy(String word) {
    return Stream.of(values())
        .filter(role -> !word.isEmpty() && role.words.contains(" " + word + " "))
        .findFirst()
        .orElse(NONE);
  }
}
