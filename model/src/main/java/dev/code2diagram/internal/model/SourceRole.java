package dev.code2diagram.internal.model;

/** What a piece of code is for. Domains are made of production code. */
public enum SourceRole {
  PRODUCTION,
  TEST,
  EXAMPLE,
  BENCHMARK,
  BUILD
}
