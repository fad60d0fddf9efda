package dev.roost.core.wire;

import dev.roost.proto.SiteFlag;

/** The bits of {@link SiteFlag}, which wire.proto explains. */
public final class SiteFlags {
  public static final int UPGRADED = SiteFlag.SITE_FLAG_UPGRADED_VALUE;
  public static final int SENDING = SiteFlag.SITE_FLAG_SENDING_VALUE;
  public static final int DARK = SiteFlag.SITE_FLAG_DARK_VALUE;
  public static final int PROBING = SiteFlag.SITE_FLAG_PROBING_VALUE;
  public static final int LOST_AGAIN = SiteFlag.SITE_FLAG_LOST_AGAIN_VALUE;
  public static final int SILENT = SiteFlag.SITE_FLAG_SILENT_VALUE;
  public static final int GUESSED = SiteFlag.SITE_FLAG_GUESSED_VALUE;

  /** Those that this release knows. */
  public static final int ALL = 2 * GUESSED - 1;

  private SiteFlags() {}

  /** Whether robots have fallen silent at a site with these flags, or have been lost there. */
  public static boolean isDeadSpot(int flags) {
    return has(flags, DARK | PROBING);
  }

  /** Whether any of these bits is set. */
  public static boolean has(int flags, int bits) {
    return (flags & bits) != 0;
  }
}
