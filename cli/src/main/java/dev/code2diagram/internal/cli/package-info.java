/** The commands, and the pipeline that joins the stages. */
@NullMarked
package dev.code2diagram.internal.cli;

import org.jspecify.annotations.NullMarked;
