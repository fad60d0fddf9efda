package dev.roost.core.consensus.search;

import dev.roost.proto.Claim;
import dev.roost.proto.Envelope;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.stream.Collectors;

/** What can happen to one robot in one step. */
sealed interface Input {
  /** What happens of itself. */
  enum Own implements Input {
    ASKS,
    GIVES_BACK,
    BIDS,
    FOUNDS,
    FINISHES_ITS_SAVE,
    LOSES_ITS_DISK,
    RESTARTS,
    RESTARTS_BLANK
  }

  /** The keeper's time-out for another robot, which is then silent, or even lost. */
  record Misses(String robot, boolean lost) implements Input {}

  /** Another robot's message arrives. */
  record Letter(String from, Envelope message) implements Input {
    /** A ballot's round stands above this many bits of its bidder's boot. */
    static final int BOOT_BITS = 24;

    @Override
    public String toString() {
      return from + "'s " + (message.hasClaim() ? of(message.getClaim()) : of(message.getLedger()));
    }

    private static String of(Claim claim) {
      return "claim (copy %s, promised %s%s%s)"
          .formatted(
              of(claim.getVersion()),
              ballot(claim.getPromised()),
              claim.getDisk() == 0 ? ", no disk" : "",
              of(claim.getHolding()));
    }

    private static String of(Ledger ledger) {
      if (ledger.getBid() != 0) {
        return "bid %s (copy %s)".formatted(ballot(ledger.getBid()), of(ledger.getVersion()));
      }
      return ledger.getHoldingsList().stream()
          .map(entry -> "; " + entry.getRobot() + of(entry))
          .collect(
              Collectors.joining(
                  "",
                  "ledger %s (agreed %d, since %d"
                      .formatted(of(ledger.getVersion()), ledger.getAgreed(), ledger.getSince()),
                  ")"));
    }

    private static String of(Holding entry) {
      return (entry.getVoter() != 0 ? " voter" : "")
          + (entry.getFormerVoter() != 0 ? " former" : "")
          + (entry.getLost() ? " lost" : "")
          + (BookedToken.asks(entry) ? " asks" : "")
          + (BookedToken.isBooked(entry) ? " booked" : "")
          + (BookedToken.hasToken(entry) ? " token" : "")
          + (entry.getPresumed() ? " presumed" : "");
    }

    private static String of(LedgerVersion version) {
      return ballot(version.getBallot()) + "/" + version.getSerial();
    }

    private static String ballot(long ballot) {
      return (ballot >> BOOT_BITS) + "." + ballot % (1 << BOOT_BITS);
    }
  }
}
