export type Level = "debug" | "info" | "warn" | "error";
export type Source = "script" | "network" | "model" | "system";

export interface LogEntry {
  id: number;
  time: string;
  level: Level;
  source: Source;
  message: string;
  /** Empty if it is about no request. */
  requestId: string;
  detail: string;
}

export interface LogCommand {
  type: "subscribe";
  topic: "log";
}

export type LogFrame =
  | { type: "subscribed"; topic: string; lastId: number }
  | { type: "log"; entries: LogEntry[]; skipped: boolean; cleared: boolean };
