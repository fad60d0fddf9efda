package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.time.Timing;
import dev.roost.proto.Claim;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerParticipantTest {
  @Test
  void foundsALedgerOnlyOnceTheWholeSwarmHasAnswered() {
    LedgerScript script = new LedgerScript("abc");
    script.talk("ab", 10);
    assertThat(script.keepers()).isEmpty();

    script.talk("abc", 5);
    assertThat(script.keepers()).hasSize(1);
    assertThat(script.inCopyOf("c", Quorum::votes)).containsExactly("a", "b", "c");
  }

  @Test
  void aGrantCountsOnlyOnceAMajorityHasCopiedIt() {
    LedgerScript script = LedgerScript.formed("abcde");
    script.ask("e");
    script.deliver("e", "a");
    script.deliver("a", "e");
    assertThat(script.inCopyOf("e", TokenSubject::hasToken)).containsExactly("e");

    script.deliver("e", "a");
    assertThat(script.tokenHolders()).as("two of five have a copy").isEmpty();

    script.deliver("a", "b");
    script.deliver("b", "a");
    assertThat(script.tokenHolders()).as("it has yet to hear of the majority").isEmpty();

    script.deliver("a", "e");
    assertThat(script.tokenHolders()).containsExactly("e");
  }

  @Test
  void onlyTheLargerSideOfASplitGrants() {
    LedgerScript script = LedgerScript.formed("abcde");
    script.ask("b");
    script.ask("e");
    script.talk("ab", 10);
    assertThat(script.tokenHolders()).isEmpty();
    assertThat(script.awaitedBy("a")).containsExactly("c", "d", "e");

    script.talk("cde", 10);
    assertThat(script.keepers()).hasSize(2);
    assertThat(script.tokenHolders()).containsExactly("e");

    script.talk("abcde", 10);
    assertThat(script.keepers()).hasSize(1);
    assertThat(script.tokenHolders()).containsExactly("e");
    assertThat(script.inCopyOf("a", TokenSubject::hasToken)).containsExactly("e");
  }

  @Test
  void aRobotWithAnOlderCopyIsNotElected() {
    LedgerScript script = LedgerScript.formed("abc");
    script.ask("a");
    script.deliver("a", "c");
    script.deliver("c", "a");
    assertThat(script.tokenHolders()).containsExactly("a");

    script.loseAll();
    script.ask("b");
    script.talk("bc", 20);
    assertThat(script.robot("c").ledger.isKeeper()).isTrue();
    assertThat(script.tokenHolders()).containsExactly("a");
    assertThat(script.inCopyOf("b", Holding::getLost)).containsExactly("a");
  }

  @Test
  void aRobotThatHearsItsKeeperIgnoresABid() {
    LedgerScript script = LedgerScript.formed("abc");
    script.talk("ac", 5);
    script.pass("b", 0.05);
    assertThat(script.deliver("b", "c").hasClaim()).isTrue();
    Ledger bid = script.deliver("b", "c").getLedger();
    assertThat(bid.getBid()).isPositive();

    assertThat(script.deliver("c", "b").getClaim().getPromised()).isLessThan(bid.getBid());
    assertThat(script.keepers()).containsExactly("a");
  }

  @Test
  void aRobotThatMissedChangesIsSentThem() {
    LedgerScript script = LedgerScript.formed("abc");
    script.ask("b");
    script.talk("ab", 2.5);
    assertThat(script.inCopyOf("c", TokenSubject::hasToken)).isEmpty();

    script.talk("abc", 1.5);
    assertThat(script.inCopyOf("c", TokenSubject::hasToken)).containsExactly("b");
  }

  @Test
  void silentVotersAreReplacedInTwoSteps() {
    LedgerScript script = LedgerScript.formed("abcd");
    assertThat(script.inCopyOf("a", Quorum::votes)).containsExactly("a", "b", "c");

    List<List<String>> voters = new ArrayList<>();
    script.talk("abd", 10, () -> voters.add(script.inCopyOf("d", Quorum::votes)));
    assertThat(voters.stream().distinct())
        .containsExactly(
            List.of("a", "b", "c"), List.of("a", "b", "c", "d"), List.of("a", "b", "d"));
  }

  @Test
  void aLostRobotIsForgottenOnlyIfItsEntryNoLongerMatters() {
    LedgerScript script = LedgerScript.formed("abcde");
    script.ask("e");
    script.talk("abcde", 2);
    script.talk("abc", 20);
    assertThat(script.inCopyOf("b", entry -> true)).containsExactly("a", "b", "c", "e");
    assertThat(script.inCopyOf("b", Holding::getLost)).containsExactly("e");
  }

  @Test
  void aMajorityIsEnoughAfterAPowerCutAndRemembersTheAbsent() {
    LedgerScript script = LedgerScript.formed("abc");
    script.ask("a");
    script.talk("ab", 1);
    List.of("b", "c").forEach(script::restart);
    script.ask("c");
    script.talk("bc", 20);
    assertThat(script.inCopyOf("c", Holding::getLost)).containsExactly("a");
    assertThat(script.tokenHolders()).containsExactly("a");
  }

  @Test
  void anyTwoOfThreeGoOnThoughOneWasSilentBefore() {
    LedgerScript script = LedgerScript.formed("abc");
    script.talk("ab", 20);
    script.ask("c");
    script.talk("bc", 20);
    assertThat(script.tokenHolders()).containsExactly("c");
  }

  @Test
  void aBlankRobotAndAnOldCopyDoNotMakeAQuorum() {
    LedgerScript script = LedgerScript.formed("abc");
    script.talk("ab", 20);
    script.ask("c");
    script.talk("ac", 5);
    script.startBlank("a");
    script.ask("b");
    script.talk("ab", 20);
    assertThat(script.tokenHolders()).containsExactly("c");
  }

  @Test
  void aLateClaimOfAnEarlierBootIsIgnored() {
    LedgerScript script = LedgerScript.formed("abc");
    script.ask("c");
    Claim late = script.deliver("c", "b").getClaim();
    script.restart("c");
    script.talk("abc", 8);
    script.talk("ab", 3.5);
    script.robot("a").ledger.hear(Timing.nanos(19.5), "c", late);
    script.talk("ab", 1.5);
    assertThat(script.inCopyOf("b", entry -> entry.getBoot() == late.getHolding().getBoot()))
        .isEmpty();
  }

  @Test
  void aLateClaimDoesNotReplaceABootThatIsYetToBeWritten() {
    LedgerScript script = LedgerScript.formed("abc");
    script.ask("c");
    script.talk("abc", 1);
    script.pass("c", 2);
    Claim late = script.deliver("c", "b").getClaim();
    script.ask("a");
    script.loseAll();
    script.restart("c");
    script.pass("c", 1.5);
    while (script.hasMessage("c", "a")) {
      script.deliver("c", "a");
    }
    script.pass("a", 3.5);
    script.robot("a").ledger.hear(16 * SECOND, "c", late);
    script.talk("ab", 1.5);
    assertThat(script.inCopyOf("b", entry -> entry.getBoot() == late.getHolding().getBoot()))
        .isEmpty();
  }

  @Test
  void aVoterAnswersOnlyOnceItHasSaved() {
    LedgerScript script = LedgerScript.formed("abc");
    script.robot("b").slowDisk = true;
    script.ask("a");
    script.deliver("a", "b");
    assertThat(script.hasMessage("b", "a")).isFalse();

    script.robot("b").finishSave();
    script.deliver("b", "a");
    assertThat(script.tokenHolders()).containsExactly("a");
  }

  @Test
  void aPromiseOutlastsARestart() {
    LedgerScript script = LedgerScript.formed("abc");
    script.pass("c", 5);
    long ballot = script.deliverUpToABid("c", "b");
    script.restart("b");
    script.loseAll();
    script.ask("a");
    script.deliver("a", "b");
    assertThat(script.robot("b").ledger.toSave().getSavedBy().getPromised()).isEqualTo(ballot);
    assertThat(script.inCopyOf("b", Holding::getListens)).isEmpty();
  }

  @Test
  void aRobotWithNoCopyKeepsItsPromise() {
    LedgerScript script = LedgerScript.formed("abc");
    script.pass("ab", 5);
    script.startBlank("c");
    long ballot = script.deliverUpToABid("b", "c");
    script.deliver("a", "c");
    assertThat(script.robot("c").ledger.toSave().getSavedBy().getPromised()).isEqualTo(ballot);
    assertThat(script.inCopyOf("c", entry -> true)).isEmpty();
  }

  @Test
  void votersWhoseDisksFailGoOnButCountForNothingAfterARestart() {
    LedgerScript script = LedgerScript.formed("abc");
    script.robot("b").failDisk();
    script.talk("abc", 3);
    script.ask("a");
    script.talk("ab", 1);
    assertThat(script.tokenHolders()).containsExactly("a");

    List.of("b", "c").forEach(script::restart);
    script.ask("c");
    script.talk("bc", 20);
    assertThat(script.tokenHolders()).containsExactly("a");
    assertThat(script.awaitedBy("b")).contains("a");
  }

  @Test
  void aNewRobotThatStartedAloneTakesTheFleetsLedger() {
    LedgerScript script = LedgerScript.formed("abc");
    script.ask("a");
    script.talk("abc", 1);
    script.startBlank("d");
    script.swarmSize = 1;
    script.talk("d", 20);
    assertThat(script.keepers()).contains("d");

    List.of("b", "c").forEach(script::restart);
    script.ask("c");
    script.talk("bcd", 20);
    assertThat(script.inCopyOf("d", TokenSubject::hasToken)).containsExactly("a");
    assertThat(script.tokenHolders()).containsExactly("a");
  }

  @Test
  void aKeeperGrantsNothingWhileItHearsARobotOfAnotherLedger() {
    LedgerScript script = LedgerScript.formed("abc");
    script.pass("b", 2);
    Claim stranger = script.deliver("b", "c").getClaim();
    script.startBlank("d");
    script.swarmSize = 1;
    script.talk("d", 20);

    script.robot("d").ledger.hear(30 * SECOND, "b", stranger);
    script.ask("d");
    script.talk("d", 2.5);
    assertThat(script.tokenHolders()).isEmpty();

    script.talk("d", 2);
    assertThat(script.tokenHolders()).containsExactly("d");
  }

  @Test
  void aRobotThatHasJustRestartedSpeaksUpAtOnceBeforeAnotherLedger() {
    LedgerScript script = new LedgerScript("ab");
    LedgerVersion old = LedgerVersion.newBuilder().setFounder(7).setBallot(1).setSerial(1).build();
    script.startWith(
        "b",
        Ledger.newBuilder()
            .setVersion(old)
            .addHoldings(Holding.newBuilder().setRobot("b"))
            .build());
    script.pass("ab", 1.5);
    assertThat(script.hasMessage("b", "a")).isFalse();

    script.deliverUpToABid("a", "b");
    assertThat(script.deliver("b", "a").getClaim().getVersion()).isEqualTo(old);
  }

  @Test
  void aRobotThatJoinsALargerLedgerHandsOnItsAbsentRobots() {
    LedgerScript script = LedgerScript.formed("abg");
    script.ask("a");
    script.talk("abg", 1);
    List.of("c", "d", "e", "f").forEach(script::startBlank);
    script.swarmSize = 4;
    script.talk("cdef", 10);

    script.restart("b");
    script.ask("b");
    script.talk("bcdef", 20);
    assertThat(script.inCopyOf("e", entry -> true)).containsExactly("a", "b", "c", "d", "e", "f");
    assertThat(script.tokenHolders()).containsExactly("a");
  }

  @Test
  void aFleetThatRestartsGoesOnFromWhatItSaved() {
    LedgerScript script = LedgerScript.formed("abc");
    List.of("a", "b", "c").forEach(script::restart);
    script.ask("c");
    script.talk("abc", 10);
    assertThat(script.tokenHolders()).containsExactly("c");
    assertThat(script.robot("c").ledger.toSave().getVersion().getFounder()).isEqualTo(1L << 40);
  }
}
