// What the monitor's server sends. Sites go by their index, and null means unknown.

import type { Scene, Way } from "../page/map/data.d.ts";

/** CountHistory.java. Unlike those of a frame, its lists leave the waypoints out. */
export interface Point {
  /** Seconds since 1970, by the monitor's clock. */
  time: number;
  counts: (number | null)[];
  targets: (number | null)[];
  misplaced: number | null;
  travelling: number | null;
  /** The part of each count that has arrived. */
  there: (number | null)[];
  inPlace: number | null;
  driving: number | null;
}

/** Frame.java */
export interface Frame extends Point {
  status: "offline" | "silent" | "paused" | "unknown" | "held" | "moving" | "settled";
  paused: boolean;
  settled: boolean;
  brokers: { url: string; connected: boolean; problem: string }[];
  flows: { from: number; to: number; travelling: number; begun: number }[];
  robots: { inService: number; outOfService: number; lost: number; alerting: number };
  moves: number;
  censusAgeSeconds: number | null;
  messagesPerSecond: number;
  warnings: string[];
  floor: FloorState;
  concerns: Concern[];
  /** How many robots are in each state. */
  conditions: Record<string, number | undefined>;
  /** In percent. */
  lowestCharge: number | null;
  marks: Mark[];
  coming: (number | null)[];
  silentHolders: number;
  /** The monitor's wall clock, in seconds since 1970. */
  clock: number;
}

/** FloorState.java */
export interface FloorState extends Omit<Scene, "counts" | "targets" | "coming"> {
  /** The site that each is recalled to, by the robot's id. */
  recalled: Record<string, string>;
  missing: Record<number, number | undefined>;
  suspectLanes: Way[];
}

/** Concern.java */
export interface Concern {
  severity: "fault" | "warning" | "order";
  text: string;
  at: Way | null;
  robot: string | null;
  remedy: string;
  offersRemoval: boolean;
}

/** RobotMarks.java */
export interface Mark {
  id: string;
  state: string;
  alerting: boolean;
  site: string;
  waitsFor: string | null;
  charge: number | null;
  /** The places that it is expected to pass, and when, in seconds from the frame's time. */
  places: number[];
  seconds: number[];
  untilSeconds: number;
  details: RobotDetails;
}

/** RobotDetails.java */
export interface RobotDetails {
  where: string;
  alerts: string[];
  holds: string[];
}

/** RobotList.java */
export interface RobotMatches {
  matches: number;
  robots: Robot[];
}

export interface Robot {
  id: string;
  site: string;
  origin: string;
  state: string;
  lastSeenSeconds: number | null;
  moves: number;
  alerts: string[];
  version: string;
  troubled: boolean;
  details: RobotDetails;
  charge: number | null;
  waitsFor: string | null;
}
