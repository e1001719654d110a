package dev.code2diagram.internal.analyzer.languages.java.bytecode;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
import io.github.classgraph.AnnotationClassRef;
import io.github.classgraph.AnnotationEnumValue;
import io.github.classgraph.AnnotationInfo;
import io.github.classgraph.AnnotationInfoList;
import io.github.classgraph.ArrayTypeSignature;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ClassRefTypeSignature;
import io.github.classgraph.ClassTypeSignature;
import io.github.classgraph.FieldInfo;
import io.github.classgraph.MethodInfo;
import io.github.classgraph.MethodParameterInfo;
import io.github.classgraph.MethodTypeSignature;
import io.github.classgraph.TypeArgument;
import io.github.classgraph.TypeSignature;
import io.github.classgraph.TypeVariableSignature;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts a compiled class into the declaration that its source would have had, with every name
 * fully qualified.
 */
final class ClassFileConverter {
  /**
   * The line given to every declaration, since a class file does not record where declarations
   * were.
   */
  private static final int LINE = 1;

  private static final Set<String> IMPLIED =
      Set.of(
          "java.lang.Object",
          "java.lang.Enum",
          "java.lang.Record",
          "java.lang.annotation.Annotation");
  private static final Pattern MEMBER_CLASS = Pattern.compile("\\p{L}[^$]*");

  private ClassFileConverter() {}

  /**
   * Converts a class together with its member classes.
   *
   * @param family the top-level class and all classes nested in it
   */
  static TypeDecl of(ClassInfo type, List<ClassInfo> family, boolean withUses) {
    List<ClassInfo> members = family.stream().filter(other -> isMemberOf(type, other)).toList();
    List<Stmt> uses = withUses ? uses(type, family, members) : List.of();
    ClassTypeSignature signature = type.getTypeSignatureOrTypeDescriptor();
    List<TypeRef> superclass = supertypes(Stream.ofNullable(signature.getSuperclassSignature()));
    List<TypeRef> interfaces = supertypes(signature.getSuperinterfaceSignatures().stream());

    Map<Boolean, List<VariableDecl>> fields =
        type.getDeclaredFieldInfo().stream()
            .filter(field -> !field.isSynthetic())
            .collect(
                Collectors.partitioningBy(
                    FieldInfo::isEnum,
                    Collectors.mapping(ClassFileConverter::field, Collectors.toList())));
    String name = sourceName(type.getName());
    return new TypeDecl(
        header(
            name.substring(name.lastIndexOf('.') + 1),
            type.getModifiers() & ~Modifier.SYNCHRONIZED & ~Modifier.INTERFACE,
            type.getAnnotationInfo()),
        kindOf(type),
        LINE,
        parameters(signature.getTypeParameters()),
        type.isInterface() ? interfaces : superclass,
        type.isInterface() ? List.of() : interfaces,
        List.of(),
        fields.getOrDefault(true, List.of()),
        fields.getOrDefault(false, List.of()),
        type.getDeclaredMethodAndConstructorInfo().stream()
            .filter(method -> isWrittenInSource(method, type))
            .map(ClassFileConverter::method)
            .toList(),
        uses,
        members.stream().map(member -> of(member, family, withUses)).toList());
  }

  private static boolean isMemberOf(ClassInfo outer, ClassInfo other) {
    String prefix = outer.getName() + "$";
    return other.getName().startsWith(prefix)
        && MEMBER_CLASS.matcher(other.getName().substring(prefix.length())).matches();
  }

  /**
   * Returns one class-literal statement for each class that the type's code uses. Anonymous
   * classes, closures and Scala's companion objects count as part of the enclosing class.
   */
  private static List<Stmt> uses(ClassInfo type, List<ClassInfo> family, List<ClassInfo> members) {
    Set<String> names = new TreeSet<>();
    for (ClassInfo part : family) {
      boolean inMember = members.stream().anyMatch(member -> isWithin(member, part));
      if (isWithin(type, part) && !inMember) {
        part.getClassDependencies().getNames().forEach(name -> names.add(sourceName(name)));
      }
    }
    return names.stream()
        .<Stmt>map(name -> new Stmt.Evaluate(new Expr.ClassLiteral(TypeRef.named(name, LINE))))
        .toList();
  }

  /**
   * Returns whether {@code other} is the class {@code outer} itself or is nested in it at any
   * depth.
   */
  private static boolean isWithin(ClassInfo outer, ClassInfo other) {
    return (other.getName() + "$").startsWith(outer.getName() + "$");
  }

  private static TypeKind kindOf(ClassInfo type) {
    if (type.isAnnotation()) {
      return TypeKind.ANNOTATION;
    } else if (type.isInterface()) {
      return TypeKind.INTERFACE;
    } else if (type.isEnum()) {
      return TypeKind.ENUM;
    }
    return type.isRecord() ? TypeKind.RECORD : TypeKind.CLASS;
  }

  private static boolean isWrittenInSource(MethodInfo method, ClassInfo owner) {
    return !method.isSynthetic()
        && !method.isBridge()
        && !method.getName().equals("<clinit>")
        && !(owner.isEnum() && method.getName().matches("values|valueOf"));
  }

  private static List<TypeRef> supertypes(Stream<ClassRefTypeSignature> all) {
    return all.filter(supertype -> !IMPLIED.contains(supertype.getFullyQualifiedClassName()))
        .map(ClassFileConverter::type)
        .toList();
  }

  private static VariableDecl field(FieldInfo field) {
    return new VariableDecl(
        header(field.getName(), field.getModifiers(), field.getAnnotationInfo()),
        type(field.getTypeSignatureOrTypeDescriptor()),
        null);
  }

  private static MethodDecl method(MethodInfo method) {
    MethodTypeSignature signature = method.getTypeSignatureOrTypeDescriptor();
    List<VariableDecl> parameters = new ArrayList<>();
    for (MethodParameterInfo parameter : method.getParameterInfo()) {
      parameters.add(
          new VariableDecl(
              header(
                  Objects.requireNonNullElse(parameter.getName(), "arg" + parameters.size()),
                  0,
                  parameter.getAnnotationInfo()),
              type(parameter.getTypeSignatureOrTypeDescriptor()),
              null));
    }
    return new MethodDecl(
        header(
            method.isConstructor()
                ? Ids.simpleOwner(sourceName(method.getClassName()))
                : method.getName(),
            method.getModifiers() & Modifier.methodModifiers(),
            method.getAnnotationInfo()),
        parameters(signature.getTypeParameters()),
        method.isConstructor() ? null : type(signature.getResultType()),
        parameters,
        method.isVarArgs(),
        List.of(),
        method.isAbstract() ? null : Stmt.NOTHING);
  }

  private static List<TypeParameter> parameters(
      @Nullable List<io.github.classgraph.TypeParameter> parameters) {
    return Stream.ofNullable(parameters)
        .flatMap(List::stream)
        .map(ClassFileConverter::parameter)
        .toList();
  }

  private static TypeParameter parameter(io.github.classgraph.TypeParameter parameter) {
    List<TypeRef> bounds =
        Stream.concat(
                Stream.ofNullable(parameter.getClassBound()),
                parameter.getInterfaceBounds().stream())
            .map(ClassFileConverter::type)
            .toList();
    return new TypeParameter(parameter.getName(), bounds, List.of());
  }

  private static TypeRef type(TypeSignature signature) {
    if (signature instanceof ClassRefTypeSignature named) {
      TypeRef.Named plain = TypeRef.named(sourceName(named.getFullyQualifiedClassName()), LINE);
      List<List<TypeArgument>> inner = named.getSuffixTypeArguments();
      return new TypeRef.Named(
          plain.qualifier(),
          plain.name(),
          (inner.isEmpty() ? named.getTypeArguments() : inner.get(inner.size() - 1))
              .stream().map(ClassFileConverter::argument).toList(),
          LINE);
    } else if (signature instanceof ArrayTypeSignature array) {
      return new TypeRef.Array(type(array.getNestedType()));
    }
    return signature instanceof TypeVariableSignature variable
        ? TypeRef.named(variable.getName(), LINE)
        : new TypeRef.Keyword(((io.github.classgraph.BaseTypeSignature) signature).getTypeStr());
  }

  private static TypeRef argument(TypeArgument argument) {
    TypeRef bound = argument.getTypeSignature() == null ? null : type(argument.getTypeSignature());
    return bound != null && argument.getWildcard() == TypeArgument.Wildcard.NONE
        ? bound
        : new TypeRef.Wildcard(bound, argument.getWildcard() == TypeArgument.Wildcard.SUPER);
  }

  private static DeclarationHeader header(
      String name, int modifiers, AnnotationInfoList annotations) {
    return new DeclarationHeader(
        name,
        LINE,
        Words.of(Modifier.toString(modifiers)),
        annotations.directOnly().stream()
            .filter(
                annotation ->
                    !annotation.getName().matches("kotlin\\.Metadata|scala\\.reflect\\..*"))
            .map(ClassFileConverter::annotation)
            .toList(),
        "");
  }

  private static Expr.Annotation annotation(AnnotationInfo annotation) {
    return new Expr.Annotation(
        TypeRef.named(sourceName(annotation.getName()), LINE),
        annotation.getParameterValues(false).stream()
            .map(value -> new Expr.Argument(value.getName(), value(value.getValue())))
            .toList());
  }

  private static Expr value(Object value) {
    if (value instanceof Object[] array) {
      return new Expr.NewArray(null, Stream.of(array).map(ClassFileConverter::value).toList());
    } else if (value instanceof AnnotationInfo nested) {
      return annotation(nested);
    } else if (value instanceof AnnotationClassRef type) {
      return new Expr.ClassLiteral(TypeRef.named(sourceName(type.getName()), LINE));
    }
    return new Expr.Literal(
        "String",
        value instanceof AnnotationEnumValue constant
            ? constant.getValueName()
            : value.getClass().isArray() ? "" : value.toString().replace("\\", "\\\\"));
  }

  private static String sourceName(String binaryName) {
    return binaryName
        .replaceFirst("(?<=[^.])\\$([^\\p{L}].*)?$", "")
        .replaceAll("(?<=[^.])\\$", ".");
  }
}
