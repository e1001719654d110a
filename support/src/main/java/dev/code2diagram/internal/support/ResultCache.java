package dev.code2diagram.internal.support;

import java.util.function.Function;

/**
 * Caches the results of pure functions between runs. It is thread-safe.
 *
 * <p>Inputs and results are records made of strings, numbers, enums, lists, other such records and
 * sealed interfaces of them. Each input type must belong to a single function, whose result depends
 * only on the input.
 */
public interface ResultCache {
  /** A cache that stores nothing and always computes the result. */
  ResultCache NONE =
      new ResultCache() {
        @Override
        public <Q extends Record, A extends Record> A getOrCompute(
            Q input, Class<A> type, Function<Q, A> compute) {
          return compute.apply(input);
        }
      };

  <Q extends Record, A extends Record> A getOrCompute(
      Q input, Class<A> type, Function<Q, A> compute);
}
