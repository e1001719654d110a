package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.ProjectCommands;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the authors' instructions for building, testing and running. A section is quoted with all
 * its steps, because a later step may rely on an earlier one, such as a change of folder.
 */
final class DocumentedCommands {
  private static final int MOST_SECTIONS = 6;
  private static final int MOST_STEPS = 12;
  private static final int MOST_LINES = 30;
  private static final int LONGEST_EXPLANATION = 320;

  private static final Pattern ON_TOPIC =
      Pattern.compile(
          "(?i)build|compil(e\\b|ing|ation)|\\btasks?\\b|test|\\brun|start|set(ting)?[ -]?up|install|develop|command|script|local|source|hack|contribut|docker|launch|\\btry|构建|编译|测试|运行|启动|开发|开始");
  private static final Pattern OFF_TOPIC =
      Pattern.compile(
          "(?i)releas|publish|deploy|\\bdocs\\b|documentation|website|benchmark|troubleshoot|upgrad|profil(ing|er)|fuzz|translat|example|debug|\\blint|\\bstyle|\\bfaq|production|metrics|coverage");
  private static final Pattern RUNS_FROM_SOURCE =
      Pattern.compile("(?i)\\brun(ning)? (it )?from source");
  private static final Pattern SHELL =
      Pattern.compile("(?i)|sh|bash|zsh|shell|console|terminal|text|plaintext|shellscript");

  /** Matches the start of a line for a shell, as opposed to a line of output or of a program. */
  private static final Pattern COMMAND_START =
      Pattern.compile(
          "(?:[.~]{0,2}/\\S+|[a-z][\\w./-]*|[A-Z_]+=\\S+|\\.)(?: (?![=:{]).*)?(?<![{;])");

  private static final Pattern CODE_SPAN = Pattern.compile("`([^`]++)`");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{\\w+}|<[\\w -]+>");
  private static final Pattern PROHIBITION =
      Pattern.compile(
          "(?i)\\b(?:(?:(?:do|should|must) not|don['’]t|shouldn['’]t|never) (?:run|use|execute)|avoid(?: running| using)?) ((?:`[^`]++`(?:,? or |, | and )?)++)");
  private static final Pattern ORDER_TO_RUN =
      Pattern.compile("\\b(?:[Rr]un(?:ning)?|[Ee]xecut(?:e|ing)|with):? `([\\w./-]++ [^`]++)`");
  private static final List<String> MANIFESTS =
      List.of("package.json", "pom.xml", "pyproject.toml", "go.mod", "Cargo.toml");
  private static final Pattern LIST_OF_TASKS =
      Pattern.compile("(?i).*\\b(gradle tasks|make targets)\\b[^.]*:");

  final List<ProjectCommands.Instructions> instructions = new ArrayList<>();
  final List<DocumentQuote> warnings = new ArrayList<>();

  private final Repository repository;
  private final StaleCommands stale;
  private final Set<CommandPurpose> covered = new HashSet<>();
  private final Set<String> forbidden = new HashSet<>();

  DocumentedCommands(Repository repository, List<DocumentSection> sections) {
    this.repository = repository;
    this.stale = new StaleCommands(repository.withFreshLog());
    sections.forEach(this::readWarnings);
    for (DocumentSection section : sections) {
      if (instructions.size() < MOST_SECTIONS && (isOnTopic(section) || onlyConfigures(section))) {
        addIfNew(section);
      }
    }
  }

  /** Tells whether the authors give a command of their own for this purpose. */
  boolean covers(CommandPurpose purpose) {
    return covered.stream().anyMatch(own -> own.covers(purpose));
  }

  /** Tells whether the authors say how to run the sources, and not only a ready-made image. */
  boolean runsTheCode() {
    return covered.stream()
        .anyMatch(
            purpose ->
                purpose.task() == CommandPurpose.Task.RUN
                    && purpose.toolchain() != CommandPurpose.Toolchain.IMAGE);
  }

  /** Tells whether the authors say how to do a task with any tool but a container. */
  boolean explains(CommandPurpose.Task task) {
    return covered.stream()
        .anyMatch(
            own ->
                own.task() == task
                    && own.toolchain() != CommandPurpose.Toolchain.IMAGE
                    && own.toolchain() != CommandPurpose.Toolchain.COMPOSE);
  }

  boolean quotes(DocumentQuote section) {
    return instructions.stream()
        .anyMatch(own -> own.file().equals(section.file()) && own.line() == section.line());
  }

  boolean forbids(String lines) {
    return CommandPurpose.commandsIn(lines).stream()
        .anyMatch(command -> forbidden.contains(withoutWrapper(command)));
  }

  private static String withoutWrapper(String command) {
    return command
        .replaceFirst("^(?:\\./)?(gradle|mvn)w", "$1")
        .replaceFirst("^(\\w*npm|yarn|bun) run ", "$1 ");
  }

  private static boolean isOnTopic(DocumentSection section) {
    List<String> headings = section.ownHeadings();
    return headings.stream().anyMatch(ON_TOPIC.asPredicate())
        && headings.stream().noneMatch(OFF_TOPIC.asPredicate());
  }

  /** A section on configuration counts only for the commands that set things up. */
  private boolean onlyConfigures(DocumentSection section) {
    return section.heading().matches("(?i).*\\b(configur|database|environment).*")
        && section.ownHeadings().stream().noneMatch(OFF_TOPIC.asPredicate())
        && onlySetUp(
            steps(section).stream()
                .flatMap(step -> CommandPurpose.of(step.commands()).stream())
                .toList());
  }

  private static boolean onlySetUp(List<CommandPurpose> purposes) {
    return !purposes.isEmpty() && purposes.stream().allMatch(purpose -> purpose.task().isSetUp());
  }

  private void readWarnings(DocumentSection section) {
    for (DocumentSection.Block block : section.blocks()) {
      if (block.kind() == DocumentSection.Kind.CODE || !PROHIBITION.matcher(block.plain()).find()) {
        continue;
      }
      for (String sentence : Sentences.of(block.plain())) {
        Matcher prohibition = PROHIBITION.matcher(sentence);
        List<String> commands =
            prohibition.find()
                ? spans(prohibition.group(1)).map(DocumentedCommands::withoutWrapper).toList()
                : List.of();
        if (commands.stream().anyMatch(command -> !CommandPurpose.of(command).isEmpty())
            && forbidden.addAll(commands)) {
          warnings.add(
              new DocumentQuote(section.heading(), sentence, section.file(), block.line()));
        }
      }
    }
  }

  /** Keeps a section if it answers a question that no earlier one has answered. */
  private void addIfNew(DocumentSection section) {
    List<ProjectCommands.Step> steps = steps(section);
    List<ProjectCommands.Step> shown =
        steps.stream()
            .takeWhile(step -> step.commands().lines().count() <= MOST_LINES)
            .limit(MOST_STEPS)
            .map(
                step ->
                    new ProjectCommands.Step(
                        step.about(), step.commands(), stale.doubt(step.commands(), section)))
            .toList();
    List<CommandPurpose> purposes =
        shown.stream()
            .flatMap(step -> CommandPurpose.commandsIn(step.commands()).stream())
            .filter(command -> !PLACEHOLDER.matcher(command).find())
            .filter(command -> stale.lack(command, section).isEmpty())
            .flatMap(command -> CommandPurpose.of(command).stream())
            .toList();
    // A built program has a name of its own, so only the heading tells that a command runs it.
    boolean runsFromSource =
        !shown.isEmpty() && !runsTheCode() && RUNS_FROM_SOURCE.matcher(section.heading()).find();
    if (covered.addAll(purposes)
        || runsFromSource
        || (!purposes.isEmpty() && isAboutAnotherPart(section))) {
      instructions.add(
          placeFor(purposes),
          new ProjectCommands.Instructions(
              headingWithParent(section),
              section.file(),
              section.line(),
              shown,
              shown.size() < steps.size()));
    }
  }

  /** A section that only sets things up goes before the first one that runs the code. */
  private int placeFor(List<CommandPurpose> purposes) {
    if (!onlySetUp(purposes)) {
      return instructions.size();
    }
    return (int)
        instructions.stream()
            .takeWhile(
                section ->
                    section.steps().stream()
                        .flatMap(step -> CommandPurpose.of(step.commands()).stream())
                        .noneMatch(purpose -> purpose.task() == CommandPurpose.Task.RUN))
            .count();
  }

  /** A heading such as "How to run" means something else below "Unit tests". */
  private static String headingWithParent(DocumentSection section) {
    List<String> headings = section.ownHeadings();
    return String.join(" › ", headings.subList(Math.max(0, headings.size() - 2), headings.size()))
        .replace("`", "");
  }

  private List<ProjectCommands.Step> steps(DocumentSection section) {
    List<ProjectCommands.Step> steps = new ArrayList<>();
    List<DocumentSection.Block> blocks = section.blocks();
    String taskRunner = "";
    int afterLastStep = 0;
    for (int at = 0; at < blocks.size(); at++) {
      DocumentSection.Block block = blocks.get(at);
      int stepsBefore = steps.size();
      boolean leadsToCode = at + 1 < blocks.size() && !shellLines(blocks.get(at + 1)).isEmpty();
      if (block.kind() == DocumentSection.Kind.CODE) {
        String lines = shellLines(block);
        boolean hasLeadIn = at > 0 && blocks.get(at - 1).kind() != DocumentSection.Kind.CODE;
        if (!lines.isEmpty()) {
          int from = steps.isEmpty() ? at - 1 : afterLastStep;
          steps.add(
              new ProjectCommands.Step(hasLeadIn ? leadIn(blocks.subList(from, at)) : "", lines));
        }
      } else if (!leadsToCode) {
        List<DocumentSection.Block> since = blocks.subList(afterLastStep, at);
        inlineStep(block, taskRunner)
            .or(() -> numberedStep(block))
            .map(
                step ->
                    block.kind() == DocumentSection.Kind.ITEM
                        ? withPreparation(since, block, step)
                        : step)
            .ifPresent(steps::add);
      }
      afterLastStep = steps.size() > stepsBefore ? at + 1 : afterLastStep;
      taskRunner =
          block.kind() == DocumentSection.Kind.ITEM ? taskRunner : taskRunnerNamedIn(block);
    }
    return steps;
  }

  /** Returns the program for a list that is announced as "these Gradle tasks:", with a space. */
  private String taskRunnerNamedIn(DocumentSection.Block block) {
    Matcher list = LIST_OF_TASKS.matcher(block.plain());
    if (!list.matches()) {
      return "";
    } else if (list.group(1).equalsIgnoreCase("make targets")) {
      return "make ";
    }
    return repository.hasFile("gradlew") ? "./gradlew " : "gradle ";
  }

  /** Returns the step for a command that stands in a sentence, an item or a row of a table. */
  private Optional<ProjectCommands.Step> inlineStep(
      DocumentSection.Block block, String taskRunner) {
    String text = block.plain();
    Matcher opening = CODE_SPAN.matcher(text);
    if (opening.lookingAt() && block.kind() != DocumentSection.Kind.PARAGRAPH) {
      String command = (opening.group(1).contains(" ") ? "" : taskRunner) + opening.group(1);
      String about =
          English.capitalized(text.substring(opening.end()).replaceFirst("^[\\s:–—-]+", ""));
      return Optional.of(
              new ProjectCommands.Step(Sentences.opening(about, LONGEST_EXPLANATION), command))
          .filter(step -> isOffered(command) || (about.isEmpty() && isNestedStep(block, command)));
    } else if (block.kind() == DocumentSection.Kind.ROW) {
      return Optional.empty();
    }
    for (String sentence : Sentences.of(text)) {
      Optional<String> command = spans(sentence).filter(this::isOffered).findFirst();
      if (command.isPresent()
          && sentence.length() <= LONGEST_EXPLANATION
          && !sentence.matches("(?i).*\\bfor (example|instance)\\b.*")) {
        String about =
            sentence.replaceFirst(":\\s*`" + Pattern.quote(command.get()) + "`\\.?$", ":");
        boolean onlyRepeats = about.matches("(?i)(run )?`[^`]++`\\.?");
        return Optional.of(new ProjectCommands.Step(onlyRepeats ? "" : about, command.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * A nested item that is nothing but a command carries out the item above it, whatever the tool.
   */
  private boolean isNestedStep(DocumentSection.Block block, String command) {
    return block.depth() > 1
        && command.contains(" ")
        && COMMAND_START.matcher(command).matches()
        && !forbids(command);
  }

  /** A single word in a sentence is more often the name of a tool than a command. */
  private boolean isOffered(String command) {
    return command.matches(".* .*|\\./.*|.*/.*\\.sh")
        && !CommandPurpose.of(command).isEmpty()
        && !forbids(command);
  }

  private static Stream<String> spans(String text) {
    return CODE_SPAN.matcher(text).results().map(span -> span.group(1));
  }

  /**
   * Returns the words before a block of code, or only their last sentence if they are long. In a
   * list, they include the items since the last command, such as a file to edit by hand.
   */
  private static String leadIn(List<DocumentSection.Block> before) {
    String text = before.get(before.size() - 1).plain();
    boolean announcesList =
        before.get(0).kind() == DocumentSection.Kind.PARAGRAPH
            && before.get(0).plain().endsWith(":");
    if (before.stream()
        .skip(announcesList ? 1 : 0)
        .allMatch(block -> block.depth() > 0 && block.kind() != DocumentSection.Kind.CODE)) {
      String all =
          before.stream()
              .map(DocumentSection.Block::plain)
              .filter(words -> !words.isEmpty())
              .reduce((first, next) -> first + (first.matches(".*[.:!?。：]") ? " " : ". ") + next)
              .orElse("");
      text = all.length() <= LONGEST_EXPLANATION ? all : text;
    }
    List<String> sentences = Sentences.of(text);
    return text.length() <= LONGEST_EXPLANATION ? text : sentences.get(sentences.size() - 1);
  }

  /** Returns a block's commands without prompts and output, or nothing if it holds none. */
  private static String shellLines(DocumentSection.Block block) {
    if (block.kind() != DocumentSection.Kind.CODE || !SHELL.matcher(block.language()).matches()) {
      return "";
    }
    List<String> lines = block.text().stripTrailing().stripIndent().strip().lines().toList();
    boolean hasPrompts = lines.stream().anyMatch(line -> line.startsWith("$ "));
    List<String> kept = new ArrayList<>();
    boolean continues = false;
    for (String line : lines) {
      if (!hasPrompts || continues || line.startsWith("$ ") || line.startsWith("# ")) {
        kept.add(line.replaceFirst("^\\$ +", ""));
        continues = line.endsWith("\\");
      }
    }
    String text = String.join("\n", kept);
    List<String> commands = CommandPurpose.commandsIn(text);
    boolean saysShell = hasPrompts || !block.language().matches("|(plain)?text");
    return !commands.isEmpty()
            && (saysShell || commands.stream().allMatch(COMMAND_START.asMatchPredicate()))
        ? text
        : "";
  }

  /**
   * No step of a numbered list can be skipped, so its command counts even if the tool is unknown.
   */
  private Optional<ProjectCommands.Step> numberedStep(DocumentSection.Block block) {
    Matcher order = ORDER_TO_RUN.matcher(block.plain());
    return block.isNumbered()
            && block.plain().length() <= LONGEST_EXPLANATION
            && order.find()
            && COMMAND_START.matcher(order.group(1)).matches()
            && !forbids(order.group(1))
            && !PROHIBITION.matcher(block.plain()).find()
        ? Optional.of(new ProjectCommands.Step(block.plain(), order.group(1)))
        : Optional.empty();
  }

  /**
   * Adds to a step's words the items just before it that are numbered, are less deeply nested or
   * name a folder.
   */
  private ProjectCommands.Step withPreparation(
      List<DocumentSection.Block> before, DocumentSection.Block item, ProjectCommands.Step step) {
    String about = step.about();
    for (int at = before.size() - 1;
        at >= 0 && before.get(at).kind() == DocumentSection.Kind.ITEM;
        at--) {
      String text = before.get(at).plain();
      boolean prepares =
          before.get(at).isNumbered()
              || before.get(at).depth() < item.depth()
              || spans(text).anyMatch(this::isBuildFolder);
      if (prepares && text.length() + about.length() <= LONGEST_EXPLANATION) {
        about = (English.sentence(text) + " " + about).strip();
      }
    }
    return new ProjectCommands.Step(about, step.commands());
  }

  private boolean isBuildFolder(String name) {
    return name.matches("\\w[\\w-]*+")
        && MANIFESTS.stream().anyMatch(manifest -> repository.hasFile(name + "/" + manifest));
  }

  /**
   * Tells whether a heading names a folder with a build of its own that no kept section is about.
   */
  private boolean isAboutAnotherPart(DocumentSection section) {
    return section.ownHeadings().stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT))
        .anyMatch(
            name ->
                isBuildFolder(name)
                    && instructions.stream()
                        .noneMatch(own -> own.heading().toLowerCase(Locale.ROOT).contains(name)));
  }
}
