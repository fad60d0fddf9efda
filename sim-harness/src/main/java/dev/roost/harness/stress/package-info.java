/** Random missions under random faults, checked against the runtime's invariants. */
@Internal
@NullMarked
package dev.roost.harness.stress;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
