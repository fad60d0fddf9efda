// What ReportData.java puts in the page. Every column has one value for each of `seconds`.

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
  /** At the end. These robots are in no count. */
  outOfService: number;
  lost: number;
  seconds: number[];
  /** The columns of swarm.csv. The mean field has only `robots` and `predicted_misplaced`. */
  swarm: Record<string, Column | undefined>;
  sites: Site[];
  paths: Path[];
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
  stays: { since: number; site: string | null; travelling: boolean }[];
}

export interface RunEvent {
  seconds: number;
  kind: "fault" | "revision";
  description: string;
}
