/** Missions and their files. */
@NullMarked
package dev.roost.mission;

import org.jspecify.annotations.NullMarked;
