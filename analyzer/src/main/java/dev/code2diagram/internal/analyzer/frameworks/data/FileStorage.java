package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.frameworks.Recognition;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.Technologies;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  static final ExternalCall.Store WRITE = new ExternalCall.Store(ID, List.of(), Flow.Access.WRITE);

  /** The names of the calls that may write a file. */
  private static final Set<String> CUES =
      Set.of(
          ("writeFile writeFileSync appendFile appendFileSync outputFile outputFileSync writeJson writeJsonSync outputJson outputJsonSync createWriteStream write Create WriteFile OpenFile "
                  + "write_text write_bytes open create create_new writeString newOutputStream newBufferedWriter transferTo <init> "
                  + "rename renameSync Rename replace move copy copy2 copyfile copyFile copyFileSync")
              .split(" ", -1));

  /** Matches the id of a method by which one of several back ends keeps a file on disk. */
  private static final Pattern DISK_ADAPTER =
      Pattern.compile(
          "(?i).*(disk|local|file_?system|storage).*#(upload|put|store|save)\\w*+\\(.*");

  /** Matches the qualified names of the functions that write a file whatever they are given. */
  private static final Pattern WRITES =
      Pattern.compile(
          String.join(
              "|",
              "(node:|graceful-)?fs(-extra|[./]promises)?\\.((write|append|output)(File|Json)(Sync)?|createWriteStream)|Bun\\.write",
              "os\\.(Create|WriteFile)|io/ioutil\\.WriteFile|.*/afero\\.(Fs\\.Create|WriteFile)",
              "((std|tokio|async_std)\\.)?fs\\.(write|File\\.create(_new)?)",
              "java\\.nio\\.file\\.Files\\.(write(String)?|newOutputStream|newBufferedWriter)|java\\.io\\.File(OutputStream|Writer)\\.<init>|.*\\.MultipartFile\\.transferTo"));

  /** Matches the functions that move or copy a file to the path in their second argument. */
  private static final Pattern PUTS_IN_PLACE =
      Pattern.compile(
          String.join(
              "|",
              "(node:|graceful-)?fs(-extra|[./]promises)?\\.(rename|copyFile)(Sync)?",
              "os\\.(Rename|rename|replace)|shutil\\.(move|copy2?|copyfile)",
              "((std|tokio|async_std)\\.)?fs\\.(rename|copy)",
              "java\\.nio\\.file\\.Files\\.move"));

  private static final Pattern OPENS =
      Pattern.compile("(aiofiles\\.|io\\.)?open|(os|.*/afero\\.Fs)\\.OpenFile");

  private FileStorage() {}

  /** Returns the calls that write a file to keep, and no log, cache or temporary file. */
  static List<Recognition.FoundCall> writesIn(RecogniserContext context) {
    List<Recognition.FoundCall> writes = new ArrayList<>();
    context
        .methods()
        .forEach(
            method -> {
              for (BodyStep.Invoke call : method.invocations()) {
                if (CUES.contains(call.name())
                    && !context.program().ownerOf(method).model().generated()
                    && writesAFile(call)
                    && !PassingFiles.includes(
                        pathOf(call), method, context.program().fileOf(method))) {
                  writes.add(new Recognition.FoundCall(method, call, WRITE));
                }
              }
            });
    return writes;
  }

  /** Returns the first write of each method that has one. */
  public static List<Evidence> placesIn(RecogniserContext context) {
    Map<String, Evidence> byMethod = new LinkedHashMap<>();
    writesIn(context)
        .forEach(
            write ->
                byMethod.putIfAbsent(write.in().id(), context.at(write.in(), write.call().line())));
    return List.copyOf(byMethod.values());
  }

  private static boolean writesAFile(BodyStep.Invoke call) {
    if (!call.target().isEmpty()) {
      return false;
    }
    String name = qualifiedName(call);
    return WRITES.matcher(name).matches()
        || PUTS_IN_PLACE.matcher(name).matches()
        || call.name().equals("write_text")
        || call.name().equals("write_bytes")
        || (OPENS.matcher(name).matches() && isForWriting(call.argument(1, "mode")));
  }

  private static @Nullable Expression pathOf(BodyStep.Invoke write) {
    if (write.name().startsWith("write_")) {
      return write.receiver();
    }
    return write.argument(PUTS_IN_PLACE.matcher(qualifiedName(write)).matches() ? 1 : 0);
  }

  public static boolean isWrite(Flow.Step step) {
    return step.system().equals(SYSTEM);
  }

  /**
   * Returns the system that stands for the files, if a flow writes one. A server may also write
   * them behind an adapter that is chosen at run time, where no flow leads.
   */
  public static Stream<OutsideSystem> systemOf(
      List<Flow> flows, List<Evidence> writes, boolean isServer) {
    List<Evidence> places =
        Stream.concat(
                flows.stream()
                    .flatMap(flow -> flow.steps().stream())
                    .filter(FileStorage::isWrite)
                    .map(step -> new Evidence(step.from(), step.file(), step.line())),
                writes.stream()
                    .filter(write -> isServer && DISK_ADAPTER.matcher(write.member()).matches()))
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
