/** Real brokers, links and processes on loopback, for tests. */
@NullMarked
package dev.roost.testkit;

import org.jspecify.annotations.NullMarked;
