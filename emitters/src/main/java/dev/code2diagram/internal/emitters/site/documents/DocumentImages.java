package dev.code2diagram.internal.emitters.site.documents;

import dev.code2diagram.internal.model.RepositoryContent;
import dev.code2diagram.internal.support.Words;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Copies the images that the repository's documents refer to into the site. */
final class DocumentImages {
  private static final int MOST_BYTES_PER_IMAGE = 3 << 20;
  private static final int MOST_BYTES_PER_SVG = 150 << 10;
  private static final int MOST_BYTES_IN_TOTAL = 20 << 20;
  private static final int HEADER_BYTES = 4096;

  /** Image formats are recognised by a file's first bytes, since its extension may be wrong. */
  private static final Map<String, Pattern> FORMATS =
      Map.of(
          "png",
          Pattern.compile("\\x89PNG"),
          "jpg",
          Pattern.compile("\\xff\\xd8\\xff"),
          "gif",
          Pattern.compile("GIF8"),
          "webp",
          Pattern.compile("(?s)RIFF....WEBP"));

  final SortedMap<String, byte[]> files = new TreeMap<>();

  private final RepositoryContent content;
  private final BiConsumer<String, String> leftOut;
  private final Map<String, String> sources = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private int bytesCopied;

  DocumentImages(RepositoryContent content, BiConsumer<String, String> leftOut) {
    this.content = content;
    this.leftOut = leftOut;
  }

  /**
   * Returns the address of an image: a path in the output folder or a {@code data:} URL. It is
   * empty for an image that cannot be shown.
   */
  String source(String file) {
    return sources.computeIfAbsent(
        file, key -> content.bytes(file).map(bytes -> add(file, bytes)).orElse(""));
  }

  private String add(String file, byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
    Optional<String> format =
        FORMATS.entrySet().stream()
            .filter(known -> known.getValue().matcher(head).lookingAt())
            .map(Map.Entry::getKey)
            .findFirst();
    boolean isSvg =
        format.isEmpty() && head.contains("<svg") && head.contains("http://www.w3.org/2000/svg");
    if (format.isEmpty() && !isSvg) {
      leftOut.accept(file, "not a PNG, JPEG, GIF, WebP or SVG picture");
      return "";
    } else if (bytes.length > (isSvg ? MOST_BYTES_PER_SVG : MOST_BYTES_PER_IMAGE)
        || bytesCopied + bytes.length > MOST_BYTES_IN_TOTAL) {
      leftOut.accept(file, "too large a picture to copy");
      return "";
    }
    bytesCopied += bytes.length;
    if (isSvg) {
      // An SVG file in the site could be opened directly, and its scripts would then run. Embedded
      // in an <img>, they never do.
      return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(bytes);
    }
    String path =
        "documents/pictures/"
            + Words.unique(
                RepositoryDocuments.stem(file.substring(file.lastIndexOf('/') + 1)), names)
            + "."
            + format.orElseThrow();
    files.put(path, bytes);
    return path;
  }
}
