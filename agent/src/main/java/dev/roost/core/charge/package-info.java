/**
 * Decides when and where a robot charges, from its own battery and what the ledger tells of the
 * others.
 */
@Internal
@NullMarked
package dev.roost.core.charge;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
