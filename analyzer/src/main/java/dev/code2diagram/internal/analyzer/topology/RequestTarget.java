package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import org.jspecify.annotations.Nullable;

/**
 * Where a request goes, as far as it is known.
 *
 * @param service the service that it reaches, or null
 * @param module the id of the repository's module that serves it, or an empty string
 * @param outsideHost the host outside the repository that it goes to, or an empty string
 * @param detail its method and path, as they may be shown
 * @param handler the method that serves it, or null
 * @param handlerOwner the class of the object that the handler runs on, or null
 */
record RequestTarget(
    @Nullable ServiceNode service,
    String module,
    String outsideHost,
    String detail,
    @Nullable BoundMethod handler,
    @Nullable BoundType handlerOwner) {}
