package dev.code2diagram.internal.model;

/** The name of a domain's colour. The theme chooses the exact shades. */
public enum DomainColour {
  BLUE,
  GREEN,
  AMBER,
  VIOLET,
  TEAL,
  CORAL
}
