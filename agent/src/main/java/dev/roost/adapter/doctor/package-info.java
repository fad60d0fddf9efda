/** Tries what a robot or an operator depends on, and names the fix for whatever fails. */
@Internal
@NullMarked
package dev.roost.adapter.doctor;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
