package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or annotation element.
 *
 * @param result null for a constructor
 * @param parameters a varargs parameter has its array type
 * @param body for an annotation element, its default value
 */
public record MethodDecl(
    DeclarationHeader header,
    List<TypeParameter> typeParameters,
    @Nullable TypeRef result,
    List<VariableDecl> parameters,
    boolean varargs,
    List<TypeRef> thrown,
    @Nullable Stmt body) {
  /** As in a method id: {@code add(Item,int,String[])}. */
  public String signature() {
    var text = new StringBuilder(result == null ? "<init>" : header.name()).append('(');
    for (int at = 0; at < parameters.size(); at++) {
      text.append(at == 0 ? "" : ",").append(parameters.get(at).type().erased());
    }
    return text.append(')').toString();
  }
}
