/** Rate laws: how eager one robot is to take each edge, given what it sees around it. */
@NullMarked
package dev.roost.law;

import org.jspecify.annotations.NullMarked;
