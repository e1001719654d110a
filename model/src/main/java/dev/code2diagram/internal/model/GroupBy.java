package dev.code2diagram.internal.model;

/** The strategies for grouping types into domains. */
public enum GroupBy {
  /**
   * Groups by modules and packages, or by feature if the modules and packages are only technical
   * layers.
   */
  AUTO,
  FEATURE,
  LAYER,
  MODULE
}
