package dev.roost.console.report;

/**
 * Where one robot counts, from a time on.
 *
 * @param travelling whether it is still on its way to the site
 */
record SiteStay(double sinceSeconds, int site, boolean travelling) {
  static final int NOWHERE = -1;

  static SiteStay absent(double sinceSeconds) {
    return new SiteStay(sinceSeconds, NOWHERE, false);
  }

  /** The same, from a later time on. */
  SiteStay since(double seconds) {
    return new SiteStay(seconds, site, travelling);
  }

  boolean isAbsent() {
    return site == NOWHERE;
  }
}
