package dev.code2diagram.internal.cli.config;

import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code services} in the configuration file. An empty text or a null kind leaves that
 * part of the service as it was found.
 *
 * @param id the id of the service to change, or empty if the entry adds a service
 * @param path the folder of the service's code
 * @param at the entry's line in the configuration file
 */
public record ServiceCorrection(
    String id,
    String name,
    Service.@Nullable Kind kind,
    String description,
    String technology,
    String path,
    boolean hide,
    Evidence at) {}
