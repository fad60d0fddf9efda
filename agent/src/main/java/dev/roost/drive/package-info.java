/** Drives carry out the moves that an agent decides on. */
@NullMarked
package dev.roost.drive;

import org.jspecify.annotations.NullMarked;
