/**
 * All that only robots of older releases need. Only the agent knows of it, and hands it to the
 * other parts as interfaces of their own.
 */
@Internal
@NullMarked
package dev.roost.core.dialect;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
