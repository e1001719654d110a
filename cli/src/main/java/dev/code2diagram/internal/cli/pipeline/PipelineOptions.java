package dev.code2diagram.internal.cli.pipeline;

import dev.code2diagram.internal.cli.config.Configuration;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the pipeline is asked to do, apart from drawing.
 *
 * @param configuration the repository's configuration, with the user's options applied
 * @param classpath jars and folders of the libraries
 * @param previous the model or output folder whose domains must be kept, or null
 * @param regroup whether to ignore all earlier domains
 * @param strict whether a file that cannot be read whole ends the run
 * @param title the project's name, or a blank string to take the one that is configured or found
 */
public record PipelineOptions(
    Path repository,
    Configuration configuration,
    List<Path> classpath,
    @Nullable Path previous,
    boolean regroup,
    boolean useCache,
    boolean strict,
    String title) {}
