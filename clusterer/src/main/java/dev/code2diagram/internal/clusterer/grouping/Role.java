package dev.code2diagram.internal.clusterer.grouping;

import java.util.EnumSet;
import java.util.stream.Stream;

/**
 * A job that parts of most systems have. Small parts with one role gather in a domain, which is
 * then named after the role.
 */
public enum Role {
  NONE("", "", ""),
  SHARED(
      "Foundation",
      "",
      "util utils utility utilities common commons helper helpers support shared base lib pkgs misc lang exception exceptions errors constant constants enums logging logger log reflection"),
  FRONT_END("Front End", "The user interface.", ""),
  INFRASTRUCTURE("Supporting Services", "Services that the others rely on to run.", ""),
  INTEGRATIONS(
      "Integrations",
      "",
      "integration integrations contrib plugin plugins extras extension extensions ext addon addons recipes connector connectors"),
  CALLED_SERVICES("Called Services", "", ""),
  CONFIGURATION(
      "Configuration",
      "Settings and their defaults.",
      "config configs configuration settings conf"),
  COMMAND_LINE(
      "Command Line", "The commands that people run.", "cli cmd cmdline command commands bin"),
  API(
      "API",
      "",
      "api controller controllers rest grpc graphql endpoint endpoints route routes router websocket servlet filters web client"),
  UI(
      "UI",
      "The pieces of the user interface.",
      "ui gui tui designsystem theme themes view views widget widgets components screens pages layouts template templates"),
  MODEL("Model", "", "model models domain"),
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
  JOBS(
      "Background Jobs",
      "Work that runs in the background.",
      "worker workers job jobs task tasks cron batch"),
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
  public boolean gathers() {
    return this == SHARED || this == FRONT_END || this == INFRASTRUCTURE || this == INTEGRATIONS;
  }

  /** Tells whether parts with these two roles are one idea, as settings and shared code are. */
  boolean isLike(Role other) {
    return this != NONE
        && (this == other || EnumSet.of(this, other).equals(EnumSet.of(SHARED, CONFIGURATION)));
  }

  /**
   * Tells whether a part with this role is at home beside a larger one, as a model is beside its
   * storage.
   */
  boolean goesWith(Role larger, boolean hasEntities) {
    return EnumSet.of(this, larger).equals(EnumSet.of(MODEL, STORAGE))
        || (this == MODEL && larger == SHARED && !hasEntities);
  }

  /** Returns the role that a word names. */
  public static Role namedBy(String word) {
    return Stream.of(values())
        .filter(role -> !word.isEmpty() && role.words.contains(" " + word + " "))
        .findFirst()
        .orElse(NONE);
  }
}
