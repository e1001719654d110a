package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a method, constructor or annotation element.
 *
 * @param result the result type, or null for a constructor
 * @param parameters the parameters, where a varargs parameter has its array type
 * @param body the body or an annotation element's default value, or null if there is none
 */
public record MethodDecl(
    DeclarationHeader header,
    List<TypeParameter> typeParameters,
    @Nullable TypeRef result,
    List<VariableDecl> parameters,
    boolean varargs,
    List<TypeRef> thrown,
    @Nullable Stmt body) {
  /** Returns the signature as it appears in a method id, such as {@code add(Item,int,String[])}. */
  public String signature() {
    var text = new StringBuilder(result == null ? "<init>" : header.name()).append('(');
    for (int at = 0; at < parameters.size(); at++) {
      text.append(at == 0 ? "" : ",").append(parameters.get(at).type().erased());
    }
    return text.append(')').toString();
  }
}
