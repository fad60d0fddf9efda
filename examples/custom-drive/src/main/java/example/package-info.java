/** An agent embedded in a program of your own. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
