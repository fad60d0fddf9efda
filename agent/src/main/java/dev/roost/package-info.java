/** What every part of Roost shares. */
@NullMarked
package dev.roost;

import org.jspecify.annotations.NullMarked;
