package dev.roost.console.compatibility;

import java.nio.file.Path;

/**
 * The ways of looking at the product. They also run on the class path of an old release, so they
 * use only its command line and the public API of the oldest release that they suit.
 */
enum Survey {
  COMMANDS,
  MESSAGES,
  MISSIONS,
  OUTPUTS,
  EMULATION,
  INTERRUPTION,
  LIVE_SWARM,
  LIVE_FLOOR;

  /** Release 0.1 had no capacities or batteries. */
  boolean suits(Release release) {
    return this != LIVE_FLOOR || release.hasFloors();
  }

  void run(Release release, Path scratch, Surveyor surveyor) throws Exception {
    switch (this) {
      case COMMANDS -> surveyor.once("commands", CommandFacts::addTo);
      case MESSAGES -> surveyor.once("messages", MessageFacts::addTo);
      case MISSIONS -> surveyor.once("missions", facts -> MissionFacts.add(release, facts));
      case OUTPUTS -> surveyor.once("outputs", new CommandList(release, scratch)::addOutputs);
      case EMULATION ->
          surveyor.repeatedly("emulate", facts -> TimedRuns.addEmulation(release, facts));
      case INTERRUPTION ->
          surveyor.once("interrupted", facts -> TimedRuns.addInterruption(release, facts));
      case LIVE_SWARM -> LiveSwarm.survey(release, scratch, surveyor);
      case LIVE_FLOOR -> LiveFloor.survey(release, scratch, surveyor);
    }
  }
}
