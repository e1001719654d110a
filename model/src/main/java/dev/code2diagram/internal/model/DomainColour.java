package dev.code2diagram.internal.model;

/** A domain's colour by name. A theme picks the shades. */
public enum DomainColour {
  BLUE,
  GREEN,
  AMBER,
  VIOLET,
  TEAL,
  CORAL
}
