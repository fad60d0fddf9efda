/** Faults, and the scenarios that script them. */
@Internal
@NullMarked
package dev.roost.harness.fault;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
