package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.code2diagram.internal.support.English;
import java.util.List;

/**
 * One part of the running system: a program that is deployed, an instance of a store, or a service
 * of someone else's. A library or a parent POM is never one.
 *
 * @param id unique among the services, and safe as a file name
 * @param names the application, Compose and host names by which others address it
 * @param file the file that best shows that it exists
 * @param path the folder of its code, or an empty string if its code is not in the repository
 * @param modules the ids of the modules that it is built from, its own first
 * @param technology the framework or product that it runs on, such as "Spring Boot" or "PostgreSQL"
 * @param optional whether it is one of several alternatives, or is only used when switched on
 * @param embedded whether it runs inside its user's process, as H2 and SQLite do
 * @param description a sentence on what it is for, in its authors' words
 * @param container the name under which a Compose file starts it, if one does
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Service(
    String id,
    String name,
    Kind kind,
    List<String> names,
    String file,
    int line,
    String path,
    List<String> modules,
    String technology,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean optional,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean embedded,
    String description,
    String container) {

  /** The job that a service has in the system. */
  public enum Kind {
    /** A program that people run themselves, such as a mobile app or a command-line client. */
    CLIENT,
    /** An application that runs in a browser, or the web server that hands it out. */
    FRONTEND,
    APPLICATION,
    GATEWAY,
    CONFIG,
    DISCOVERY,
    AUTH,
    MONITORING,
    DATABASE,
    CACHE,
    BROKER,
    STORAGE,
    MAIL,
    /** A service that someone else runs. */
    EXTERNAL;

    /** Returns what a newcomer would call a service of this kind. */
    public String noun() {
      return switch (this) {
        case FRONTEND -> "front end";
        case APPLICATION -> "service";
        case CONFIG -> "config server";
        case DISCOVERY -> "service registry";
        case MONITORING -> "monitoring tool";
        case AUTH -> "identity provider";
        case BROKER -> "message broker";
        case STORAGE -> "file store";
        case MAIL -> "mail server";
        case EXTERNAL -> "outside service";
        case CLIENT, GATEWAY, DATABASE, CACHE -> English.word(this);
      };
    }
  }

  /** Tells whether the service is built from code in the repository. */
  @JsonIgnore
  public boolean isOwn() {
    return !path.isEmpty();
  }
}
