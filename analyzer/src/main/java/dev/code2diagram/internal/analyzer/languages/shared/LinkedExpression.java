package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression whose names have been resolved. All uses of one variable share one instance. */
final class LinkedExpression implements Expression {
  private static final int MOST_PRINTED_DEPTH = 6;

  private final Form form;
  private final String operator;
  private final List<Expression> operands;

  /** The key under which calls of this expression are indexed, usually the name that is called. */
  String callKey = "";

  /** The id of the member that this expression names, or an empty string. */
  String memberId = "";

  /** The type that the code declares for it, or null. */
  @Nullable StaticType declaredType;

  /** The type that was worked out for it once all files were linked, or null. */
  @Nullable StaticType inferredType;

  /** The id of the method that a call of it runs, or an empty string. */
  String calledMethod = "";

  /** Whether it is the first of its alternatives that has a type, as the value of a module is. */
  boolean takesFirstAlternative;

  private String written = "";

  LinkedExpression(Form form) {
    this(form, "", List.of());
  }

  private LinkedExpression(Form form, String operator, List<Expression> operands) {
    this.form = form;
    this.operator = operator;
    this.operands = operands;
  }

  static LinkedExpression operation(String operator, List<Expression> operands) {
    return new LinkedExpression(new Form.Opaque(), operator, operands);
  }

  static LinkedExpression variable(
      String name, @Nullable Expression declaredType, boolean isLocal) {
    var variable =
        new LinkedExpression(new Form.Variable(name, declaredType, new ArrayList<>(1), isLocal));
    variable.callKey = name;
    return variable;
  }

  /** Sets the text by which it is shown. */
  LinkedExpression writtenAs(String text) {
    written = text;
    return this;
  }

  /** Records a value that is assigned to this expression, if it is a variable. */
  void assign(Expression value) {
    if (form instanceof Form.Variable variable) {
      variable.values().add(value);
    }
  }

  /** Returns the repository's class that this expression is, creates or is declared as, or null. */
  @Nullable LinkedType ownType() {
    return typeForm() instanceof LinkedType type ? type : null;
  }

  private Form typeForm() {
    Expression type = null;
    if (form instanceof Form.Variable variable) {
      type = variable.declaredType();
    } else if (form instanceof Form.Parameter parameter) {
      type = parameter.declaredType();
    } else if (form instanceof Form.ObjectLiteral literal) {
      type = literal.type();
    } else if (form instanceof Form.Call call && call.callee().form() instanceof LinkedType) {
      type = call.callee();
    }
    return type == null ? form : type.form();
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public TypeReference type() {
    Form type = typeForm();
    if (type instanceof LinkedType own) {
      return new TypeReference(own.id, own.id, List.of());
    } else if (inferredType instanceof StaticType.Own own) {
      return new TypeReference(own.type().id, own.type().id, List.of());
    }
    return type instanceof Form.LibraryName library && library.isImported()
        ? new TypeReference(library.name(), "", List.of())
        : TypeReference.UNKNOWN;
  }

  @Override
  public Origin origin() {
    return originOf(inferredType);
  }

  private static Origin originOf(@Nullable StaticType type) {
    if (type instanceof StaticType.Wrapper wrapper) {
      return originOf(wrapper.content());
    } else if (type instanceof StaticType.Collection collection) {
      return new Origin("", List.of(), originOf(collection.element()).ownType());
    } else if (type instanceof StaticType.Query query) {
      return new Origin(query.library(), List.of(Origin.QUERY), query.element().type().id);
    } else if (type instanceof StaticType.Own own) {
      return new Origin(own.type().libraryAncestor(), List.of(), own.type().id);
    }
    return type instanceof StaticType.Library library
        ? new Origin(library.name(), library.path(), "")
        : Origin.UNKNOWN;
  }

  @Override
  public String text() {
    return TracedText.preferKnown(TracedText.of(this, Trail.START))
        .get(0)
        .text()
        .replace("${", "{");
  }

  @Override
  public String source() {
    return print(this, 0);
  }

  @Override
  public String calledMethod() {
    return calledMethod;
  }

  @Override
  public String field() {
    return memberId.endsWith(")") ? "" : memberId;
  }

  @Override
  public BodyStep.@Nullable Invoke call() {
    return form instanceof Form.Call call ? call.invoke() : null;
  }

  @Override
  public boolean isFunction() {
    return form instanceof Form.Function;
  }

  @Override
  public List<BodyStep> steps() {
    return form instanceof Form.Function function ? function.body() : List.of();
  }

  @Override
  public String operator() {
    return operator;
  }

  @Override
  public List<Expression> operands() {
    return operands;
  }

  private static String print(Expression expression, int depth) {
    Form form = expression.form();
    if (depth > MOST_PRINTED_DEPTH) {
      return "…";
    } else if (expression instanceof LinkedExpression linked && !linked.written.isEmpty()) {
      return linked.written;
    } else if (form instanceof Form.Variable variable) {
      return variable.name();
    } else if (form instanceof Form.Parameter parameter) {
      return parameter.name();
    } else if (form instanceof Form.LibraryName library) {
      return library.name();
    } else if (form instanceof Form.MemberAccess access) {
      return print(access.object(), depth + 1) + "." + access.name();
    } else if (form instanceof Form.Call call) {
      return print(call.callee(), depth + 1) + (call.invoke().arguments().isEmpty() ? "()" : "(…)");
    } else if (expression.operator().isEmpty()) {
      return "…";
    }
    List<String> operands =
        expression.operands().stream().map(operand -> print(operand, depth + 1)).toList();
    return operands.size() == 1
        ? expression.operator() + operands.get(0)
        : String.join(" " + expression.operator() + " ", operands);
  }
}
