/** The local web server, and the watch on a folder. */
@NullMarked
package dev.code2diagram.internal.cli.serve;

import org.jspecify.annotations.NullMarked;
