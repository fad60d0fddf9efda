package dev.roost.core.link;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;

/**
 * What a robot measures of its own link: the delay, from the echo of its presences, and the loss,
 * from gaps in what it hears. Timers and the settle law adapt to both, so nobody tunes them.
 */
public final class LinkQuality {
  private static final long MAX_ECHO = 30 * SECOND;
  private static final int LOSS_MEMORY = 100;
  private static final double LOSSY = 0.03;
  private static final double TOLERATED_MISS = 0.002;
  private static final int MAX_COPIES = 8;

  /** A longer gap is an outage or a new counter, and says nothing of loss. */
  private static final int MAX_GAP = 8;

  /** The mean wait of a change for its counter's next census. */
  private static final double PACING_SECONDS = 0.1;

  private long resetAt;
  private long echoAt = LONG_AGO;
  private long heardSince;
  private long echoedSequence;
  private long delay;

  // Starts out doubtful, as the first roll call comes before much is known.
  private double loss = 0.05;
  private int lossSamples = 4;

  /** Distrusts the link until a presence sent from now on comes back, behind any backlog. */
  public void reset(long now) {
    resetAt = now;
    echoAt = LONG_AGO;
    echoedSequence = 0;
  }

  public void echoed(long now, long sentAt, long sequence) {
    long sample = now - sentAt;
    boolean beforeReset = sentAt + Timing.MILLISECOND <= resetAt;
    if (beforeReset || sample < 0 || sample > MAX_ECHO || sequence <= echoedSequence) {
      return;
    }
    if (heard(now)) {
      // Quick to believe bad news.
      delay += (sample - delay) / (sample > delay ? 2 : 8);
      noteGap(sequence - echoedSequence);
    } else {
      delay = sample;
      heardSince = now;
    }
    echoAt = now;
    echoedSequence = sequence;
  }

  /** Notes the step from one serial number of a sender to the next one heard. */
  public void noteGap(long gap) {
    for (long lost = gap - 1; lost >= 0 && gap <= MAX_GAP; lost--) {
      lossSamples = Math.min(LOSS_MEMORY, lossSamples + 1);
      loss += ((lost > 0 ? 1 : 0) - loss) / lossSamples;
    }
  }

  /** Whether messages go both ways. */
  public boolean heard(long now) {
    return now < heardUntil();
  }

  public long heardUntil() {
    return echoAt + Timing.UNHEARD;
  }

  /** When a robot with no echo may say so: it has waited as long as one that lost it. */
  public long unheardAt() {
    return Math.max(echoAt, resetAt) + Timing.UNHEARD;
  }

  /** Whether what arrives now may have been waiting for the robot while it was away. */
  public boolean isNew(long now) {
    return now - resetAt < Timing.STALE;
  }

  public long heardSince() {
    return heardSince;
  }

  /** From a publisher to a subscriber. */
  public long delay() {
    return delay;
  }

  /** From a move to the census that shows it: two trips, the counter's pacing, and repeats. */
  public double lagSeconds() {
    return 2 * Timing.seconds(delay) + PACING_SECONDS + loss;
  }

  /** Long enough for a message to draw an answer, repeats included. */
  public long answerTime() {
    return copies() * Timing.REPEAT + 2 * delay;
  }

  public long beat(long cleanBeat) {
    return isLossy() ? cleanBeat / 2 : cleanBeat;
  }

  public boolean isLossy() {
    return loss > LOSSY;
  }

  /** How often to send a change so that it is all but sure to arrive. */
  public int copies() {
    int copies = 2;
    for (double miss = loss * loss; miss > TOLERATED_MISS && copies < MAX_COPIES; miss *= loss) {
      copies++;
    }
    return copies;
  }

  public void sync(SnapshotCodec state) {
    resetAt = state.sync(resetAt);
    echoAt = state.sync(echoAt);
    heardSince = state.sync(heardSince);
    echoedSequence = state.sync(echoedSequence);
    delay = state.sync(delay);
    loss = state.sync(loss);
    lossSamples = state.sync(lossSamples);
  }
}
