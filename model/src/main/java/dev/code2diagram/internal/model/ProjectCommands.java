package dev.code2diagram.internal.model;

import java.util.List;

/**
 * The commands that build, test and run a project.
 *
 * @param instructions the authors' own instructions, from their documents
 * @param unquoted sections on setting up and running that hold no command to quote
 * @param warnings the sentences in which the authors say not to run a command
 * @param others commands from the CI files or else from the build files, for what the instructions
 *     do not cover
 * @param starts a command for each program that the build files can start, for the page of its
 *     service
 */
public record ProjectCommands(
    List<Instructions> instructions,
    List<DocumentQuote> unquoted,
    List<DocumentQuote> warnings,
    List<BuildCommand> others,
    List<BuildCommand> starts) {
  public static final ProjectCommands NONE =
      new ProjectCommands(List.of(), List.of(), List.of(), List.of(), List.of());

  /**
   * The steps of one section of a document, in the authors' order.
   *
   * @param isCutShort whether the section has further steps
   */
  public record Instructions(
      String heading, String file, int line, List<Step> steps, boolean isCutShort) {}

  /**
   * One or more lines for a shell.
   *
   * @param about the authors' words on them, with code between backticks; may be empty
   * @param doubt a sentence on what they name that the repository lacks; empty if nothing does
   */
  public record Step(String about, String commands, String doubt) {
    public Step(String about, String commands) {
      this(about, commands, "");
    }
  }
}
