package dev.roost.adapter.log;

/** Takes the entries of one boot, from one thread. Each start entry opens a new file. */
interface EntrySink {
  /** Whether a start entry should come next: the file is full, or a gap can end. */
  boolean wantsStart();

  /** Takes the entry or loses it. After a loss, it keeps none until the next start entry. */
  void accept(TimedEntry entry);

  /** Finishes the last file. */
  void close();
}
