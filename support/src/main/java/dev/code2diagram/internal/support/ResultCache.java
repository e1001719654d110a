package dev.code2diagram.internal.support;

import java.util.function.Function;

/**
 * Remembers the results of pure functions between runs. It may be used from any thread.
 *
 * <p>Questions and answers are records of strings, numbers, enums, lists, other such records and
 * sealed interfaces of them. A type of question belongs to one function, whose answer depends on
 * nothing else.
 */
public interface ResultCache {
  /** Remembers nothing. */
  ResultCache NONE =
      new ResultCache() {
        @Override
        public <Q extends Record, A extends Record> A recall(
            Q question, Class<A> type, Function<Q, A> work) {
          return work.apply(question);
        }
      };

  <Q extends Record, A extends Record> A recall(Q question, Class<A> type, Function<Q, A> work);
}
