/** The pages that hold Excalidraw. */
@NullMarked
package dev.code2diagram.internal.editor;

import org.jspecify.annotations.NullMarked;
