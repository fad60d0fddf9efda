/** The alerts that stand. The rule for each lives with the part that it is about. */
@Internal
@NullMarked
package dev.roost.core.alerts;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
