/** Many runs of one model, on every core. */
@Internal
@NullMarked
package dev.roost.harness.batch;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
