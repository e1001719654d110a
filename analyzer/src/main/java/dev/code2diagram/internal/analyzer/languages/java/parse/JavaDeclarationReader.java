package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts JavaParser's classes and members into {@link TypeDecl} records. */
final class JavaDeclarationReader {
  private final List<VariableDecl> fields = new ArrayList<>();
  private final List<MethodDecl> methods = new ArrayList<>();
  private final List<Stmt> initializers = new ArrayList<>();
  private final List<TypeDecl> nested = new ArrayList<>();
  private List<TypeParameter> typeParameters = List.of();
  private List<TypeRef> extended = List.of();
  private List<TypeRef> implemented = List.of();
  private List<TypeRef> permitted = List.of();
  private List<VariableDecl> constants = List.of();
  private List<VariableDecl> components = List.of();

  private JavaDeclarationReader() {}

  static TypeDecl type(TypeDeclaration<?> node) {
    if (node.getNameAsString().equals(LocalEnumWorkaround.WRAPPER)
        && node.getMembers().isNonEmpty()
        && node.getMember(0) instanceof EnumDeclaration wrapped) {
      return type(
          wrapped,
          header(
              wrapped.getName(),
              node.getModifiers(),
              node.getAnnotations(),
              JavadocSummary.summary(node)));
    }
    return type(
        node,
        header(
            node.getName(),
            node.getModifiers(),
            node.getAnnotations(),
            JavadocSummary.summary(node)));
  }

  static TypeDecl compactClass(TypeDeclaration<?> node, String name) {
    return type(node, new DeclarationHeader(name, 1, List.of("final"), List.of(), ""));
  }

  static TypeDecl anonymous(Node creation, List<BodyDeclaration<?>> members) {
    return new JavaDeclarationReader()
        .build(
            new DeclarationHeader("", JavaSyntaxNodes.line(creation), List.of(), List.of(), ""),
            TypeKind.CLASS,
            creation,
            members);
  }

  static VariableDecl parameter(Parameter node) {
    TypeRef type = JavaTypeReader.of(node.getType());
    if (node.isVarArgs()) {
      type =
          new TypeRef.Array(
              node.getVarArgsAnnotations().isEmpty()
                  ? type
                  : new TypeRef.Annotated(
                      JavaExpressionReader.annotations(node.getVarArgsAnnotations()), type));
    }
    return new VariableDecl(
        header(node.getName(), List.of(), node.getAnnotations(), ""), type, null);
  }

  static List<VariableDecl> variables(
      List<VariableDeclarator> nodes,
      List<Modifier> modifiers,
      List<AnnotationExpr> annotations,
      String summary) {
    return JavaSyntaxNodes.map(
        nodes,
        node ->
            new VariableDecl(
                header(node.getName(), modifiers, annotations, summary),
                JavaTypeReader.of(node.getType()),
                JavaExpressionReader.orNull(node.getInitializer())));
  }

  static DeclarationHeader header(
      SimpleName name, List<Modifier> modifiers, List<AnnotationExpr> annotations, String summary) {
    return new DeclarationHeader(
        JavaSyntaxNodes.text(name),
        JavaSyntaxNodes.line(name),
        JavaSyntaxNodes.map(modifiers, modifier -> modifier.getKeyword().asString()),
        JavaExpressionReader.annotations(annotations),
        summary);
  }

  private static TypeDecl type(TypeDeclaration<?> node, DeclarationHeader header) {
    var parts = new JavaDeclarationReader();
    TypeKind kind = TypeKind.ANNOTATION;
    if (node instanceof ClassOrInterfaceDeclaration type) {
      kind = type.isInterface() ? TypeKind.INTERFACE : TypeKind.CLASS;
      parts.typeParameters = typeParameters(type);
      parts.extended = JavaTypeReader.of(type.getExtendedTypes());
      parts.implemented = JavaTypeReader.of(type.getImplementedTypes());
      parts.permitted = JavaTypeReader.of(type.getPermittedTypes());
    } else if (node instanceof EnumDeclaration type) {
      kind = TypeKind.ENUM;
      parts.implemented = JavaTypeReader.of(type.getImplementedTypes());
      parts.constants =
          JavaSyntaxNodes.map(type.getEntries(), entry -> constant(entry, header.name()));
    } else if (node instanceof RecordDeclaration type) {
      kind = TypeKind.RECORD;
      parts.typeParameters = typeParameters(type);
      parts.implemented = JavaTypeReader.of(type.getImplementedTypes());
      parts.components =
          JavaSyntaxNodes.map(type.getParameters(), JavaDeclarationReader::parameter);
      parts.fields.addAll(parts.components);
    }
    return parts.build(header, kind, node, node.getMembers());
  }

  private TypeDecl build(
      DeclarationHeader header, TypeKind kind, Node node, List<BodyDeclaration<?>> members) {
    members.forEach(this::add);
    return new TypeDecl(
        header,
        kind,
        JavaSyntaxNodes.endLine(node),
        typeParameters,
        extended,
        implemented,
        permitted,
        constants,
        List.copyOf(fields),
        List.copyOf(methods),
        List.copyOf(initializers),
        List.copyOf(nested));
  }

  private void add(BodyDeclaration<?> member) {
    if (member instanceof MethodDeclaration method) {
      methods.add(
          callable(
              method,
              JavaTypeReader.of(method.getType()),
              method.getBody().map(JavaStatementReader::of).orElse(null)));
    } else if (member instanceof FieldDeclaration field) {
      fields.addAll(
          variables(
              field.getVariables(),
              field.getModifiers(),
              field.getAnnotations(),
              JavadocSummary.summary(field)));
    } else if (member instanceof ConstructorDeclaration constructor) {
      methods.add(callable(constructor, null, JavaStatementReader.of(constructor.getBody())));
    } else if (member instanceof TypeDeclaration<?> type) {
      nested.add(type(type));
    } else if (member instanceof InitializerDeclaration initializer) {
      initializers.add(JavaStatementReader.of(initializer.getBody()));
    } else if (member instanceof CompactConstructorDeclaration compact) {
      DeclarationHeader header =
          header(
              compact.getName(),
              compact.getModifiers(),
              compact.getAnnotations(),
              JavadocSummary.summary(compact));
      methods.add(
          new MethodDecl(
              header,
              List.of(),
              null,
              components,
              false,
              List.of(),
              JavaStatementReader.of(compact.getBody())));
    } else if (member instanceof AnnotationMemberDeclaration element) {
      DeclarationHeader header =
          header(
              element.getName(),
              element.getModifiers(),
              element.getAnnotations(),
              JavadocSummary.summary(element));
      Stmt value = element.getDefaultValue().map(JavaStatementReader::evaluate).orElse(null);
      methods.add(
          new MethodDecl(
              header,
              List.of(),
              JavaTypeReader.of(element.getType()),
              List.of(),
              false,
              List.of(),
              value));
    }
  }

  private static MethodDecl callable(
      CallableDeclaration<?> node, @Nullable TypeRef result, @Nullable Stmt body) {
    List<Parameter> parameters = node.getParameters();
    return new MethodDecl(
        header(
            node.getName(),
            node.getModifiers(),
            node.getAnnotations(),
            JavadocSummary.summary(node)),
        typeParameters(node),
        result,
        JavaSyntaxNodes.map(parameters, JavaDeclarationReader::parameter),
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).isVarArgs(),
        JavaTypeReader.of(node.getThrownExceptions()),
        body);
  }

  private static VariableDecl constant(EnumConstantDeclaration node, String enumName) {
    var type = new TypeRef.Named(null, enumName, List.of(), JavaSyntaxNodes.line(node.getName()));
    TypeDecl body = node.getClassBody().isEmpty() ? null : anonymous(node, node.getClassBody());
    return new VariableDecl(
        header(node.getName(), List.of(), node.getAnnotations(), JavadocSummary.summary(node)),
        type,
        new Expr.New(
            null, List.of(), type, false, JavaExpressionReader.of(node.getArguments()), body));
  }

  private static List<TypeParameter> typeParameters(NodeWithTypeParameters<?> node) {
    return JavaSyntaxNodes.map(
        node.getTypeParameters(),
        parameter ->
            new TypeParameter(
                JavaSyntaxNodes.text(parameter.getName()),
                JavaTypeReader.of(parameter.getTypeBound()),
                JavaExpressionReader.annotations(parameter.getAnnotations())));
  }
}
