package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.LibraryImport;
import dev.code2diagram.internal.model.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The top-level variables, functions and types of all files of one platform. They are all declared
 * before any body is linked, so that files may refer to each other in any order.
 */
final class GlobalNames {
  private final ImportResolver resolver;
  private final SymbolIds ids;
  private final Map<ParsedSource, LinkedType> files = new HashMap<>();
  private final Map<String, LinkedType> types = new HashMap<>();
  private final Map<Symbol, LinkedExpression> resolved = new HashMap<>();
  private final Map<LinkedExpression, Alias> aliases = new HashMap<>();

  /** The type that an alias stands for, as it is written in the alias's file. */
  private record Alias(ParsedSource file, Code type) {}

  GlobalNames(List<ParsedSource> sources, ImportResolver resolver, SymbolIds ids) {
    this.resolver = resolver;
    this.ids = ids;
    for (ParsedSource source : sources) {
      var names = new LinkedType(ids.ofFile(source));
      files.put(source, names);
      for (SourceFacts.DeclaredType type : source.facts.types()) {
        names.members.put(type.name(), type(ids.ofType(source.symbol(type.name()))).expression);
      }
      forEachTopLevel(source.facts.code(), code -> declareVariable(code, names));
    }
    for (ParsedSource source : sources) {
      forEachTopLevel(source.facts.code(), code -> declareMembers(code, source));
      for (SourceFacts.DeclaredMember member : source.facts.members()) {
        LinkedType owner =
            member.owner().isEmpty() ? namesOf(source) : typeNamed(source, member.owner());
        String name =
            member.kind() == Member.Kind.CONSTRUCTOR ? BoundMethod.CONSTRUCTOR : member.name();
        owner.declare(name, null).memberId = ids.ofMember(source, member);
      }
      forEachTopLevel(source.facts.code(), code -> declareAlias(code, source));
    }
    resolved.clear();
  }

  /** Returns a file's top-level names, as the members of one object. */
  LinkedType namesOf(ParsedSource file) {
    return Objects.requireNonNull(files.get(file));
  }

  /** Returns the type that a file calls by this name. A library's type gets a stand-in. */
  LinkedType typeNamed(ParsedSource file, String name) {
    Optional<Symbol> declared = resolver.named(file, List.of(name), true).filter(ids::isType);
    return type(declared.map(ids::ofType).orElse(ids.ofFile(file) + "." + name));
  }

  /** Returns what a dotted name means in a file, where no local variable hides its first part. */
  LinkedExpression resolve(ParsedSource file, List<String> path) {
    Symbol key = file.symbol(String.join(".", path));
    LinkedExpression known = resolved.get(key);
    if (known == null) {
      known = lookUp(file, path);
      resolved.put(key, known);
    }
    return known;
  }

  /** Returns the value of {@code require(source)}: the default export, or the module's names. */
  LinkedExpression required(ParsedSource file, Code.Require required) {
    String source = required.source();
    Symbol module =
        resolver.imported(file, new SourceFacts.Import(source, "", "", 0, false)).orElse(null);
    if (module == null) {
      return new LinkedExpression(new Form.LibraryName(source, true));
    }
    LinkedType names = namesOf(module.file());
    List<Expression> options = new ArrayList<>(names.member(FileModuleResolver.DEFAULT_EXPORT));
    options.add(names.expression);
    var value = new LinkedExpression(new Form.Alternatives(options));
    value.callKey = defaultExportKey(module.file());
    value.takesFirstAlternative = true;
    if (required.givesAllNames()) {
      Map<String, Expression> exports = new HashMap<>(names.members);
      exports.put(
          FileModuleResolver.DEFAULT_EXPORT,
          resolve(module.file(), List.of(FileModuleResolver.DEFAULT_EXPORT)));
      value.declaredType = new StaticType.Literal(exports);
    }
    return value;
  }

  /** Returns the key under which calls of a file's default export are indexed. */
  static String defaultExportKey(ParsedSource file) {
    return "/" + file.path;
  }

  /**
   * Returns a member of a value, which is the member's own variable where the value's class is
   * known.
   */
  static LinkedExpression select(LinkedExpression object, String name) {
    if (object.form() instanceof Form.LibraryName library) {
      var member =
          new LinkedExpression(
              new Form.LibraryName(library.name() + "." + name, library.isImported()));
      member.callKey = name;
      return member;
    }
    var access = new LinkedExpression(new Form.MemberAccess(object, name));
    access.callKey = name;
    LinkedType type = object.ownType();
    LinkedExpression member = type == null ? null : type.find(name);
    access.memberId = member == null ? "" : member.memberId;
    return member != null && object.form() instanceof LinkedType ? member : access;
  }

  private LinkedExpression lookUp(ParsedSource file, List<String> path) {
    LinkedExpression start = namesOf(file).members.get(path.get(0));
    int used = 1;
    if (start == null) {
      Optional<Symbol> symbol = resolver.named(file, path, true);
      if (symbol.isEmpty()) {
        return libraryName(file, path);
      }
      while (used < path.size()
          && (!resolver.named(file, path.subList(0, used), true).equals(symbol)
              || (resolver.namesModulesApartFromValues()
                  && path.get(used).equals(symbol.get().name())))) {
        used++;
      }
      start = valueOf(symbol.get());
    }
    for (String name : path.subList(used, path.size())) {
      start = select(start, name);
    }
    return start;
  }

  /** A name that a file does not declare may be a property of the object that it exports. */
  private LinkedExpression valueOf(Symbol symbol) {
    LinkedType names = namesOf(symbol.file());
    LinkedExpression declared = names.members.get(symbol.name());
    LinkedExpression exported = names.members.get(FileModuleResolver.DEFAULT_EXPORT);
    if (declared == null && isFromALibrary(symbol)) {
      return libraryName(symbol.file(), List.of(symbol.name()));
    }
    if (declared != null) {
      if (declared.equals(exported)) {
        declared.callKey = defaultExportKey(symbol.file());
      }
      return declared;
    }
    return exported == null || symbol.name().isEmpty()
        ? names.expression
        : select(exported, symbol.name());
  }

  /** Tells whether a file only passes on a name that it imports from a library. */
  private boolean isFromALibrary(Symbol symbol) {
    return !symbol.name().isEmpty()
        && symbol.file().importsOf(symbol.name()).stream()
            .anyMatch(imported -> resolver.library(symbol.file(), imported).isPresent());
  }

  private LinkedExpression libraryName(ParsedSource file, List<String> path) {
    String written = String.join(".", path);
    Form.LibraryName name = new Form.LibraryName(written, false);
    for (SourceFacts.Import imported : file.facts.imports()) {
      String local = resolver.localName(imported);
      if (!local.isEmpty() && !imported.source().isEmpty() && LibraryImport.names(written, local)) {
        boolean isWhole =
            imported.name().isEmpty() || imported.name().equals(FileModuleResolver.DEFAULT_EXPORT);
        String start = isWhole ? imported.source() : imported.source() + "." + imported.name();
        name = new Form.LibraryName(start + written.substring(local.length()), true);
        break;
      }
    }
    var expression = new LinkedExpression(name);
    expression.callKey = path.get(path.size() - 1);
    return expression;
  }

  private LinkedType type(String id) {
    return types.computeIfAbsent(id, LinkedType::new);
  }

  private static void declareVariable(Code code, LinkedType names) {
    if (code instanceof Code.Declare declaration) {
      names.declare(declaration.name(), null);
    }
  }

  private void declareMembers(Code code, ParsedSource file) {
    if (code instanceof Code.TypeBody body) {
      LinkedType type = typeNamed(file, body.name());
      body.supertypes().stream()
          .map(supertype -> typeOf(file, supertype))
          .filter(Objects::nonNull)
          .forEach(type.supertypes::add);
      for (Code member : body.members()) {
        if (member instanceof Code.Declare field) {
          LinkedExpression declared = type.declare(field.name(), typeOf(file, field.type()));
          declared.declaredType =
              declared.declaredType == null
                  ? staticType(file, field.type(), type)
                  : declared.declaredType;
        }
      }
    }
  }

  /** Returns what a type's name refers to, or null if the code is no name. */
  @Nullable LinkedExpression typeOf(ParsedSource file, Code type) {
    Code named = type instanceof Code.GenericType generic ? generic.name() : type;
    List<String> path =
        dottedName(named instanceof Code.WrapperType wrapper ? wrapper.content() : named);
    return path.isEmpty() ? null : resolve(file, path);
  }

  /**
   * Returns what a declared type says, or null if it says nothing, as a type parameter does.
   *
   * @param around the class in which it is written, or null
   */
  @Nullable StaticType staticType(ParsedSource file, Code type, @Nullable LinkedType around) {
    if (type instanceof Code.CollectionType collection) {
      return new StaticType.Collection(staticType(file, collection.element(), around));
    } else if (type instanceof Code.WrapperType wrapper) {
      return new StaticType.Wrapper(staticType(file, wrapper.content(), around));
    } else if (type instanceof Code.ListLiteral tuple) {
      return new StaticType.Tuple(
          tuple.elements().stream()
              .map(part -> Optional.ofNullable(staticType(file, part, around)))
              .toList());
    } else if (type.equals(new Code.Name("Self"))) {
      return around == null ? null : new StaticType.Own(around);
    }
    LinkedExpression name =
        type instanceof Code.Name && !aliases.isEmpty() ? resolve(file, dottedName(type)) : null;
    // An alias is taken out while it is followed, so that one which refers to itself ends.
    Alias alias = name == null ? null : aliases.remove(name);
    if (name != null && alias != null) {
      StaticType meant = staticType(alias.file(), alias.type(), around);
      aliases.put(name, alias);
      return meant;
    }
    LinkedExpression named = typeOf(file, type);
    if (named != null && named.form() instanceof LinkedType own) {
      return new StaticType.Own(own);
    }
    if (named == null
        || !(named.form() instanceof Form.LibraryName library)
        || !library.isImported()) {
      return null;
    }
    return type instanceof Code.GenericType generic
            && library.name().matches(".*(Repository|Model)")
            && staticType(file, generic.argument(), around) instanceof StaticType.Own element
        ? new StaticType.Query(element, library.name())
        : new StaticType.Library(library.name());
  }

  Collection<LinkedType> types() {
    return types.values();
  }

  /** Returns the parts of a name such as {@code a.b.c}, or an empty list for any other code. */
  static List<String> dottedName(Code code) {
    List<String> path = new ArrayList<>();
    Code part = code;
    while (part instanceof Code.Select select) {
      path.add(0, select.name());
      part = select.object();
    }
    if (part instanceof Code.Name name) {
      path.add(0, name.name());
      return path;
    }
    return List.of();
  }

  /** Visits the statements that declare their names in the file's own scope. */
  private static void forEachTopLevel(Code code, Consumer<Code> action) {
    action.accept(code);
    if (code instanceof Code.Operation operation) {
      operation.operands().forEach(operand -> forEachTopLevel(operand, action));
    } else if (code instanceof Code.Branch branch) {
      branch.arms().forEach(arm -> forEachTopLevel(arm.body(), action));
    } else if (code instanceof Code.Try attempt) {
      forEachTopLevel(attempt.body(), action);
    }
  }

  private void declareAlias(Code code, ParsedSource file) {
    if (code instanceof Code.TypeAlias alias) {
      Stream.ofNullable(namesOf(file).members.get(alias.name()))
          .forEach(name -> aliases.put(name, new Alias(file, alias.type())));
    }
  }
}
