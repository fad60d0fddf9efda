// What ReportData.java puts in the page. Every column has one value for each of `seconds`.

import type { MapDrawing, RobotOnMap, Way } from "../page/map/data.d.ts";

export type Column = (number | null)[];

export interface Run {
  mission: string;
  description: string;
  law: string;
  /** Of the mission. `sites` may hold fewer. */
  siteCount: number;
  settledAt: number | null;
  /** In seconds, summed over all robots. The bounds are null if they are unknown. */
  travel: number;
  leastTravel: number | null;
  leastFinish: number | null;
  /** Whether any robot went to charge or was recalled, which the bounds know nothing of. */
  hasOffDutyMoves: boolean;
  hasBattery: boolean;
  hasCapacities: boolean;
  /** RunResult.Floor. Logs do not tell it, nor do the models whose robots have no bodies. */
  floor: {
    overCapacity: number;
    stranded: number;
    workingShare: number;
    mostCharges: number;
  } | null;
  /** At the end. These robots are in no count. */
  outOfService: number;
  lost: number;
  seconds: number[];
  /** The columns of swarm.csv. The mean field has only `robots` and `predicted_misplaced`. */
  swarm: Record<string, Column | undefined>;
  sites: Site[];
  paths: Path[];
  playback: Playback | null;
  mapIsTooLarge: boolean;
  events: RunEvent[];
  omittedEvents: number;
}

export interface Site {
  name: string;
  widestGap: number;
  count: Column;
  target: Column;
  predicted: Column;
}

export interface Path {
  robot: string;
  thinned: boolean;
  stays: { since: number; site: string | null; travelling: boolean; duty: Duty }[];
}

export type Duty = "work" | "going_to_charge" | "waiting_to_charge" | "charging" | "recalled";

export interface RunEvent {
  seconds: number;
  kind: "fault" | "revision";
  description: string;
}

/** PlaybackData.java */
export interface Playback {
  drawing: MapDrawing;
  /**
   * Each step is five numbers: milliseconds since the step before began, its own milliseconds, the
   * place that it leaves, the place that it ends at, and the robot's state. The waits and charges are pairs of a time
   * in milliseconds and the value from then on: an index of `awaited` or -1, and a percentage.
   */
  tracks: { robot: string; steps: number[]; waits: number[]; charges: number[] }[];
  awaited: { name: string; at?: Way }[];
  /** As `sliceSeconds`, for the waits. */
  waitSliceSeconds: number;
  /** Of the steps that began in one such slice of time, only the last is kept. 0 if all are. */
  sliceSeconds: number;
  closures: (Way & { since: number; until?: number })[];
  /** By place: pairs of a row of `seconds` and the value from there on. It starts at 0. */
  targets: number[][];
  /** The same, but only if the tracks are of a sample of the robots. */
  counts?: number[][];
}

export interface RecordedRobot extends RobotOnMap {
  /** Its duty or its trouble, in words. Empty at work. */
  state: string;
  /** Whether it counts at `to`. */
  counts: boolean;
  wait: { name: string; at?: Way; since: number } | null;
}
