package dev.roost.core.floor;

import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import java.util.Collection;

/** What a robot that needs a charger may ask of the floor. */
public final class Chargers {
  private final LedgerParticipant ledger;
  private final OwnHolding own;
  private final RoomRequests requests;

  Chargers(LedgerParticipant ledger, OwnHolding own, RoomRequests requests) {
    this.ledger = ledger;
    this.own = own;
    this.requests = requests;
  }

  /** Every robot's duty, goal and charge, in the order of their ids. */
  public Collection<Holding> robots() {
    return ledger.holdings();
  }

  /** Rises whenever those change. */
  public int changes() {
    return ledger.changes();
  }

  /** Tells the others of this robot's charge. */
  public void report(Energy energy) {
    own.report(energy);
  }

  public Energy reported() {
    return own.request().getEnergy();
  }

  /** Whether one of the chargers at the robot's goal is kept for it. */
  public boolean isReserved() {
    return own.request().getCharger();
  }

  /** Whether it may use that, since it has not given it up. */
  public boolean mayCharge() {
    return isReserved() && own.listens();
  }

  /** The robot no longer wants its charger, or the way there. */
  public void giveUp() {
    requests.giveUp();
  }
}
