package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.LineSearch;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.support.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the places where the code writes a file through its language's standard library. */
final class FileWrites {
  /** Rust keeps its unit tests at the end of the file that they test, after this line. */
  private static final String RUST_TESTS = "#[cfg(test)]";

  private static final LineSearch CUED_LINES =
      new LineSearch(
          List.of("File", "fs::", "os.Create", "open(", "write_", "WriteStream", RUST_TESTS));
  private static final Pattern WRITE =
      Pattern.compile(
          "\\b(?:File::create\\(|fs::write\\(|os\\.(?:WriteFile|Create)\\(|os\\.OpenFile\\(.*O_(?:CREATE|WRONLY)|Files\\.(?:write(?:String)?|newOutputStream|newBufferedWriter)\\(|new File(?:OutputStream|Writer)\\(|fs\\w*\\.(?:promises\\.)?(?:writeFile(?:Sync)?|createWriteStream)\\(|open\\([^\"']*, *(?:mode=)?[\"'][wax]b?[\"']|write_(?:text|bytes)\\()");

  private FileWrites() {}

  /** Returns the first such place of each method, with the method's id. */
  static List<Evidence> of(Repository repository, Codebase codebase) {
    Map<String, NavigableMap<Integer, Member>> membersByFile = new TreeMap<>();
    for (CodeType type : codebase.types()) {
      for (Member member :
          type.domain() == null || type.generated() ? List.<Member>of() : type.members()) {
        membersByFile
            .computeIfAbsent(
                member.file().isEmpty() ? type.file() : member.file(), file -> new TreeMap<>())
            .put(member.line(), member);
      }
    }
    return Workers.map(
            List.copyOf(membersByFile.entrySet()),
            file ->
                inFile(
                    file.getKey(),
                    repository.text(file.getKey(), null).orElse(""),
                    file.getValue()))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Evidence> inFile(
      String file, String text, NavigableMap<Integer, Member> members) {
    Map<String, Evidence> byMethod = new LinkedHashMap<>();

    for (LineSearch.Line line : CUED_LINES.in(text)) {
      String code = line.text();
      if (code.startsWith(RUST_TESTS)) {
        break;
      } else if (!DeprecationMarker.isComment(code.strip()) && WRITE.matcher(code).find()) {
        Map.Entry<Integer, Member> around = members.floorEntry(line.number());
        if (around != null && around.getValue().kind() == Member.Kind.METHOD) {
          String method = around.getValue().id();
          byMethod.putIfAbsent(method, new Evidence(method, file, line.number()));
        }
      }
    }
    return List.copyOf(byMethod.values());
  }
}
