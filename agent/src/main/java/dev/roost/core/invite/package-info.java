/**
 * Turns a site's part of the plan into routes that invite robots to leave, and counts it down as
 * they do.
 */
@Internal
@NullMarked
package dev.roost.core.invite;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
