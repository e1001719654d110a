/**
 * Writes results to disk safely: a file appears only when it is complete, and the user's own files
 * and edits are never lost.
 */
@NullMarked
package dev.code2diagram.internal.cli.output;

import org.jspecify.annotations.NullMarked;
