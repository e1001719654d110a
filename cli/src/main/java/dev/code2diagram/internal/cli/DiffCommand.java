package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.checks.changes.CodebaseComparison;
import dev.code2diagram.internal.cli.config.EnumOptions;
import dev.code2diagram.internal.cli.output.SingleFileOutput;
import dev.code2diagram.internal.cli.report.ChangeText;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.site.guide.ChangePhrases;
import dev.code2diagram.internal.emitters.site.markdown.ChangeMarkdown;
import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.SystemChangeView;
import dev.code2diagram.internal.emitters.view.Views;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.model.VersionedJson;
import dev.code2diagram.internal.support.English;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code diff}, which reports how the architecture changed between two versions. */
@Command(
    name = "diff",
    description = "Compare two models, output folders, git revisions or folders of sources.",
    mixinStandardHelpOptions = true,
    versionProvider = VersionProvider.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class DiffCommand implements Callable<Integer> {
  private static final Map<String, String> REPORTS =
      Map.of(
          "txt",
          ChangeText.MARK,
          "md",
          ChangeMarkdown.MARK,
          "json",
          "\"formatVersion\": " + VersionedJson.VERSION + ",\n  \"from\": ");

  /** The formats in which the changes can be printed. */
  enum Report {
    TEXT,
    JSON,
    MARKDOWN
  }

  /** The two diagrams of changes. */
  enum View {
    CODE,
    SYSTEM
  }

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A model.json, an output folder, a git revision, or a folder of sources.")
  String older = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The same; . is the work tree.")
  String newer = "";

  @Option(
      names = "--repo",
      paramLabel = "REPO",
      converter = TemporaryClones.Whole.class,
      description = "The folder or git URL whose revisions are meant (default: .).")
  Path repository = Path.of(".");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .txt, .json, .md, .svg, .png, .excalidraw, .mmd or .canvas file, or - for standard output (default). Repeatable.")
  List<String> outputs = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "For standard output: text (default), json or markdown.")
  String format = "text";

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description =
          "For a diagram file: code or system (default: code, unless only the system changed).")
  @Nullable String view;

  @Option(names = "--exit-code", description = "Exit with 1 when something changed.")
  boolean exitCode;

  @Mixin AnalysisFlags flags = new AnalysisFlags();
  @Mixin DiagramStyleFlags diagramStyle = new DiagramStyleFlags();

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Report report = EnumOptions.pick(Report.class, format, "--format");
    Optional.ofNullable(view).ifPresent(name -> EnumOptions.pick(View.class, name, "--view"));
    Map<String, String> marks = new HashMap<>(REPORTS);
    marks.putAll(SingleFileOutput.DIAGRAM);
    List<SingleFileOutput> files =
        outputs.stream()
            .filter(name -> !name.equals("-"))
            .map(name -> SingleFileOutput.claim(Path.of(name), marks))
            .toList();
    OutputOptions outputOptions =
        diagramStyle.appliedTo(flags.configuration(repository).output(), List.of());
    terminal.sayEachNoteOnce();
    DiffSide from = DiffSide.of(older, repository);
    DiffSide to = DiffSide.of(newer, repository);
    Optional<Codebase> stored =
        to.isModel() ? Optional.of(to.read(Optional.empty(), flags, terminal)) : Optional.empty();
    Codebase before = from.read(stored, flags, terminal);
    Codebase after = stored.orElseGet(() -> to.read(Optional.of(before), flags, terminal));
    CodebaseDiff difference =
        CodebaseComparison.of(before, after).labelled(from.label(), to.label());

    files.forEach(
        file ->
            file.write(written(file.extension(), difference, after, outputOptions))
                .forEach(warning -> terminal.note("warning: " + warning)));
    if (files.size() < outputs.size() || outputs.isEmpty()) {
      terminal.flush();
      terminal
          .out()
          .print(
              new String(
                  written(
                      report == Report.TEXT ? "txt" : report == Report.JSON ? "json" : "md",
                      difference,
                      after,
                      outputOptions),
                  UTF_8));
    } else if (!flags.quiet) {
      terminal.result("Changed  " + ChangePhrases.summary(difference));
      terminal.result("Wrote    " + English.list(outputs));
    }
    return exitCode && !difference.changes().isEmpty() ? Main.CHECK_FAILED : 0;
  }

  private byte[] written(
      String extension, CodebaseDiff difference, Codebase after, OutputOptions outputOptions) {
    return switch (extension) {
      case "txt" -> Terminal.text(ChangeText.lines(difference)).getBytes(UTF_8);
      case "json" -> VersionedJson.write(difference);
      case "md" ->
          ChangeMarkdown.write(
                  difference,
                  Views.ofChanges(new CodebaseIndex(after), difference),
                  outputOptions.style())
              .getBytes(UTF_8);
      default -> {
        var emitters =
            new Emitters(
                diagramStyle.appliedTo(
                    outputOptions, OutputFormat.of(extension).stream().toList()));
        byte[] drawing = emitters.draw(after, index -> picture(index, difference));
        emitters.warnings().forEach(warning -> terminal.note("warning: " + warning));
        yield drawing;
      }
    };
  }

  private Diagram picture(CodebaseIndex index, CodebaseDiff difference) {
    if (view != null && EnumOptions.pick(View.class, view, "--view") == View.SYSTEM) {
      return SystemChangeView.of(index, difference);
    }
    List<Diagram> telling = view == null ? Views.ofChanges(index, difference) : List.of();
    return telling.size() == 1 ? telling.get(0) : ChangeView.of(index.codebase(), difference);
  }
}
