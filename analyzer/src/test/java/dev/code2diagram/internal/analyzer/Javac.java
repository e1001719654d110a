package dev.code2diagram.internal.analyzer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles the main sources below a folder with javac, and records what each name and call resolves
 * to. Tests compare the analyzer with this.
 */
final class Javac extends TreePathScanner<Void, String> {
  final Set<String> types = new TreeSet<>();
  final List<String> errors = new ArrayList<>();

  /** Maps each field whose type resolved to a class to the name of that class. */
  final Map<String, String> fieldTypes = new TreeMap<>();

  /** Each call to a method that a named type declares in source, as {@code Caller:line target}. */
  final Set<String> calls = new TreeSet<>();

  private final Trees trees;
  private final Set<List<String>> named = new HashSet<>();

  private Javac(Trees trees) {
    this.trees = trees;
  }

  static Javac compile(Path root) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var problems = new DiagnosticCollector<JavaFileObject>();
    try (var files = compiler.getStandardFileManager(problems, Locale.ROOT, UTF_8);
        Stream<Path> walk = Files.walk(root)) {
      List<Path> sources =
          walk.filter(
                  path ->
                      path.toString().endsWith(".java")
                          && !root.relativize(path).toString().contains("src/test/"))
              .toList();
      var task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  problems,
                  List.of("-proc:none", "-XDshould-stop.ifError=FLOW"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      var units = task.parse();
      task.analyze();
      var javac = new Javac(Trees.instance(task));
      for (CompilationUnitTree unit : units) {
        javac.scan(unit, "");
      }
      problems.getDiagnostics().stream()
          .filter(problem -> problem.getKind() == javax.tools.Diagnostic.Kind.ERROR)
          .forEach(problem -> javac.errors.add(problem.toString()));
      return javac;
    }
  }

  /**
   * Returns the types that each type names, and the owners of the members that it imports
   * statically.
   */
  List<String> dependencies() {
    return named.stream()
        .filter(pair -> types.contains(pair.get(1)) && !pair.get(0).equals(pair.get(1)))
        .map(pair -> String.join(" > ", pair))
        .sorted()
        .toList();
  }

  @Override
  public Void visitClass(ClassTree node, String outer) {
    String name = canonicalName(trees.getElement(getCurrentPath()));
    if (!name.isEmpty()) {
      types.add(name);
    }
    return super.visitClass(node, name.isEmpty() ? outer : name);
  }

  @Override
  public Void visitVariable(com.sun.source.tree.VariableTree node, String from) {
    if (trees.getElement(getCurrentPath()) instanceof VariableElement field
        && field.getKind().isField()
        && field.asType().getKind() == TypeKind.DECLARED) {
      fieldTypes.put(
          from + "#" + field, canonicalName(((DeclaredType) field.asType()).asElement()));
    }
    return super.visitVariable(node, from);
  }

  @Override
  public Void visitIdentifier(IdentifierTree node, String from) {
    Element element = trees.getElement(getCurrentPath());
    if (element instanceof TypeElement) {
      name(node, from);
    } else if (element != null
        && element.getModifiers().contains(Modifier.STATIC)
        && isImported(element)) {
      named.add(List.of(from, canonicalName(element.getEnclosingElement())));
    }
    return null;
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree node, String from) {
    name(node, from);
    return super.visitMemberSelect(node, from);
  }

  @Override
  public Void visitMethodInvocation(com.sun.source.tree.MethodInvocationTree node, String from) {
    call(node.getMethodSelect(), from);
    return super.visitMethodInvocation(node, from);
  }

  @Override
  public Void visitMemberReference(com.sun.source.tree.MemberReferenceTree node, String from) {
    call(node, from);
    return super.visitMemberReference(node, from);
  }

  private void call(Tree name, String from) {
    if (trees.getElement(getCurrentPath())
            instanceof javax.lang.model.element.ExecutableElement method
        && method.getKind() == javax.lang.model.element.ElementKind.METHOD
        && !canonicalName(method.getEnclosingElement()).isEmpty()
        && trees.getTree(method.getEnclosingElement()) != null) {
      var unit = getCurrentPath().getCompilationUnit();
      String parameters =
          method.getParameters().stream()
              .map(
                  parameter ->
                      parameter
                          .asType()
                          .toString()
                          .replace("...", "[]")
                          .replaceAll("<.*>|[\\w.]+\\.", ""))
              .collect(Collectors.joining(","));
      calls.add(
          from
              + ":"
              + unit.getLineMap()
                  .getLineNumber(trees.getSourcePositions().getEndPosition(unit, name) - 1)
              + " "
              + method.getEnclosingElement()
              + "#"
              + method.getSimpleName()
              + "("
              + parameters
              + ")");
    }
  }

  private void name(Tree node, String from) {
    boolean written =
        trees.getSourcePositions().getEndPosition(getCurrentPath().getCompilationUnit(), node) >= 0;
    Element element = trees.getElement(getCurrentPath());
    // Outer in Outer.Inner only says where Inner is.
    boolean leadsToOwnMember =
        getCurrentPath().getParentPath().getLeaf() instanceof MemberSelectTree
            && trees.getElement(getCurrentPath().getParentPath()) instanceof TypeElement member
            && member.getEnclosingElement().equals(element);
    if (written && !from.isEmpty() && element instanceof TypeElement && !leadsToOwnMember) {
      named.add(List.of(from, canonicalName(element)));
    }
  }

  private boolean isImported(Element member) {
    for (var path = getCurrentPath(); path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && trees.getElement(path) instanceof TypeElement around
          && inherits(around, member.getEnclosingElement())) {
        return false;
      }
    }
    return !(getCurrentPath().getParentPath().getLeaf() instanceof com.sun.source.tree.CaseTree)
        && member.getKind() != javax.lang.model.element.ElementKind.ENUM_CONSTANT;
  }

  private static boolean inherits(TypeElement type, Element ancestor) {
    return type.equals(ancestor)
        || Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
            .anyMatch(
                supertype ->
                    supertype instanceof DeclaredType declared
                        && inherits((TypeElement) declared.asElement(), ancestor));
  }

  /** Returns the canonical name, or an empty string for a local or anonymous class. */
  private static String canonicalName(Element element) {
    for (Element around = element;
        !(around instanceof PackageElement);
        around = around.getEnclosingElement()) {
      if (!(around instanceof TypeElement) || around.getSimpleName().isEmpty()) {
        return "";
      }
    }
    return element.toString();
  }
}
