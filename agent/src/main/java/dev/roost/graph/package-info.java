/** Sites, the edges between them, and the arithmetic of placing whole robots on them. */
@NullMarked
package dev.roost.graph;

import org.jspecify.annotations.NullMarked;
