/** The part of the MCAP container format (mcap.dev/spec) that logs are written in. */
@Internal
@NullMarked
package dev.roost.adapter.log.mcap;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
