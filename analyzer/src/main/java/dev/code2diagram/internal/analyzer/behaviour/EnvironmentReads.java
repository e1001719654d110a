package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.CallSites;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where code outside the JVM reads an environment variable by a constant name. */
final class EnvironmentReads {
  /** One variable, and one place that reads it. */
  record Read(String name, Evidence place) {}

  private static final Pattern GETTER =
      Pattern.compile(
          "os\\.(getenv|environ\\.get|Getenv|LookupEnv)|std\\.env\\.var(_os)?|Deno\\.env\\.get");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

  /** A member of the environment's object that is neither assigned to nor called. */
  private static final Pattern MEMBER =
      Pattern.compile(
          "\\b(?:process\\.env|import\\.meta\\.env(?!\\.(?:DEV|PROD|MODE|SSR|BASE_URL)\\b)|os\\.environ(?=\\[))"
              + "(?:\\??\\.([A-Za-z_]\\w*+)|\\[[\"']([A-Za-z_]\\w*+)[\"']])(?!\\(|\\s*+=[^=])");

  /** The start of a line, if it ends outside any comment and any plain string. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?!\\s*+(?:\\*|/\\*|del ))(?:\"[^\"]*+\"|'[^']*+'|`[^`]*+`|(?<=\\.)#|(?!//)[^\"'#])*+");

  /** Longer lines are minified code. */
  private static final int LONGEST_LINE = 500;

  private final RecogniserContext context;
  private final CallSites callSites;
  private final List<Read> reads = new ArrayList<>();

  private EnvironmentReads(RecogniserContext context) {
    this.context = context;
    this.callSites = new CallSites(context);
  }

  static List<Read> of(RecogniserContext context) {
    var search = new EnvironmentReads(context);
    Map<String, List<BoundType>> typesByFile = new TreeMap<>();
    for (BoundType type : context.program().types()) {
      if (!type.model().language().runsOnJvm() && !type.model().generated()) {
        typesByFile.computeIfAbsent(type.model().file(), key -> new ArrayList<>()).add(type);
        type.methods()
            .forEach(method -> method.invocations().forEach(call -> search.addCall(method, call)));
      }
    }
    typesByFile.forEach(search::addMembers);
    return search.reads;
  }

  /**
   * A name that a helper is given is read where the helper is called. The helper's own line counts
   * only if all its names are known, so that {@code UnlistedSettings} reports it otherwise.
   */
  private void addCall(BoundMethod method, BodyStep.Invoke call) {
    Expression callee = call.callee();
    Expression key =
        callee != null
                && callee.form() instanceof Form.LibraryName library
                && GETTER.matcher(library.name()).matches()
            ? call.argument(0, "key")
            : null;
    List<TracedText> names = key == null ? List.of() : TracedText.of(key, Trail.START);
    boolean areAllKnown = names.stream().allMatch(TracedText::isKnownWhole);
    for (TracedText name : names) {
      if (NAME.matcher(name.text()).matches()) {
        Optional<Evidence> caller =
            name.trail().insideChosenCallOf(method.id()).calls().stream()
                .map(frame -> frame.call().invoke())
                .findFirst()
                .flatMap(
                    outer ->
                        callSites.methodOf(outer).map(around -> context.at(around, outer.line())));
        boolean isGivenByTest =
            caller.isEmpty() && !name.trail().insideChosenCallOf(method.id()).calls().isEmpty();
        caller.ifPresent(place -> reads.add(new Read(name.text(), place)));
        if (!isGivenByTest && (areAllKnown || caller.isEmpty())) {
          reads.add(new Read(name.text(), context.at(method, call.line())));
        }
      }
    }
  }

  /** Reading a member is no step of the program, so these are found in the text. */
  private void addMembers(String file, List<BoundType> types) {
    if (file.endsWith(".go") || file.endsWith(".rs")) {
      return;
    }
    List<String> lines = context.resources().textIfReadable(file).lines().toList();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      if (line.length() > LONGEST_LINE || !line.contains(".env")) {
        continue;
      }
      for (Matcher found = MEMBER.matcher(line); found.find(); ) {
        String before = line.substring(0, found.start());
        if (CODE.matcher(before).matches()) {
          String name = Objects.requireNonNullElse(found.group(1), found.group(2));
          reads.add(new Read(name, new Evidence(memberAround(at, lines, types), file, at + 1)));
        }
      }
    }
  }

  /**
   * Returns the innermost method or type whose first line is less indented than all up to a line.
   */
  private static String memberAround(int index, List<String> lines, List<BoundType> types) {
    Map<Integer, String> idByLine = new HashMap<>();
    for (BoundType type : types) {
      type.methods().stream()
          .filter(
              method ->
                  type.model().kind() != TypeKind.FILE
                      || !method.name().equals(BoundMethod.INITIALIZER))
          .forEach(method -> idByLine.putIfAbsent(method.line(), method.id()));
    }
    int least = Integer.MAX_VALUE;
    for (int at = index; at >= 0; at--) {
      String code = lines.get(at).stripLeading();
      int indent = lines.get(at).length() - code.length();
      // A closing bracket may end the parameters of the function that is looked for.
      if (indent < least && !code.isEmpty() && "})".indexOf(code.charAt(0)) < 0) {
        least = indent;
        String id = idByLine.get(at + 1);
        if (id != null) {
          return id;
        }
      }
    }
    return types.stream()
        .filter(type -> type.model().kind() == TypeKind.FILE)
        .findFirst()
        .orElseGet(
            () -> Collections.max(types, Comparator.comparingInt(EnvironmentReads::topLevelSteps)))
        .id();
  }

  /**
   * Where a file has no type of its own, its top-level code is the initialiser of one of its
   * classes.
   */
  private static int topLevelSteps(BoundType type) {
    return type.methods().stream()
        .filter(method -> method.name().equals(BoundMethod.INITIALIZER))
        .mapToInt(method -> method.body().size())
        .sum();
  }
}
