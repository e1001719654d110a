package dev.code2diagram.internal.cli.pipeline;

import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.site.SiteOptions;
import java.util.function.BiFunction;

/**
 * What the pipeline is asked to draw and write.
 *
 * @param output the formats and the style of the diagrams
 * @param withEdits given a path and a fresh Excalidraw file, returns that file with the user's
 *     edits
 */
public record SiteRequest(
    OutputOptions output, SiteOptions site, BiFunction<String, byte[], byte[]> withEdits) {}
