package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.support.English;
import java.util.List;

/**
 * Measures an amount of code in the unit that suits its language. Class-based languages are counted
 * in types. Others are counted in files, since one file may declare fifty small types or none.
 */
public final class CodeSize {
  private CodeSize() {}

  /** Returns the size as text, such as "12 types" or "7 files". */
  public static String of(List<CodeType> types) {
    return English.count(count(types), unit(types));
  }

  public static String unit(List<CodeType> types) {
    return isInFiles(types) ? "file" : "type";
  }

  public static long count(List<CodeType> types) {
    return isInFiles(types) ? types.stream().map(CodeType::file).distinct().count() : types.size();
  }

  /** Returns the word for a group of these types' files: "folder" or "package". */
  static String container(List<CodeType> types) {
    return types.stream().allMatch(type -> type.language().container().equals("folder"))
        ? "folder"
        : "package";
  }

  private static boolean isInFiles(List<CodeType> types) {
    return types.stream().anyMatch(type -> type.language().isOrganisedInFiles());
  }
}
