package dev.code2diagram.internal.model;

/**
 * The purpose of a piece of code, such as production or test. Domains are made of production code.
 */
public enum SourceRole {
  PRODUCTION,
  TEST,
  EXAMPLE,
  BENCHMARK,
  BUILD
}
