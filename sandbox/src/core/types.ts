// The JSON that passes between the server and a script. Requests have the shape of the HTTP API.

export interface Row {
  name: string;
  value: string;
  enabled: boolean;
}

export interface Part extends Row {
  contentType?: string;
  fileName?: string;
  attachmentId?: string | null;
}

export type Body =
  | { type: "none" }
  | { type: "text"; text: string }
  | { type: "form"; fields: Row[] }
  | { type: "multipart"; parts: Part[] }
  | { type: "file"; fileName: string; attachmentId: string | null }
  | { type: "graphql"; query: string; variables: string; operationName: string };

/** Without its auth, which scripts can't read or change. */
export interface Request {
  id: string;
  name: string;
  folder: string;
  method: string;
  url: string;
  pathParams: Row[];
  params: Row[];
  headers: Row[];
  body: Body;
}

export interface ResponseHead {
  status: number;
  statusText: string;
  headers: Row[];
  size: number;
  timeMs: number;
  /** The last request of the send, as it went on the wire. */
  sent: { method: string; url: string; headers: Row[] };
}

export interface Run {
  /** From 0. */
  iteration: number;
  iterationCount: number;
}

export interface Input {
  /** Null if it has to be asked for. */
  responseText: string | null;
  /** Null in a single send. */
  run: Run | null;
  /** Null before the send. */
  response: ResponseHead | null;
}
