package dev.code2diagram.internal.model;

import java.util.function.Function;

/**
 * Remembers the results of pure functions between runs. It may be used from any thread.
 *
 * <p>Questions and answers are records of strings, numbers, enums, lists, other such records and
 * sealed interfaces of them. A type of question belongs to one function, whose answer depends on
 * nothing else.
 */
public interface Memo {
  /** Remembers nothing. */
  Memo NONE =
      new Memo() {
        @Override
        public <Q extends Record, A extends Record> A recall(
            Q question, Class<A> type, Function<Q, A> work) {
          return work.apply(question);
        }
      };

  <Q extends Record, A extends Record> A recall(Q question, Class<A> type, Function<Q, A> work);
}
