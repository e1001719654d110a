package dev.code2diagram.internal.analyzer.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file's package without parsing it, to place the file before deciding to parse it. */
final class PackageDeclarationReader {
  private static final int HEADER_BYTES = 32 << 10;
  private static final Pattern PACKAGE =
      Pattern.compile("(?:^|[\\s)])package\\s+([^;{}]{1,1000});");

  private static final Pattern OF_KOTLIN = Pattern.compile("(?m)^\\s*+package\\s++([\\w.`]++)");

  private PackageDeclarationReader() {}

  static String packageOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher found =
          (file.toString().endsWith(".kt") ? OF_KOTLIN : PACKAGE)
              .matcher(
                  CommentAndLiteralMask.of(
                      TextDecoder.decode(in.readNBytes(HEADER_BYTES), null).text()));
      return found.find() ? found.group(1).replaceAll("[\\s`]", "") : "";
    } catch (IOException e) {
      // Reading the file in full reports this.
      return "";
    }
  }
}
