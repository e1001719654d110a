/** What a newcomer needs beside the model: commands, documents and source text. */
@NullMarked
package dev.code2diagram.internal.analyzer.onboarding;

import org.jspecify.annotations.NullMarked;
