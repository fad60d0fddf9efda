package dev.roost.core.wire;

/**
 * A topic, or a filter over topics, within one swarm. {@link TopicNames} spells it for MQTT.
 *
 * @param site empty if the kind has no site, or in a filter for any site
 * @param robot the sender; empty if the operator sends, or in a filter for any robot
 */
public record Topic(Kind kind, String site, String robot) {
  public static final String ANY = "";
  public static final Topic MISSION = new Topic(Kind.MISSION, ANY, ANY);
  public static final Topic CONTROL = new Topic(Kind.CONTROL, ANY, ANY);

  /** What a topic carries. */
  public enum Kind {
    PRESENCE,
    CENSUS,
    RELAY,
    /** A revision or control that a robot passes on to a site that is behind. */
    CATCHUP,
    GOODBYE,
    MISSION,
    CONTROL,
    /** This and the next go by the mission's first site, so that one broker carries them all. */
    CLAIM,
    LEDGER;

    public boolean hasSite() {
      return hasRobot() && this != GOODBYE;
    }

    /** The operator's topics have none. They alone are retained. */
    public boolean hasRobot() {
      return this != MISSION && this != CONTROL;
    }

    /** Beats go at QoS 0, since the next one is worth more than a late copy of the last. */
    public int qos() {
      return hasSite() ? 0 : 1;
    }
  }

  /** Whether this is a filter that a robot holds while it counts a site, and only then. */
  public boolean isCountersFilter() {
    return kind == Kind.PRESENCE && robot.equals(ANY);
  }

  public static Topic presence(String site, String robot) {
    return new Topic(Kind.PRESENCE, site, robot);
  }

  public static Topic census(String site, String robot) {
    return new Topic(Kind.CENSUS, site, robot);
  }

  public static Topic relay(String site, String robot) {
    return new Topic(Kind.RELAY, site, robot);
  }

  public static Topic catchUp(String site, String robot) {
    return new Topic(Kind.CATCHUP, site, robot);
  }

  public static Topic claim(String site, String robot) {
    return new Topic(Kind.CLAIM, site, robot);
  }

  public static Topic ledger(String site, String robot) {
    return new Topic(Kind.LEDGER, site, robot);
  }

  public static Topic goodbye(String robot) {
    return new Topic(Kind.GOODBYE, ANY, robot);
  }
}
