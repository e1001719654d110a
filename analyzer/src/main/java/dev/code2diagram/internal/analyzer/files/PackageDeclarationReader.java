package dev.code2diagram.internal.analyzer.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a source file's package declaration without parsing the file, so that the file can be
 * classified before it is parsed.
 */
final class PackageDeclarationReader {
  private static final int HEADER_BYTES = 32 << 10;
  private static final Pattern PACKAGE =
      Pattern.compile("(?:^|[\\s)])package\\s+([^;{}]{1,1000});");

  private static final Pattern KOTLIN_PACKAGE =
      Pattern.compile("(?m)^\\s*+package\\s++([\\w.`]++)");

  private PackageDeclarationReader() {}

  static String packageOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher found =
          (file.toString().endsWith(".kt") ? KOTLIN_PACKAGE : PACKAGE)
              .matcher(
                  CommentAndLiteralMask.of(
                      TextDecoder.decode(in.readNBytes(HEADER_BYTES), null).text()));
      return found.find() ? found.group(1).replaceAll("[\\s`]", "") : "";
    } catch (IOException e) {
      // The error is reported later, when the whole file is read.
      return "";
    }
  }
}
