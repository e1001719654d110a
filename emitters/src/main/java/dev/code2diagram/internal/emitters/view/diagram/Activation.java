package dev.code2diagram.internal.emitters.view.diagram;

/** A participant's being busy from one message of a sequence to another, by their indexes. */
public record Activation(String participant, int first, int last) {}
