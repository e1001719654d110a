package dev.code2diagram.internal.analyzer.onboarding;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a shell command does for a contributor. Two commands of one purpose are rival answers to the
 * same question, so the site shows only the authors'.
 */
record CommandPurpose(Toolchain toolchain, Task task) {
  /** The families of tools that stand in for each other. */
  enum Toolchain {
    JVM,
    NODE,
    PYTHON,
    GO,
    RUST,
    COMPOSE,
    IMAGE,
    /** A task runner or a script of the repository, which may drive any of the others. */
    ANY
  }

  /** The things that a contributor wants done. */
  enum Task {
    INSTALL,
    /** Writing the settings and keys, or whatever else a target for setting up does. */
    CONFIGURE,
    /** Creating or updating the tables. */
    MIGRATE,
    BUILD,
    TEST,
    RUN;

    boolean isSetUp() {
      return this == CONFIGURE || this == MIGRATE;
    }
  }

  private record Rule(Toolchain toolchain, Task task, Pattern command) {
    Rule(Toolchain toolchain, Task task, String program, String arguments) {
      this(toolchain, task, Pattern.compile("(?:" + program + ")" + arguments));
    }
  }

  private static final int LONGEST_LINE = 600;
  private static final String JVM_TOOLS = "mvn[wd]?|gradlew?|ant";
  private static final String NODE_TOOLS = "npmw?|pnpm|yarn|bun|nr";
  private static final String TASK_RUNNERS = "make|just|task|mage";
  private static final String ONLY_OPTIONS = "( -\\S+)*";
  private static final String ANYTHING = "( .*)?";

  /** The first rule that matches a command gives its purpose. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              Toolchain.JVM, Task.RUN, JVM_TOOLS, with("(\\S*:)?(run|bootRun|dev|quarkusDev)")),
          new Rule(Toolchain.JVM, Task.RUN, "java", " (.* )?-jar (\\S*/)?(target|build)/.*"),
          new Rule(
              Toolchain.JVM,
              Task.TEST,
              JVM_TOOLS,
              "(?!.*(skipTests(?!=false)|test\\.skip|-x test))"
                  + with("(\\S*:)?(tests?|test\\p{Lu}\\w*|\\w+Tests?|verify|check)")),
          new Rule(
              Toolchain.JVM,
              Task.BUILD,
              JVM_TOOLS,
              with("(\\S*:)?(install|package|compile|build|verify|assemble\\w*)")),
          new Rule(Toolchain.NODE, Task.INSTALL, NODE_TOOLS, " (install|i|ci)" + ONLY_OPTIONS),
          new Rule(Toolchain.NODE, Task.INSTALL, "yarn|pnpm", ""),
          new Rule(Toolchain.NODE, Task.TEST, NODE_TOOLS, script("test([:-]\\S+)?")),
          new Rule(Toolchain.NODE, Task.RUN, NODE_TOOLS, script("(dev|start|serve)(:\\S+)?")),
          new Rule(Toolchain.ANY, Task.MIGRATE, NODE_TOOLS, " (run )?(db:)?migrate"),
          new Rule(Toolchain.NODE, Task.BUILD, NODE_TOOLS, script("build")),
          new Rule(
              Toolchain.PYTHON,
              Task.INSTALL,
              "(uv )?pip3?",
              " install" + with("-r|-e|['\"]?\\.(\\[\\S+)?")),
          new Rule(
              Toolchain.PYTHON, Task.INSTALL, "poetry|pdm|pipenv|uv", " (install|sync)" + ANYTHING),
          new Rule(
              Toolchain.PYTHON, Task.TEST, "pytest|unittest|(manage\\.py|hatch) test", ANYTHING),
          new Rule(
              Toolchain.PYTHON, Task.TEST, "tox|nox", "( run)?( -p| -- .*| -[es] (py|test).*)?"),
          new Rule(
              Toolchain.PYTHON,
              Task.RUN,
              "manage\\.py runserver|uvicorn|gunicorn|(flask|fastapi)( .*)? (run|dev)",
              ANYTHING),
          new Rule(
              Toolchain.GO,
              Task.BUILD,
              "go",
              " (build|run build\\.go|install( -\\S+)* \\.\\S*)" + ANYTHING),
          new Rule(Toolchain.GO, Task.TEST, "go", " test" + ANYTHING),
          new Rule(
              Toolchain.GO, Task.RUN, "go", " run( -\\S+)* (\\.\\S*|\\S*main\\.go)" + ANYTHING),
          new Rule(
              Toolchain.RUST,
              Task.BUILD,
              "cargo( \\+\\S+)?",
              " (build|install( \\S+)* --path)" + ANYTHING),
          new Rule(Toolchain.RUST, Task.TEST, "cargo( \\+\\S+)?", " (test|nextest run)" + ANYTHING),
          new Rule(Toolchain.RUST, Task.RUN, "cargo( \\+\\S+)?", " run(?!.*--example)" + ANYTHING),
          new Rule(Toolchain.COMPOSE, Task.RUN, "docker[ -]compose", with("up|watch")),
          new Rule(Toolchain.IMAGE, Task.RUN, "docker", " run .*"),
          new Rule(Toolchain.ANY, Task.TEST, TASK_RUNNERS, with("tests?")),
          new Rule(
              Toolchain.ANY,
              Task.RUN,
              TASK_RUNNERS,
              with("(run|dev|start|serve)([-_]?(server|dev|local))?")),
          new Rule(
              Toolchain.ANY,
              Task.CONFIGURE,
              TASK_RUNNERS,
              " ((dev-?)?config|install|init|setup|bootstrap)"),
          new Rule(
              Toolchain.ANY,
              Task.CONFIGURE,
              "cp",
              " \\S*(example|sample|template|dist)\\S* \\S*(\\.env|config|settings)\\S*"),
          new Rule(Toolchain.ANY, Task.MIGRATE, TASK_RUNNERS, " (init-?db|migrate)"),
          new Rule(
              Toolchain.ANY,
              Task.MIGRATE,
              "manage\\.py migrate|(flask db|alembic) upgrade( head)?|(npx )?prisma (migrate (dev|deploy)|db push)",
              ONLY_OPTIONS),
          new Rule(Toolchain.ANY, Task.BUILD, TASK_RUNNERS, with("build|all")),
          new Rule(Toolchain.ANY, Task.BUILD, "make|build\\.sh", ONLY_OPTIONS),
          new Rule(Toolchain.ANY, Task.TEST, "(run[-_]?)?tests?\\.(sh|py)", ANYTHING),
          new Rule(Toolchain.ANY, Task.RUN, "(run|start|dev)\\.sh", ANYTHING));

  /** Matches what may stand before the name of the program that does the work. */
  private static final Pattern PREFIX =
      Pattern.compile(
          "^(?:(?:\\$|sudo|\\w+=\\S*+|(?:uv|poetry|pipenv|pdm|coverage) run(?: -\\S++)*|python3?(?: -m)?|bash|sh) )*+(?:[\\w.-]*+/)*+");

  /** Returns the purposes of the commands in some lines for a shell, as far as they are known. */
  static List<CommandPurpose> of(String lines) {
    List<CommandPurpose> purposes = new ArrayList<>();
    for (String command : commandsIn(lines)) {
      String bare = PREFIX.matcher(command).replaceFirst("");
      RULES.stream()
          .filter(rule -> rule.command().matcher(bare).matches())
          .findFirst()
          .ifPresent(rule -> purposes.add(new CommandPurpose(rule.toolchain(), rule.task())));
    }
    return purposes;
  }

  /** Splits lines for a shell into single commands, without comments. */
  static List<String> commandsIn(String lines) {
    return lines
        .replace("\\\n", " ")
        .lines()
        .filter(line -> line.length() <= LONGEST_LINE)
        .flatMap(line -> Stream.of(line.replaceFirst("(^|\\s)#.*", "").split("&&|;", -1)))
        .map(command -> command.replaceAll("\\s+", " ").strip())
        .filter(command -> !command.isEmpty())
        .toList();
  }

  /** Tells whether a command of this purpose makes one of the other purpose needless. */
  boolean covers(CommandPurpose other) {
    return toolchain == Toolchain.ANY
        ? task == other.task || (task == Task.BUILD && other.task == Task.INSTALL)
        : equals(other);
  }

  /** Returns the pattern of arguments among which one is this word. */
  private static String with(String word) {
    return "(?: .*)? (?:" + word + ")" + ANYTHING;
  }

  private static String script(String name) {
    return "(?: (?:-F|--filter|-C|--prefix|--cwd|workspace) \\S+| -\\S+)*(?: run)? "
        + name
        + ANYTHING;
  }
}
