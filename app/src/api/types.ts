// The server's JSON. `npm run types` generates these from schemas/.
export type * from "../../generated/api";

export interface Revisioned {
  id: string;
  revision: number;
}

export interface Page<T> {
  items: T[];
  next: string | null;
}
