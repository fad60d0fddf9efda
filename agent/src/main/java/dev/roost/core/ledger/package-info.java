/**
 * Keeps one ledger of who holds which place and charger, through any fault. One elected robot
 * writes it, and a grant counts once a majority has copied it.
 */
@Internal
@NullMarked
package dev.roost.core.ledger;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
