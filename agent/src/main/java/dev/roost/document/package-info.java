/**
 * Users' text files, read as people save them, into trees whose errors name the file and the line.
 */
@Internal
@NullMarked
package dev.roost.document;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
