/**
 * Readers of Mermaid flowcharts and sequence diagrams. They parse the syntax themselves, because
 * Mermaid has no parser outside JavaScript.
 */
@NullMarked
package dev.code2diagram.internal.diagramimport.mermaid;

import org.jspecify.annotations.NullMarked;
