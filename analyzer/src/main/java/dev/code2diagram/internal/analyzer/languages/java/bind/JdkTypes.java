package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.stream.Stream;

/**
 * Converts the generic types and methods of Java reflection into the binder's types and symbols.
 */
final class JdkTypes {
  private JdkTypes() {}

  static JavaType of(java.lang.reflect.Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isPrimitive()
          ? new JavaType.Primitive(plain.getName())
          : plain.isArray()
              ? new JavaType.Array(of(plain.getComponentType()))
              : JdkClass.classType(plain);
    } else if (type instanceof ParameterizedType generic) {
      return new JavaType.ClassType(
          JdkClass.classType((Class<?>) generic.getRawType()).symbol(),
          of(generic.getActualTypeArguments()));
    } else if (type instanceof WildcardType wildcard) {
      boolean lower = wildcard.getLowerBounds().length > 0;
      return new JavaType.Wildcard(
          of((lower ? wildcard.getLowerBounds() : wildcard.getUpperBounds())[0]), lower);
    }
    return type instanceof GenericArrayType array
        ? new JavaType.Array(of(array.getGenericComponentType()))
        : variable((TypeVariable<?>) type);
  }

  static List<JavaType> of(java.lang.reflect.Type[] types) {
    return Stream.of(types).map(JdkTypes::of).toList();
  }

  static JavaType.Var variable(TypeVariable<?> variable) {
    return new JavaType.Var(variable.getName(), variable, () -> of(variable.getBounds()));
  }

  static MethodSymbol method(ClassSymbol owner, Executable code) {
    int modifiers = code.getModifiers();
    return new MethodSymbol(
        owner,
        code instanceof Method ? code.getName() : BoundMethod.CONSTRUCTOR,
        "",
        "",
        Stream.of(code.getTypeParameters()).map(JdkTypes::variable).toList(),
        of(code.getGenericParameterTypes()),
        code instanceof Method method ? of(method.getGenericReturnType()) : owner.self(),
        AccessLevel.of(modifiers),
        code.isVarArgs(),
        Modifier.isStatic(modifiers),
        Modifier.isAbstract(modifiers));
  }
}
