/** Names and describes domains, in the words of the repository's authors where possible. */
@NullMarked
package dev.code2diagram.internal.clusterer.naming;

import org.jspecify.annotations.NullMarked;
