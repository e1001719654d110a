package dev.code2diagram.internal.emitters.site;

import java.util.Map;

/**
 * Where the pages go, and how the user wants them changed.
 *
 * @param repository the way up from the output folder, such as {@code ../../}; empty when that lies
 *     outside the repository
 * @param folder where the files came from, for messages
 * @param files templates, style sheets and other assets, by name
 */
public record SiteOptions(String repository, String folder, Map<String, byte[]> files) {
  public static final SiteOptions USUAL = new SiteOptions("", "", Map.of());
}
