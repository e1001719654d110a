import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Prints what javac knows about a source tree when it has the full class path. Run it as {@code
 * java JavacOracle.java SOURCE_ROOT CLASS_PATH}.
 *
 * <p>Each line is one fact, with tabs between its fields:
 *
 * <ul>
 *   <li>{@code type TYPE} is a top-level type, and {@code method ID} a method that someone wrote.
 *   <li>{@code named FROM TO} says that one top-level type names another, or a type nested in it.
 *   <li>{@code used FROM TO} says that it uses a member or an expression of the other.
 *   <li>{@code call FROM LINE ID} is an invocation, and {@code reference FROM LINE ID} a method
 *       reference.
 * </ul>
 */
public final class JavacOracle extends TreePathScanner<Void, Void> {
  /** With more compile errors than this, the class path is incomplete and the facts are unsound. */
  private static final int TOLERATED_ERRORS = 10;

  private final Trees trees;
  private final Set<String> topLevelTypes = new TreeSet<>();
  private final Set<String> facts = new TreeSet<>();
  private String currentType = "";

  private JavacOracle(Trees trees) {
    this.trees = trees;
  }

  public static void main(String[] args) throws IOException {
    var javac = ToolProvider.getSystemJavaCompiler();
    var problems = new DiagnosticCollector<JavaFileObject>();
    var files = javac.getStandardFileManager(problems, null, StandardCharsets.UTF_8);
    var sources = files.getJavaFileObjectsFromPaths(javaFiles(Path.of(args[0])));
    var options = List.of("-cp", args[1], "-proc:none", "-nowarn", "-XDshould-stop.ifError=FLOW");
    var task = (JavacTask) javac.getTask(null, files, problems, options, null, sources);
    var units = task.parse();
    task.analyze();
    var errors =
        problems.getDiagnostics().stream()
            .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
            .toList();
    if (errors.size() > TOLERATED_ERRORS) {
      System.err.println(errors.size() + " compile errors, of which the first is " + errors.get(0));
      System.exit(1);
    }
    var oracle = new JavacOracle(Trees.instance(task));
    oracle.read(units);
    System.out.writeBytes(String.join("\n", oracle.facts).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private static List<Path> javaFiles(Path root) throws IOException {
    try (var paths = Files.walk(root)) {
      return paths.filter(path -> path.toString().endsWith(".java")).sorted().toList();
    }
  }

  private void read(Iterable<? extends CompilationUnitTree> units) {
    Map<TreePath, String> declarations = new LinkedHashMap<>();
    for (CompilationUnitTree unit : units) {
      for (Tree declaration : unit.getTypeDecls()) {
        var path = new TreePath(new TreePath(unit), declaration);
        if (trees.getElement(path) instanceof TypeElement type) {
          declarations.put(path, type.getQualifiedName().toString());
        }
      }
    }
    topLevelTypes.addAll(declarations.values());
    for (var declaration : declarations.entrySet()) {
      currentType = declaration.getValue();
      addFact("type", currentType);
      scan(declaration.getKey(), null);
    }
  }

  @Override
  public Void visitIdentifier(IdentifierTree node, Void unused) {
    addName(node);
    return null;
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree node, Void unused) {
    addName(node);
    return super.visitMemberSelect(node, unused);
  }

  @Override
  public Void visitMemberReference(MemberReferenceTree node, Void unused) {
    addDependency("used", currentElement());
    addCall("reference", node);
    return super.visitMemberReference(node, unused);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree node, Void unused) {
    addCall("call", node.getMethodSelect());
    addTypeOfExpression();
    return super.visitMethodInvocation(node, unused);
  }

  @Override
  public Void visitMethod(MethodTree node, Void unused) {
    if (currentElement() instanceof ExecutableElement method && isWritten(node) && hasId(method)) {
      addFact("method", id(method));
    }
    return super.visitMethod(node, unused);
  }

  private void addName(Tree name) {
    Element element = currentElement();
    addDependency(element instanceof TypeElement && isWritten(name) ? "named" : "used", element);
    addTypeOfExpression();
  }

  private void addTypeOfExpression() {
    if (trees.getTypeMirror(getCurrentPath()) instanceof DeclaredType type) {
      addDependency("used", type.asElement());
    }
  }

  private void addDependency(String kind, Element target) {
    String owner = outermostType(target);
    if (!owner.equals(currentType) && topLevelTypes.contains(owner)) {
      addFact(kind, currentType, owner);
    }
  }

  private void addCall(String kind, Tree name) {
    if (currentElement() instanceof ExecutableElement method
        && hasId(method)
        && isWritten(name)
        && topLevelTypes.contains(outermostType(method))) {
      long line = getCurrentPath().getCompilationUnit().getLineMap().getLineNumber(end(name) - 1);
      addFact(kind, currentType, Long.toString(line), id(method));
    }
  }

  private void addFact(String... fields) {
    facts.add(String.join("\t", fields));
  }

  private Element currentElement() {
    return trees.getElement(getCurrentPath());
  }

  /**
   * Returns false for trees that javac made up, such as inferred types and default constructors.
   */
  private boolean isWritten(Tree node) {
    return end(node) >= 0;
  }

  private long end(Tree node) {
    return trees.getSourcePositions().getEndPosition(getCurrentPath().getCompilationUnit(), node);
  }

  /** Returns true for a method, not a constructor, of a type that has a canonical name. */
  private static boolean hasId(ExecutableElement method) {
    Element owner = method.getEnclosingElement();
    while (owner instanceof TypeElement type && !type.getSimpleName().isEmpty()) {
      owner = type.getEnclosingElement();
    }
    return method.getKind() == ElementKind.METHOD && owner instanceof PackageElement;
  }

  /** Returns the name of the top-level type around an element, or an empty string without one. */
  private static String outermostType(Element element) {
    String name = "";
    for (Element owner = element; owner != null; owner = owner.getEnclosingElement()) {
      if (owner instanceof TypeElement type) {
        name = type.getQualifiedName().toString();
      }
    }
    return name;
  }

  /** Returns the id that the method has in model.json. */
  private static String id(ExecutableElement method) {
    var owner = (TypeElement) method.getEnclosingElement();
    String parameters =
        method.getParameters().stream()
            .map(parameter -> simpleName(parameter.asType()))
            .collect(Collectors.joining(","));
    return owner.getQualifiedName() + "#" + method.getSimpleName() + "(" + parameters + ")";
  }

  private static String simpleName(TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      return declared.asElement().getSimpleName().toString();
    }
    if (type instanceof ArrayType array) {
      return simpleName(array.getComponentType()) + "[]";
    }
    if (type instanceof TypeVariable variable) {
      return variable.asElement().getSimpleName().toString();
    }
    return type.getKind().name().toLowerCase(Locale.ROOT);
  }
}
