// What a map is drawn from. Places, which are the sites and the waypoints, go by their index.

/** MapDrawing.java */
export interface MapDrawing {
  name: string;
  law: string;
  revision: number;
  /** Whether the positions are the mission's own, which must not be stretched. */
  surveyed: boolean;
  sites: Place[];
  edges: Way[];
  /** The lanes that hold only so many robots. */
  narrowLanes: (Way & { capacity: number })[];
}

export interface Place {
  name: string;
  weight: number;
  x: number;
  y: number;
  waypoint: boolean;
  level?: string | null;
  capacity?: number | null;
  atLeast?: number | null;
  chargers?: number | null;
}

/** An edge or a lane. Where a place may stand instead, both ends are that place. */
export interface Way {
  from: number;
  to: number;
}

/** Closures.java */
export interface Closures {
  places: number[];
  lanes: Way[];
}

/** The floor at one instant, without its robots. Null means unknown. */
export interface Scene {
  counts: (number | null)[];
  targets: (number | null)[];
  /** The robots on their way to each site, if the counts leave those out. */
  coming?: (number | null)[];
  closures: Closures;
  deadSpots: number[];
  blockedLanes: Way[];
  /** The longest first. */
  queues: { name: string; at: Way | null; robots: number }[];
}

export type RobotLook =
  "working" | "waiting" | "charging" | "recalled" | "faulty" | "missing" | "lost";

/** A robot that has covered this share of an edge, or that stands at a place. */
export interface RobotOnMap extends Way {
  id: string;
  share: number;
  look: RobotLook;
  /** In percent. */
  charge: number | null;
}

export type Picked =
  { kind: "place"; place: number } | ({ kind: "lane" } & Way) | { kind: "robot"; id: string };

/** In pixels, unless said otherwise. */
export interface Spot {
  x: number;
  y: number;
}

export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Where the parts of a map are on the canvas, and how large. */
export interface Layout {
  spots: Spot[];
  /** By place; 0 for a waypoint. */
  radii: number[];
  robotRadius: number;
  /** How close the more crowded places stand to their nearest neighbour. */
  spacing: number;
  levels: (Bounds & { name: string })[];
}
