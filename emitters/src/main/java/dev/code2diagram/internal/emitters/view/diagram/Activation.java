package dev.code2diagram.internal.emitters.view.diagram;

/**
 * The bar in a sequence diagram that shows a participant to be busy, from the message at index
 * {@code first} to the one at index {@code last}.
 */
public record Activation(String participant, int first, int last) {}
