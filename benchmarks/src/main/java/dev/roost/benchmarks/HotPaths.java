package dev.roost.benchmarks;

import dev.roost.core.orders.MissionLoader;
import dev.roost.core.plan.LowerBounds;
import dev.roost.core.step.Input;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.proto.Envelope;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The code that runs most often, for JMH. Each method's name is its row in the table. */
public class HotPaths {
  private static final int MOVES = 1 << 20;

  /** The paper's example with 1000 robots. */
  @State(Scope.Thread)
  public static class Chain {
    final MarkovMoves moves =
        new MarkovMoves(BenchmarkMissions.paper(1000, BenchmarkMissions.PAPERS_LAW));
  }

  /** What robots were given in the paper's example. */
  @State(Scope.Thread)
  public static class Inputs {
    final MissionLoader loader = new MissionLoader();
    final List<RecordedInputs> tapes = RecordedInputs.ofPapersExample();
    final RecordedInputs quietest = tapes.get(0);
    final RecordedInputs busiest = tapes.get(tapes.size() - 1);
    final Input.Received census = quietest.lastMessage(each -> each.message().hasCensus());
    final Input.Received presence = quietest.lastMessage(each -> each.message().hasPresence());
    final byte[] censusBytes = census.message().toByteArray();
    final byte[] presenceBytes = presence.message().toByteArray();
  }

  /** 1000 robots strewn over a 10 × 10 grid, and the plan that levels them. */
  @State(Scope.Thread)
  public static class Grid {
    final Mission mission = BenchmarkMissions.grid(10, 10, 10);
    final int[] start = mission.startCounts(mission.robots());
    final int[] target = mission.targetCounts(mission.robots());
  }

  @Benchmark
  @OperationsPerInvocation(MOVES)
  public long markovMove(Chain chain) {
    return chain.moves.make(MOVES);
  }

  @Benchmark
  @OperationsPerInvocation(RecordedInputs.STEPS)
  public int stepOfAnOrdinaryAgent(Inputs inputs) {
    return inputs.quietest.play(inputs.loader);
  }

  @Benchmark
  @OperationsPerInvocation(RecordedInputs.STEPS)
  public int stepOfACounter(Inputs inputs) {
    return inputs.busiest.play(inputs.loader);
  }

  @Benchmark
  public Optional<Envelope> decodeCensus(Inputs inputs) {
    return Wire.decode(inputs.census.topic(), inputs.censusBytes);
  }

  @Benchmark
  public Optional<Envelope> decodePresence(Inputs inputs) {
    return Wire.decode(inputs.presence.topic(), inputs.presenceBytes);
  }

  @Benchmark
  public Optional<LowerBounds> planFor100Sites(Grid grid) {
    return LowerBounds.between(grid.mission.graph(), grid.start, grid.target);
  }
}
