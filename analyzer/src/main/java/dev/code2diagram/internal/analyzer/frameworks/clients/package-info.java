/** Recognisers of the calls that send a request to another service, or a message to a broker. */
@NullMarked
package dev.code2diagram.internal.analyzer.frameworks.clients;

import org.jspecify.annotations.NullMarked;
