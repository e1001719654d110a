package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Turns Kotlin's imports into Java's, which needs all files: a function of another file is a static
 * member of that file's class.
 */
public final class KotlinImportLinker {
  /** By package and name, the classes that hold such a top-level function or property. */
  private final Map<List<String>, Set<String>> holders = new HashMap<>();

  private final Set<String> classes = new HashSet<>();

  private KotlinImportLinker() {}

  /** The Java files tell which classes there are. */
  public static List<ParsedFile> link(Map<SourceFile, KotlinFile> files, List<ParsedFile> java) {
    var linker = new KotlinImportLinker();
    Map<SourceFile, List<TypeDecl>> types = withoutTwins(files);
    java.forEach(file -> linker.note(file.facts().packageName(), file.facts().types()));
    files.forEach(
        (source, file) ->
            linker.note(file.facts().packageName(), types.getOrDefault(source, List.of())));
    List<ParsedFile> linked = new ArrayList<>();
    files.forEach(
        (source, file) -> {
          FileFacts facts = file.facts();
          linked.add(
              new ParsedFile(
                  source,
                  new FileFacts(
                      facts.packageName(),
                      "",
                      linker.imports(file),
                      types.getOrDefault(source, List.of()),
                      facts.generated(),
                      facts.lines(),
                      facts.problems())));
        });
    return linked;
  }

  /**
   * A multiplatform module declares a class once for each platform, and the model has the JVM's,
   * else another actual one. Other namesakes, such as two files of one name or two private classes,
   * are told apart by a number.
   */
  private static Map<SourceFile, List<TypeDecl>> withoutTwins(Map<SourceFile, KotlinFile> files) {
    record Declared(SourceFile source, String place, TypeDecl type) {}

    Set<String> taken = new HashSet<>();
    Map<SourceFile, List<TypeDecl>> types = new HashMap<>();
    files.entrySet().stream()
        .flatMap(
            file ->
                file.getValue().facts().types().stream()
                    .map(
                        type ->
                            new Declared(
                                file.getKey(),
                                file.getKey().module()
                                    + " "
                                    + file.getValue().facts().packageName()
                                    + " ",
                                type)))
        .sorted(
            Comparator.comparing((Declared own) -> own.source().role())
                .thenComparing(
                    own ->
                        own.type().header().has("expect")
                            ? 2
                            : own.source().path().matches("(?i)(.*/)?(jvm|android)\\w*/.*") ? 0 : 1)
                .thenComparing(own -> own.source().path()))
        .forEach(
            own -> {
              TypeDecl type = own.type();
              boolean isTwin = taken.contains(own.place() + type.name());
              boolean isOwnCode = type.kind() == TypeKind.FILE || type.header().has("private");
              String name =
                  Words.unique(own.place() + type.name(), taken)
                      .substring(own.place().length())
                      .replace('-', '_');
              if (!isTwin || isOwnCode) {
                types
                    .computeIfAbsent(own.source(), source -> new ArrayList<>())
                    .add(isTwin ? type.named(name) : type);
              }
            });
    return types;
  }

  private void note(String container, List<TypeDecl> types) {
    for (TypeDecl type : types) {
      String name = container.isEmpty() ? type.name() : container + "." + type.name();
      classes.add(name);
      note(name, type.nested());
      if (type.kind() == TypeKind.FILE) {
        Stream.concat(
                type.fields().stream().map(VariableDecl::header),
                type.methods().stream().map(MethodDecl::header))
            .filter(member -> !member.has("private"))
            .forEach(
                member ->
                    holders
                        .computeIfAbsent(List.of(container, member.name()), key -> new TreeSet<>())
                        .add(name));
      }
    }
  }

  private List<FileFacts.Import> imports(KotlinFile file) {
    String own = file.facts().packageName();
    Set<FileFacts.Import> imports = new LinkedHashSet<>();
    BiConsumer<FileFacts.ImportKind, String> add =
        (kind, name) -> imports.add(new FileFacts.Import(kind, name));
    Set<String> named = new HashSet<>();
    List<String> open = new ArrayList<>(List.of(own));
    for (FileFacts.Import written : file.facts().imports()) {
      String name = written.name().replace(".Companion.", ".");
      String container = Ids.parent(name);
      String simple = name.substring(name.lastIndexOf('.') + 1);
      Set<String> facades = holders.getOrDefault(List.of(container, simple), Set.of());
      if (written.kind() == FileFacts.ImportKind.ON_DEMAND) {
        add.accept(
            classes.contains(name) ? FileFacts.ImportKind.STATIC_ON_DEMAND : written.kind(), name);
        open.add(name);
      } else {
        named.add(simple);
        facades.forEach(facade -> add.accept(FileFacts.ImportKind.STATIC, facade + "." + simple));
        boolean isClass =
            classes.contains(name)
                || (facades.isEmpty()
                    && !classes.contains(container)
                    && simple.matches("\\p{Lu}(.*\\p{Ll}.*|[^_]{0,4})"));
        if (isClass || facades.isEmpty()) {
          add.accept(isClass ? FileFacts.ImportKind.TYPE : FileFacts.ImportKind.STATIC, name);
        }
      }
    }
    for (String name : file.names()) {
      open.stream()
          .filter(container -> !named.contains(name))
          .flatMap(container -> holders.getOrDefault(List.of(container, name), Set.of()).stream())
          .forEach(facade -> add.accept(FileFacts.ImportKind.STATIC, facade + "." + name));
    }
    return List.copyOf(imports);
  }
}
