package dev.roost.core.sensing;

import dev.roost.core.wire.SiteFlags;

/** Whether robots can be sent to a site. */
public enum SiteHealth {
  GOOD,
  /** Its robots, or its census, fell silent a moment ago. It keeps its share, but nobody may go. */
  MISSING,
  /** Robots have vanished there. One may go, to find out whether it is heard. */
  PROBING,
  /** It has been given up for now, and the other sites share the robots that are left. */
  GIVEN_UP;

  /** The health that these {@link SiteFlags} tell of. */
  public static SiteHealth of(int flags) {
    boolean unheard = SiteFlags.has(flags, SiteFlags.SILENT | SiteFlags.DARK | SiteFlags.GUESSED);
    if (SiteFlags.has(flags, SiteFlags.PROBING)) {
      return unheard ? GIVEN_UP : PROBING;
    }
    return unheard ? MISSING : GOOD;
  }

  public boolean keepsItsShare() {
    return this == GOOD || this == MISSING;
  }

  public boolean admitsRobots() {
    return this == GOOD || this == PROBING;
  }
}
