package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the calls that write a file. For a request, files are a store like any other, although
 * they are no service of the running system.
 */
public final class FileStorage {
  private static final String ID = "files";
  private static final String SYSTEM = ModuleConnection.SYSTEM_PREFIX + ID;
  private static final Pattern CUE =
      Pattern.compile("(?i).*(write|create|open|output|append|copy|transfer|<init>).*");

  /** Matches the qualified names of the functions that write a file whatever they are given. */
  private static final Pattern WRITES =
      Pattern.compile(
          String.join(
              "|",
              "(node:|graceful-)?fs(-extra|[./]promises)?\\.((write|append|output)(File|Json)(Sync)?|createWriteStream)|Bun\\.write",
              "os\\.(Create|WriteFile)|io/ioutil\\.WriteFile|.*/afero\\.(Fs\\.Create|WriteFile)",
              "pathlib\\.Path\\b.*\\.write_(text|bytes)",
              "((std|tokio|async_std)\\.)?fs\\.(write|File\\.create(_new)?)",
              "java\\.nio\\.file\\.Files\\.(write(String)?|newOutputStream|newBufferedWriter)|java\\.io\\.File(OutputStream|Writer)\\.<init>|.*\\.MultipartFile\\.transferTo"));

  private static final Pattern OPENS =
      Pattern.compile("(aiofiles\\.|io\\.)?open|(os|.*/afero\\.Fs)\\.OpenFile");

  private FileStorage() {}

  /** Returns the write that a call is, or null if it is none. */
  static ExternalCall.@Nullable Store effectOf(BodyStep.Invoke call) {
    if (!call.target().isEmpty() || !CUE.matcher(call.name()).matches()) {
      return null;
    }
    String name = qualifiedName(call);
    return WRITES.matcher(name).matches()
            || (OPENS.matcher(name).matches() && isForWriting(call.argument(1, "mode")))
        ? new ExternalCall.Store(ID, List.of(), Flow.Access.WRITE)
        : null;
  }

  public static boolean isWrite(Flow.Step step) {
    return step.system().equals(SYSTEM);
  }

  /** Returns the system that stands for the files, if any of these flows writes one. */
  public static Stream<OutsideSystem> systemOf(List<Flow> flows) {

    List<Evidence> places =
        flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .filter(FileStorage::isWrite)
            .map(step -> new Evidence(step.from(), step.file(), step.line()))
            .distinct()
            .limit(OutsideSystem.MAX_EVIDENCE)
            .toList();
    return places.isEmpty()
        ? Stream.empty()
        : Stream.of(
            new OutsideSystem(
                SYSTEM,
                Technologies.withId(ID).orElseThrow().name(),
                OutsideSystem.Kind.DATABASE,
                List.of(),
                places));
  }

  private static String qualifiedName(BodyStep.Invoke call) {
    Expression callee = call.callee();
    if (callee == null) {
      return call.on().name() + "." + call.name();
    }
    Expression.Origin origin = callee.origin();
    return Stream.concat(Stream.of(origin.library()), origin.path().stream())
        .collect(Collectors.joining("."));
  }

  /** Python gives the mode as a string, and Go as flags. */
  private static boolean isForWriting(@Nullable Expression mode) {
    return mode != null
        && (mode.text().matches("[wax][bt+]*") || mode.source().matches(".*O_(CREATE|WRONLY).*"));
  }
}
