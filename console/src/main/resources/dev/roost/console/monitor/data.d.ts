// What the monitor's server sends. Sites go by their index, and null means unknown.

/** MapDrawing.java */
export interface MapDrawing {
  name: string;
  law: string;
  revision: number;
  /** Whether the positions are the mission's own, which must not be stretched. */
  surveyed: boolean;
  sites: { name: string; weight: number; x: number; y: number }[];
  edges: { from: number; to: number }[];
}

/** CountHistory.java */
export interface Point {
  /** Seconds since 1970, by the monitor's clock. */
  time: number;
  counts: (number | null)[];
  targets: (number | null)[];
  misplaced: number | null;
  travelling: number | null;
}

/** Frame.java */
export interface Frame extends Point {
  status: "offline" | "silent" | "paused" | "unknown" | "moving" | "settled";
  paused: boolean;
  settled: boolean;
  brokers: { url: string; connected: boolean; problem: string }[];
  flows: { from: number; to: number; travelling: number; begun: number }[];
  robots: { inService: number; outOfService: number; lost: number; alerting: number };
  moves: number;
  censusAgeSeconds: number | null;
  messagesPerSecond: number;
  warnings: string[];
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
  lastSeenSeconds: number;
  moves: number;
  alerts: string[];
  version: string;
}
