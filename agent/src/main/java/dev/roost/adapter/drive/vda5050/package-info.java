/** The drive for a vehicle that speaks VDA 5050 2.x over MQTT. See docs/drives.md. */
@Internal
@NullMarked
package dev.roost.adapter.drive.vda5050;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
