package dev.code2diagram.internal.model;

import java.util.List;

/**
 * A configuration key of the analyzed application, with the places that define and read it. Its
 * values are never kept, since any of them may be a secret.
 */
public record Setting(String key, List<Evidence> definedAt, List<Evidence> readAt) {}
