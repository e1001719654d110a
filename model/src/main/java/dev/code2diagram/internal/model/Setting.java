package dev.code2diagram.internal.model;

import java.util.List;

/** A configuration key. Its values are never kept, since any may be a secret. */
public record Setting(String key, List<Evidence> definedAt, List<Evidence> readAt) {}
