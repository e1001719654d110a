package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.SourceRole;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A source file that was chosen for reading, with its place in the build.
 *
 * @param inTestSet whether it is compiled with the module's tests, so that main code cannot see it
 * @param generated whether its source root is one for generated code
 * @param encoding the encoding that the build declares, or null
 */
public record SourceFile(
    String path,
    String module,
    SourceRole role,
    boolean inTestSet,
    boolean generated,
    @Nullable Charset encoding) {
  public boolean isKotlin() {
    return path.endsWith(".kt");
  }
}
