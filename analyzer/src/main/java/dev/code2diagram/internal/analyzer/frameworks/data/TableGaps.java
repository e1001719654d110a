package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Evidence;

/** Says that the list of tables lacks what a class or a call declares. */
final class TableGaps {
  private static final String UNKNOWN_NAME =
      "this table's name is only known when the program runs, so the table or a change to it is left out";

  private TableGaps() {}

  static void unknownName(RecogniserContext context, BoundType type) {
    report(context.resources().diagnostics(), type, UNKNOWN_NAME);
  }

  static void unknownName(RecogniserContext context, BoundMethod method, int line) {
    context.reportGap(Diagnostic.Subject.TABLES, method, line, UNKNOWN_NAME);
  }

  static void report(DiagnosticLog log, BoundType type, String message) {
    log.reportGap(Diagnostic.Subject.TABLES, type.model().file(), type.model().line(), message);
  }

  static void unknownName(RecogniserContext context, Evidence place) {
    context
        .resources()
        .diagnostics()
        .reportGap(Diagnostic.Subject.TABLES, place.file(), place.line(), UNKNOWN_NAME);
  }
}
