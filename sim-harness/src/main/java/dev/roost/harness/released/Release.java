package dev.roost.harness.released;

/** An earlier release, whose robots can share a swarm with today's. */
public enum Release {
  FIRST("0.1", 1),
  SECOND("0.2", 2);

  private final String number;
  private final int coreVersion;

  Release(String number, int coreVersion) {
    this.number = number;
    this.coreVersion = coreVersion;
  }

  public LoggedCore core() {
    return ReleasedCores.find(coreVersion).orElseThrow();
  }

  @Override
  public String toString() {
    return number;
  }
}
