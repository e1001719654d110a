package dev.code2diagram.internal.model;

/** One top-level type's use of another, with the first dependency that shows the use. */
public record TypeUsage(CodeType from, CodeType to, Dependency evidence) {}
