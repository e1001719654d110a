package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

/**
 * The job of a type, such as "controller", as its annotations, supertypes, routes or main method
 * show it. If they show none and the type is declared with a keyword that Java lacks, such as
 * "struct", the stereotype is that keyword.
 *
 * <p>This is a record and not an enum, so that a stored model may hold a label that this release
 * does not know.
 *
 * @param label the words that diagrams show; empty for {@link #NONE}
 */
public record Stereotype(@JsonValue String label) {
  public static final Stereotype NONE = new Stereotype("");
  public static final Stereotype APPLICATION = new Stereotype("application");
  public static final Stereotype REST_CONTROLLER = new Stereotype("REST controller");
  public static final Stereotype CONTROLLER = new Stereotype("controller");
  public static final Stereotype ROUTES = new Stereotype("routes");
  public static final Stereotype SERVLET = new Stereotype("servlet");
  public static final Stereotype ERROR_HANDLER = new Stereotype("error handler");
  public static final Stereotype HTTP_CLIENT = new Stereotype("HTTP client");
  public static final Stereotype MESSAGE_LISTENER = new Stereotype("message listener");
  public static final Stereotype SERVICE = new Stereotype("service");
  public static final Stereotype REPOSITORY = new Stereotype("repository");
  public static final Stereotype ENTITY = new Stereotype("entity");
  public static final Stereotype ENTITY_BASE = new Stereotype("entity base");
  public static final Stereotype VALUE_OBJECT = new Stereotype("value object");
  public static final Stereotype CONFIGURATION = new Stereotype("configuration");

  /** Creates a stereotype from its label, which is also how JSON stores it. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Stereotype {}

  /** Returns the stereotype for a declaring keyword such as "struct", "trait" or "data class". */
  public static Stereotype ofKeyword(String keyword) {
    return new Stereotype(keyword);
  }

  public boolean isNone() {
    return label.isEmpty();
  }

  public boolean isController() {
    return isOneOf(CONTROLLER, REST_CONTROLLER);
  }

  public boolean isOneOf(Stereotype... stereotypes) {
    return List.of(stereotypes).contains(this);
  }
}
