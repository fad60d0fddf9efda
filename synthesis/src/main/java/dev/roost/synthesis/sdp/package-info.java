/** Semidefinite programs, which CSDP solves in a process of its own. */
@Internal
@NullMarked
package dev.roost.synthesis.sdp;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
