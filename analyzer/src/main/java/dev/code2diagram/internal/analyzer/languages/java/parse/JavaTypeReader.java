package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeArguments;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.IntersectionType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.UnionType;
import com.github.javaparser.ast.type.WildcardType;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.support.English;
import java.util.List;

/** Converts JavaParser's types into {@link TypeRef} records. */
final class JavaTypeReader {
  private JavaTypeReader() {}

  static TypeRef of(Type type) {
    TypeRef plain = plain(type);
    return type.getAnnotations().isEmpty()
        ? plain
        : new TypeRef.Annotated(JavaExpressionReader.annotations(type.getAnnotations()), plain);
  }

  static List<TypeRef> of(List<? extends Type> types) {
    return JavaSyntaxNodes.map(types, JavaTypeReader::of);
  }

  static List<TypeRef> arguments(NodeWithTypeArguments<?> node) {
    return node.getTypeArguments().map(JavaTypeReader::of).orElse(List.of());
  }

  static TypeRef.Named named(Name name) {
    return new TypeRef.Named(
        name.getQualifier().map(JavaTypeReader::named).orElse(null),
        name.getIdentifier().intern(),
        List.of(),
        JavaSyntaxNodes.endLine(name));
  }

  private static TypeRef plain(Type type) {
    if (type instanceof ClassOrInterfaceType named) {
      // JavaParser runs without its post-processors, so it reports "var" as a class name.
      return named.getScope().isEmpty() && named.getNameAsString().equals("var")
          ? TypeRef.Keyword.INFERRED
          : named(named);
    } else if (type instanceof ArrayType array) {
      return new TypeRef.Array(of(array.getComponentType()));
    } else if (type instanceof WildcardType wildcard) {
      return new TypeRef.Wildcard(
          wildcard
              .getExtendedType()
              .or(wildcard::getSuperType)
              .map(JavaTypeReader::of)
              .orElse(null),
          wildcard.getSuperType().isPresent());
    } else if (type instanceof UnionType union) {
      return new TypeRef.Several(of(union.getElements()), true);
    } else if (type instanceof IntersectionType intersection) {
      return new TypeRef.Several(of(intersection.getElements()), false);
    }
    if (type instanceof PrimitiveType primitive) {
      // JavaParser's asString() lower-cases in the default locale, which in Turkish gives "ınt".
      return new TypeRef.Keyword(English.word(primitive.getType()).intern());
    }
    return type.isVoidType() ? new TypeRef.Keyword("void") : TypeRef.Keyword.INFERRED;
  }

  private static TypeRef.Named named(ClassOrInterfaceType type) {
    return new TypeRef.Named(
        type.getScope().map(JavaTypeReader::named).orElse(null),
        JavaSyntaxNodes.text(type.getName()),
        arguments(type),
        JavaSyntaxNodes.line(type.getName()));
  }
}
