package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VirtualDiskTest {
  private final VirtualTime time = new VirtualTime();
  private final VirtualDisk disk = new VirtualDisk(time, RobotMemory.fresh("A", "", false), 1);
  private final List<Input> answers = new ArrayList<>();

  @BeforeEach
  void keepThreeMemoriesAtOnce() {
    disk.open(answers::add);
    until(1);
    long receipt = 0;
    for (String site : List.of("B", "C", "D")) {
      disk.keep(new Output.Remember(RobotMemory.fresh(site, "", false), ++receipt));
    }
  }

  private void until(double seconds) {
    time.runUntil(Timing.nanos(seconds));
  }

  @Test
  void onlyTheLatestMemoryWaitsBehindAWrite() {
    until(10);

    assertThat(answers).containsExactly(new Input.Saved(1), new Input.Saved(3));
    assertThat(disk.syncedWrites()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"true, A", "false, B"})
  void aPowerCutLosesTheWriteUnderWayToo(boolean powerCut, String site) {
    disk.close(powerCut);
    until(10);

    assertThat(disk.saved().site()).isEqualTo(site);
    assertThat(answers).isEmpty();
  }

  @Test
  void aRefusalIsToldOnceAndTheWriteIsTriedAgain() {
    Runnable mend = disk.fail();
    until(20);
    assertThat(disk.saved().site()).isEqualTo("A");
    mend.run();
    until(30);

    assertThat(answers)
        .filteredOn(answer -> !(answer instanceof Input.Trouble))
        .containsExactly(new Input.SaveFailed(), new Input.Saved(3));
  }
}
