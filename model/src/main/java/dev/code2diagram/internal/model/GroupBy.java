package dev.code2diagram.internal.model;

/** What the domains follow. */
public enum GroupBy {
  /** Modules and packages, or features where those are only layers. */
  AUTO,
  FEATURE,
  LAYER,
  MODULE
}
