/** The live page, its small API and the Prometheus metrics, on the JDK's own HTTP server. */
@Internal
@NullMarked
package dev.roost.console.monitor;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
