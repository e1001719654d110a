/** Builds the HTML pages that embed the Excalidraw editor. */
@NullMarked
package dev.code2diagram.internal.editor;

import org.jspecify.annotations.NullMarked;
