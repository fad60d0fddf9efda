/** Makes one of Roost's own drives from a setting. */
@Internal
@NullMarked
package dev.roost.adapter.drive.catalog;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
