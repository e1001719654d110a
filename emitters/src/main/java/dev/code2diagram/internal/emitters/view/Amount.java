package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Languages;
import dev.code2diagram.internal.model.Prose;
import java.util.List;

/**
 * How much code some types are. Java and Kotlin are counted in types. Other languages are counted
 * in files, since one may declare fifty small types or none.
 */
public final class Amount {
  private Amount() {}

  /** Such as "12 types" or "7 files". */
  public static String of(List<CodeType> types) {
    return Prose.count(count(types), unit(types));
  }

  public static String unit(List<CodeType> types) {
    return isInFiles(types) ? "file" : "type";
  }

  public static long count(List<CodeType> types) {
    return isInFiles(types) ? types.stream().map(CodeType::file).distinct().count() : types.size();
  }

  /** What such types are grouped in. */
  static String container(List<CodeType> types) {
    return types.stream()
            .map(type -> Languages.platformOf(type.file()))
            .allMatch(platform -> platform.matches("JavaScript|Rust"))
        ? "folder"
        : "package";
  }

  private static boolean isInFiles(List<CodeType> types) {
    return types.stream().anyMatch(type -> Languages.isByFile(type.file()));
  }
}
