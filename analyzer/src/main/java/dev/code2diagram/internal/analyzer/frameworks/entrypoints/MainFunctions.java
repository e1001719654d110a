package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds where programs start outside the JVM: a {@code main} function, or Python's test of {@code
 * __name__}.
 */
public final class MainFunctions implements Recogniser.OfTriggers {
  private static final Pattern NAMED_BY_FOLDER = Pattern.compile("index|__(init|main)__|mod|lib");

  /**
   * Returns the entry point of a program that starts in this method, named after the method's file.
   */
  public static EntryTrigger trigger(BoundMethod main, int line, Program program) {
    CodeType type = program.ownerOf(main).model();
    String stem = RepoPaths.name(type.file()).replaceFirst("\\.\\w+$", "");
    String label =
        NAMED_BY_FOLDER.matcher(stem).matches() ? Ids.simpleOwner(type.packageName()) : stem;
    return new EntryTrigger(EntryPoint.Kind.MAIN, label, "", List.of(), main, line);
  }

  @Override
  public Libraries libraries() {
    return Libraries.OF_ANY_LANGUAGE;
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    return context
        .methods()
        .filter(method -> method.modifiers().contains(BoundMethod.MAIN))
        .map(main -> trigger(main, main.line(), context.program()));
  }
}
