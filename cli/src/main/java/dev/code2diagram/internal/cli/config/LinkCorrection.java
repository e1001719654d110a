package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.ServiceLink;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code links} in the configuration file.
 *
 * @param from the id or name of the service that opens the connection
 * @param to the id or name of the service that it reaches
 * @param kind the kind of link that the entry is about, or null for all links between the two
 * @param at the entry's line in the configuration file
 */
public record LinkCorrection(
    String from,
    String to,
    ServiceLink.@Nullable Kind kind,
    String label,
    boolean hide,
    Evidence at) {}
