/** What the drives that talk to a device have in common. */
@Internal
@NullMarked
package dev.roost.adapter.drive;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
