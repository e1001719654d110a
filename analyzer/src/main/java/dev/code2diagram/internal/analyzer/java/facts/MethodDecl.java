package dev.code2diagram.internal.analyzer.java.facts;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or annotation element.
 *
 * @param result null for a constructor
 * @param parameters a varargs parameter has its array type
 * @param body for an annotation element, its default value
 */
public record MethodDecl(
    Header header,
    List<TypeParameter> typeParameters,
    @Nullable TypeRef result,
    List<Variable> parameters,
    boolean varargs,
    List<TypeRef> thrown,
    @Nullable Stmt body) {
  /** As in a method id: {@code add(Item,int,String[])}. */
  public String signature() {
    return (result == null ? "<init>" : header.name())
        + parameters.stream()
            .map(parameter -> parameter.type().erased())
            .collect(Collectors.joining(",", "(", ")"));
  }
}
