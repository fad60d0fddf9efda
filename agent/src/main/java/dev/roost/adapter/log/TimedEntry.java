package dev.roost.adapter.log;

import dev.roost.proto.LogEntry;

/**
 * One message of a log.
 *
 * @param number counts the entries of one boot from 0, lost ones too; it may wrap
 * @param nanos the wall clock when the boot's log began, plus the monotonic time since
 */
public record TimedEntry(int number, long nanos, LogEntry body) {}
