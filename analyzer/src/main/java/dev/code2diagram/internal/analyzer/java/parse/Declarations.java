package dev.code2diagram.internal.analyzer.java.parse;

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
import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Header;
import dev.code2diagram.internal.analyzer.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces classes and their members. */
final class Declarations {
  private final List<Variable> fields = new ArrayList<>();
  private final List<MethodDecl> methods = new ArrayList<>();
  private final List<Stmt> initializers = new ArrayList<>();
  private final List<TypeDecl> nested = new ArrayList<>();
  private List<TypeParameter> typeParameters = List.of();
  private List<TypeRef> extended = List.of();
  private List<TypeRef> implemented = List.of();
  private List<TypeRef> permitted = List.of();
  private List<Variable> constants = List.of();
  private List<Variable> components = List.of();

  private Declarations() {}

  static TypeDecl type(TypeDeclaration<?> node) {
    if (node.getNameAsString().equals(LocalEnums.WRAPPER)
        && node.getMembers().isNonEmpty()
        && node.getMember(0) instanceof EnumDeclaration wrapped) {
      return type(
          wrapped,
          header(
              wrapped.getName(),
              node.getModifiers(),
              node.getAnnotations(),
              Javadoc.summary(node)));
    }
    return type(
        node,
        header(node.getName(), node.getModifiers(), node.getAnnotations(), Javadoc.summary(node)));
  }

  static TypeDecl compactClass(TypeDeclaration<?> node, String name) {
    return type(node, new Header(name, 1, List.of("final"), List.of(), ""));
  }

  static TypeDecl anonymous(Node creation, List<BodyDeclaration<?>> members) {
    return new Declarations()
        .build(
            new Header("", Nodes.line(creation), List.of(), List.of(), ""),
            TypeKind.CLASS,
            creation,
            members);
  }

  static Variable parameter(Parameter node) {
    TypeRef type = TypeRefs.of(node.getType());
    if (node.isVarArgs()) {
      type =
          new TypeRef.Array(
              node.getVarArgsAnnotations().isEmpty()
                  ? type
                  : new TypeRef.Annotated(
                      Expressions.annotations(node.getVarArgsAnnotations()), type));
    }
    return new Variable(header(node.getName(), List.of(), node.getAnnotations(), ""), type, null);
  }

  static List<Variable> variables(
      List<VariableDeclarator> nodes,
      List<Modifier> modifiers,
      List<AnnotationExpr> annotations,
      String summary) {
    return Nodes.map(
        nodes,
        node ->
            new Variable(
                header(node.getName(), modifiers, annotations, summary),
                TypeRefs.of(node.getType()),
                Expressions.orNull(node.getInitializer())));
  }

  static Header header(
      SimpleName name, List<Modifier> modifiers, List<AnnotationExpr> annotations, String summary) {
    return new Header(
        Nodes.text(name),
        Nodes.line(name),
        Nodes.map(modifiers, modifier -> modifier.getKeyword().asString()),
        Expressions.annotations(annotations),
        summary);
  }

  private static TypeDecl type(TypeDeclaration<?> node, Header header) {
    var parts = new Declarations();
    TypeKind kind = TypeKind.ANNOTATION;
    if (node instanceof ClassOrInterfaceDeclaration type) {
      kind = type.isInterface() ? TypeKind.INTERFACE : TypeKind.CLASS;
      parts.typeParameters = typeParameters(type);
      parts.extended = TypeRefs.of(type.getExtendedTypes());
      parts.implemented = TypeRefs.of(type.getImplementedTypes());
      parts.permitted = TypeRefs.of(type.getPermittedTypes());
    } else if (node instanceof EnumDeclaration type) {
      kind = TypeKind.ENUM;
      parts.implemented = TypeRefs.of(type.getImplementedTypes());
      parts.constants = Nodes.map(type.getEntries(), entry -> constant(entry, header.name()));
    } else if (node instanceof RecordDeclaration type) {
      kind = TypeKind.RECORD;
      parts.typeParameters = typeParameters(type);
      parts.implemented = TypeRefs.of(type.getImplementedTypes());
      parts.components = Nodes.map(type.getParameters(), Declarations::parameter);
      parts.fields.addAll(parts.components);
    }
    return parts.build(header, kind, node, node.getMembers());
  }

  private TypeDecl build(
      Header header, TypeKind kind, Node node, List<BodyDeclaration<?>> members) {
    members.forEach(this::add);
    return new TypeDecl(
        header,
        kind,
        Nodes.endLine(node),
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
              TypeRefs.of(method.getType()),
              method.getBody().map(Statements::of).orElse(null)));
    } else if (member instanceof FieldDeclaration field) {
      fields.addAll(
          variables(
              field.getVariables(),
              field.getModifiers(),
              field.getAnnotations(),
              Javadoc.summary(field)));
    } else if (member instanceof ConstructorDeclaration constructor) {
      methods.add(callable(constructor, null, Statements.of(constructor.getBody())));
    } else if (member instanceof TypeDeclaration<?> type) {
      nested.add(type(type));
    } else if (member instanceof InitializerDeclaration initializer) {
      initializers.add(Statements.of(initializer.getBody()));
    } else if (member instanceof CompactConstructorDeclaration compact) {
      Header header =
          header(
              compact.getName(),
              compact.getModifiers(),
              compact.getAnnotations(),
              Javadoc.summary(compact));
      methods.add(
          new MethodDecl(
              header,
              List.of(),
              null,
              components,
              false,
              List.of(),
              Statements.of(compact.getBody())));
    } else if (member instanceof AnnotationMemberDeclaration element) {
      Header header =
          header(
              element.getName(),
              element.getModifiers(),
              element.getAnnotations(),
              Javadoc.summary(element));
      Stmt value = element.getDefaultValue().map(Statements::evaluate).orElse(null);
      methods.add(
          new MethodDecl(
              header,
              List.of(),
              TypeRefs.of(element.getType()),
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
        header(node.getName(), node.getModifiers(), node.getAnnotations(), Javadoc.summary(node)),
        typeParameters(node),
        result,
        Nodes.map(parameters, Declarations::parameter),
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).isVarArgs(),
        TypeRefs.of(node.getThrownExceptions()),
        body);
  }

  private static Variable constant(EnumConstantDeclaration node, String enumName) {
    var type = new TypeRef.Named(null, enumName, List.of(), Nodes.line(node.getName()));
    TypeDecl body = node.getClassBody().isEmpty() ? null : anonymous(node, node.getClassBody());
    return new Variable(
        header(node.getName(), List.of(), node.getAnnotations(), Javadoc.summary(node)),
        type,
        new Expr.New(null, List.of(), type, false, Expressions.of(node.getArguments()), body));
  }

  private static List<TypeParameter> typeParameters(NodeWithTypeParameters<?> node) {
    return Nodes.map(
        node.getTypeParameters(),
        parameter ->
            new TypeParameter(
                Nodes.text(parameter.getName()),
                TypeRefs.of(parameter.getTypeBound()),
                Expressions.annotations(parameter.getAnnotations())));
  }
}
