package dev.code2diagram.internal.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Identifies the running build of code2diagram for the cache, by a checksum of its code and of the
 * Java release. A version number is not enough, because two builds can share one and give different
 * results.
 */
final class CodeVersion {
  private CodeVersion() {}

  /**
   * Returns a checksum of the jars or folders that the classes were loaded from, or nothing if
   * those cannot be read.
   */
  static Optional<String> of(List<Class<?>> classes) {
    var checksum = new CRC32();
    checksum.update(Integer.toString(Runtime.version().feature()).getBytes(UTF_8));
    try {
      Set<Path> places = new LinkedHashSet<>();
      for (Class<?> type : classes) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || !String.valueOf(source.getLocation()).startsWith("file:")) {
          return Optional.empty();
        }
        places.add(Path.of(new URI(String.valueOf(source.getLocation()))));
      }
      for (Path place : places) {
        add(place, checksum);
      }
    } catch (IOException | UncheckedIOException | URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.of(HexFormat.of().toHexDigits((int) checksum.getValue()));
  }

  private static void add(Path place, CRC32 checksum) throws IOException {
    var buffer = new byte[1 << 16];
    try (Stream<Path> walk = Files.walk(place.toRealPath())) {
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            checksum.update(buffer, 0, read);
          }
        }
      }
    }
  }
}
