/**
 * The agent cores of earlier releases, frozen, so that their logs replay and their robots can join
 * a simulation.
 */
@Internal
@NullMarked
package dev.roost.harness.released;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
