package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.languages.java.bind.ParsedFile;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.Diagnostic;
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
 * Converts Kotlin imports into Java imports. This needs all files at once, because a top-level
 * function of another file becomes a static member of that file's facade class.
 */
public final class KotlinImportConverter {
  /**
   * The facade classes that declare a top-level function or property, keyed by its package and
   * name.
   */
  private final Map<List<String>, Set<String>> facadesByMember = new HashMap<>();

  private final Set<String> classes = new HashSet<>();

  /** The platform that a multiplatform declaration is for, from most to least preferred. */
  private enum Platform {
    JVM,
    OTHER,
    EXPECT
  }

  /**
   * A top-level type with its file, and the module and package in which its name must be unique.
   */
  private record Declared(SourceFile source, String namespace, TypeDecl type) {
    Platform platform() {
      if (type.header().has("expect")) {
        return Platform.EXPECT;
      }
      return source.path().matches("(?i)(.*/)?(jvm|android)\\w*/.*")
          ? Platform.JVM
          : Platform.OTHER;
    }
  }

  private KotlinImportConverter() {}

  /**
   * Returns the Kotlin files with their imports converted.
   *
   * @param java the parsed Java files, which tell what other classes exist
   */
  public static List<ParsedFile> link(
      Map<SourceFile, KotlinFile> files, List<ParsedFile> java, DiagnosticLog log) {
    var linker = new KotlinImportConverter();
    Map<SourceFile, List<TypeDecl>> types = withoutDuplicates(files, log);
    java.forEach(file -> linker.index(file.facts().packageName(), file.facts().types()));
    files.forEach(
        (source, file) ->
            linker.index(file.facts().packageName(), types.getOrDefault(source, List.of())));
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
   * Returns each file's types with duplicate names resolved. A multiplatform module declares a
   * class once for each platform; the JVM's declaration is kept, or failing that another {@code
   * actual} one. Other duplicates, such as two files of one name or two private classes, get a
   * numeric suffix.
   */
  private static Map<SourceFile, List<TypeDecl>> withoutDuplicates(
      Map<SourceFile, KotlinFile> files, DiagnosticLog log) {
    List<Declared> declarations = new ArrayList<>();
    files.forEach(
        (source, file) -> {
          String namespace = source.module() + " " + file.facts().packageName() + " ";
          file.facts()
              .types()
              .forEach(type -> declarations.add(new Declared(source, namespace, type)));
        });
    declarations.sort(
        Comparator.comparing((Declared declared) -> declared.source().role())
            .thenComparing(Declared::platform)
            .thenComparing(declared -> declared.source().path()));
    Set<String> taken = new HashSet<>();
    Map<SourceFile, List<TypeDecl>> types = new HashMap<>();
    for (Declared declared : declarations) {
      TypeDecl type = declared.type();
      String key = declared.namespace() + type.name();
      boolean isDuplicate = taken.contains(key);
      boolean belongsToItsFile = type.kind() == TypeKind.FILE || type.header().has("private");
      String name =
          Words.unique(key, taken).substring(declared.namespace().length()).replace('-', '_');
      if (!isDuplicate || belongsToItsFile) {
        types
            .computeIfAbsent(declared.source(), source -> new ArrayList<>())
            .add(isDuplicate ? type.named(name) : type);
      } else if (declared.platform() != Platform.EXPECT) {
        log.reportGap(
            Diagnostic.Subject.DEPENDENCIES,
            declared.source().path(),
            type.header().line(),
            "a class is also declared for another platform or variant, which is the one in the model, so what only this declaration uses is left out");
      }
    }
    return types;
  }

  private void index(String container, List<TypeDecl> types) {
    for (TypeDecl type : types) {
      String name = container.isEmpty() ? type.name() : container + "." + type.name();
      classes.add(name);
      index(name, type.nested());
      if (type.kind() == TypeKind.FILE) {
        Stream.concat(
                type.fields().stream().map(VariableDecl::header),
                type.methods().stream().map(MethodDecl::header))
            .filter(member -> !member.has("private"))
            .forEach(
                member ->
                    facadesByMember
                        .computeIfAbsent(List.of(container, member.name()), key -> new TreeSet<>())
                        .add(name));
      }
    }
  }

  private List<FileFacts.Import> imports(KotlinFile file) {
    String own = file.facts().packageName();
    Set<FileFacts.Import> imports = new LinkedHashSet<>();
    Map<String, Integer> lines = new HashMap<>();
    file.facts()
        .imports()
        .forEach(
            written ->
                lines.putIfAbsent(written.name().replace(".Companion.", "."), written.line()));
    BiConsumer<FileFacts.ImportKind, String> add =
        (kind, name) -> imports.add(new FileFacts.Import(kind, name, lines.getOrDefault(name, 0)));
    Set<String> named = new HashSet<>();
    List<String> open = new ArrayList<>(List.of(own));
    for (FileFacts.Import written : file.facts().imports()) {
      String name = written.name().replace(".Companion.", ".");
      String container = Ids.parentPackage(name);
      String simple = name.substring(name.lastIndexOf('.') + 1);
      Set<String> facades = facadesByMember.getOrDefault(List.of(container, simple), Set.of());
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
      String simple = name.substring(name.lastIndexOf('.') + 1);
      if (!simple.equals(name)) {
        facadesByMember
            .getOrDefault(List.of(Ids.parentPackage(name), simple), Set.of())
            .forEach(facade -> add.accept(FileFacts.ImportKind.STATIC, facade + "." + simple));
      }
      open.stream()
          .filter(container -> !named.contains(name))
          .flatMap(
              container ->
                  facadesByMember.getOrDefault(List.of(container, name), Set.of()).stream())
          .forEach(facade -> add.accept(FileFacts.ImportKind.STATIC, facade + "." + name));
    }
    return List.copyOf(imports);
  }
}
