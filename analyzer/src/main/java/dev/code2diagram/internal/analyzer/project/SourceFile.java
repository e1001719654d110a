package dev.code2diagram.internal.analyzer.project;

import dev.code2diagram.internal.model.SourceRole;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A file to read.
 *
 * @param inTestSet whether it is compiled with the module's tests, so that main code cannot see it
 * @param generated whether its source root is one for generated code
 * @param encoding what the build declares, if anything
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
