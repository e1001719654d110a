package dev.code2diagram.internal.analyzer.languages.shared;

import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function with its parameters, its steps and the values that it returns. */
final class LinkedFunction implements Form.Function {
  private final String methodId;
  private final String name;
  private final Supplier<List<Form.Call>> callsOfItsName;
  private final List<Expression> parameters = new ArrayList<>();
  private final List<Expression> results = new ArrayList<>();
  private final List<BodyStep> body = new ArrayList<>();

  final @Nullable StaticType declaredResult;

  /** The declared types of the results after the first. */
  final List<Optional<StaticType>> laterResults = new ArrayList<>(0);

  final boolean hasBody;
  final boolean isProperty;

  LinkedFunction(
      String methodId,
      String name,
      Code.Function code,
      @Nullable StaticType declaredResult,
      Supplier<List<Form.Call>> callsOfItsName) {
    this.declaredResult = declaredResult;
    this.hasBody = !code.body().isEmpty();
    this.isProperty = code.isProperty();
    this.methodId = methodId;
    this.name = name;
    this.callsOfItsName = callsOfItsName;
  }

  @Override
  public String methodId() {
    return methodId;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Expression> parameters() {
    return parameters;
  }

  @Override
  public List<Expression> results() {
    return results;
  }

  @Override
  public List<BodyStep> body() {
    return body;
  }

  @Override
  public List<Form.Call> callsOfItsName() {
    return callsOfItsName.get();
  }
}
