package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names types and functions so that a reader can tell namesakes apart. */
public final class CodeNames {
  private final CodebaseIndex index;
  private final Map<String, String> qualifiedNames = new HashMap<>();

  CodeNames(CodebaseIndex index) {
    this.index = index;
    for (List<CodeType> namesakes :
        index.types().stream().collect(Collectors.groupingBy(CodeType::name)).values()) {
      if (namesakes.size() > 1
          && namesakes.stream().map(CodeNames::qualified).distinct().count() > 1) {
        namesakes.forEach(type -> qualifiedNames.put(type.id(), qualified(type)));
      }
    }
  }

  /** Returns a type's name, after that of its folder or package if that tells it from another. */
  public String of(CodeType type) {
    return qualifiedNames.getOrDefault(type.id(), type.name());
  }

  private static String qualified(CodeType type) {
    boolean isFile = type.kind() == TypeKind.FILE;
    String scope =
        isFile
            ? folderOf(type).replaceFirst("/src$", "").replaceFirst(".*/", "")
            : Ids.simpleOwner(Ids.parentPackage(type.id().replaceFirst("(?<=.)@.*", "")));
    return scope.isEmpty() || scope.equals(type.name()) || type.name().contains("/")
        ? type.name()
        : scope + (isFile ? "/" : ".") + type.name();
  }

  /**
   * Returns the name of a type or member. A function outside any class follows its file's name only
   * if its own is a single word, such as {@code get}.
   */
  public String of(String id) {
    Optional<CodeType> owner = index.declared(Ids.owner(id));
    if (owner.isEmpty()) {
      return Ids.shortName(id);
    } else if (!id.contains("#") || id.contains("#<") || index.isUnnamed(id)) {
      return of(owner.get());
    }
    String member = Ids.memberName(id);
    if (owner.get().kind() != TypeKind.FILE) {
      return of(owner.get()) + "." + member;
    }
    String file = Ids.simpleOwner(id);
    boolean standsAlone =
        Words.of(member).size() > 1
            || file.equals(member)
            || CommonWords.INDEX_FILES.contains(Words.key(file));
    return standsAlone ? member : file + "." + member;
  }

  /** Returns the folder of a type's file, which is empty at the top of the repository. */
  public static String folderOf(CodeType type) {
    return type.file().substring(0, Math.max(0, type.file().lastIndexOf('/')));
  }
}
