package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the values in one file come from: what is assigned to each variable, what each method
 * returns, and the calls that pass it its arguments. {@link ValueForms} reads this.
 */
final class ValueSources {
  /** The place of a parameter in its method. */
  record Position(String methodId, int index) {}

  final IdentityHashMap<VariableDecl, List<Expression>> ofLocals = new IdentityHashMap<>();
  final IdentityHashMap<VariableDecl, Position> parameters = new IdentityHashMap<>();

  /** The values of each field and the results of each method, by the member's id. */
  final Map<String, List<Expression>> ofMembers = new HashMap<>();

  final Map<String, List<BodyStep.Invoke>> callsByTarget = new HashMap<>();

  void addToLocal(VariableDecl variable, Expression value) {
    ofLocals.computeIfAbsent(variable, key -> new ArrayList<>(1)).add(value);
  }

  void addToMember(String id, Expression value) {
    ofMembers.computeIfAbsent(id, key -> new ArrayList<>(1)).add(value);
  }

  void addCall(BodyStep.Invoke call) {
    callsByTarget.computeIfAbsent(call.target(), key -> new ArrayList<>(1)).add(call);
  }

  /**
   * Adds what another file gives to members and passes to methods. Its local variables stay its
   * own.
   */
  void addShared(ValueSources other) {
    other.ofMembers.forEach(
        (id, values) -> ofMembers.computeIfAbsent(id, key -> new ArrayList<>(1)).addAll(values));
    other.callsByTarget.forEach(
        (id, calls) -> callsByTarget.computeIfAbsent(id, key -> new ArrayList<>(1)).addAll(calls));
  }
}
