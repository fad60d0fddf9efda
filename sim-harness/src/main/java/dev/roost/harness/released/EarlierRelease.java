package dev.roost.harness.released;

/** An earlier release, whose robots can share a swarm with today's. */
public enum EarlierRelease {
  FIRST("0.1", /* coreVersion= */ 1, /* missionKeys= */ 1),
  SECOND("0.2", /* coreVersion= */ 2, /* missionKeys= */ 2);

  private final String number;
  private final int coreVersion;
  private final int missionKeys;

  EarlierRelease(String number, int coreVersion, int missionKeys) {
    this.number = number;
    this.coreVersion = coreVersion;
    this.missionKeys = missionKeys;
  }

  public LoggedCore core() {
    return ReleasedCores.find(coreVersion).orElseThrow();
  }

  /** The edition of the mission's keys that it reads. */
  public int missionKeys() {
    return missionKeys;
  }

  @Override
  public String toString() {
    return number;
  }
}
