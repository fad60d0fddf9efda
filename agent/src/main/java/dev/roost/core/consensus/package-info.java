/**
 * Gets one ledger agreed, with an entry for each robot. One elected robot writes it, and a change
 * counts once a majority has copied it. What the entries say is left to a {@link
 * dev.roost.core.consensus.LedgerSubject}.
 */
@Internal
@NullMarked
package dev.roost.core.consensus;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
