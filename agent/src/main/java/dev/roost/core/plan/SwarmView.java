package dev.roost.core.plan;

import java.util.BitSet;

/** All that planning knows of the swarm, at one instant. Sites go by their index among sites. */
public interface SwarmView {
  /** Whether robots can be sent to a site. */
  enum Health {
    GOOD,
    /**
     * Its robots, or its census, fell silent a moment ago. It keeps its share, but nobody may go.
     */
    MISSING,
    /** Robots have vanished there. One may go, to find out whether it is heard. */
    PROBING,
    /** It has been given up for now, and the other sites share the robots that are left. */
    GIVEN_UP;

    boolean keepsItsShare() {
      return this == GOOD || this == MISSING;
    }

    boolean admitsRobots() {
      return this == GOOD || this == PROBING;
    }
  }

  /** The robots at a site or on their way to it. */
  int count(int site);

  Health health(int site);

  /** The edges of the whole map that cost infinitely much for now. The rest cost as it says. */
  BitSet closedEdges();

  LostRoom lostRoom();

  /** Whether some robot runs release 0.1, and so plans and moves only edge by edge. */
  boolean hasFirstRelease();

  /** Whether every counter can be expected to hold these same counts, with no move half heard. */
  boolean isSteady();

  boolean isPaused();

  /** From a move to the census that shows it. */
  double lagSeconds();

  /** Changes with anything but moves that makes a plan wrong: target, size, health and costs. */
  int conditionsHash();

  /** Changes with any count. */
  int countsHash();
}
