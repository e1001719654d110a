/**
 * The local web server for the site and the diagram editor, and the watcher that detects changed
 * files.
 */
@NullMarked
package dev.code2diagram.internal.cli.serve;

import org.jspecify.annotations.NullMarked;
