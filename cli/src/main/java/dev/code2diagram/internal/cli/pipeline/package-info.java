/**
 * Runs the stages from a repository to its model and its site. It knows nothing of the command
 * line.
 */
@NullMarked
package dev.code2diagram.internal.cli.pipeline;

import org.jspecify.annotations.NullMarked;
