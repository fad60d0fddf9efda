/** Counts from elected counters: one robot counts each site, and counters relay what they know. */
@Internal
@NullMarked
package dev.roost.core.sensing.census;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
