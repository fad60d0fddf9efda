/**
 * Where the robots are, as the rest of the core sees it: views of counts that name no source. Each
 * source of counts is a package below this one.
 */
@Internal
@NullMarked
package dev.roost.core.sensing;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
