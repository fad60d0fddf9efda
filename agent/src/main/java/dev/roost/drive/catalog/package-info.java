/** Makes one of Roost's own drives from a setting. */
@NullMarked
package dev.roost.drive.catalog;

import org.jspecify.annotations.NullMarked;
