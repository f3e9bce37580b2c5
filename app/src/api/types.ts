// The server's JSON, record for record as in the Java package dev.dashbot.workspace.

import type { Auth } from "./authTypes";

export interface Revisioned {
  id: string;
  revision: number;
}

export interface Row {
  name: string;
  value: string;
  enabled: boolean;
}

export interface Part extends Row {
  contentType: string;
  fileName: string;
  attachmentId: string | null;
}

export type Body =
  | { type: "none" }
  | { type: "text"; text: string }
  | { type: "form"; fields: Row[] }
  | { type: "multipart"; parts: Part[] }
  | { type: "file"; fileName: string; attachmentId: string | null }
  | { type: "graphql"; query: string; variables: string; operationName: string };

export interface SendSettings {
  timeoutMs: number;
  followRedirects: boolean;
  verifyTls: boolean;
}

export interface ApiRequest extends Revisioned {
  name: string;
  folder: string;
  description: string;
  method: string;
  url: string;
  pathParams: Row[];
  params: Row[];
  headers: Row[];
  body: Body;
  auth: Auth;
  preRequestScript: string;
  postResponseScript: string;
  settings: SendSettings;
  operation: { specId: string; method: string; path: string } | null;
}

export interface FolderSettings extends Revisioned {
  path: string;
  auth: Auth;
}

export interface Variable extends Row {
  secret: boolean;
}

export interface Environment extends Revisioned {
  name: string;
  variables: Variable[];
}

export interface Timings {
  dnsMs: number;
  connectMs: number;
  tlsMs: number;
  waitMs: number;
  downloadMs: number;
}

export interface ApiResponse {
  status: number;
  statusText: string;
  headers: Row[];
  body: string;
  size: number;
  binary: boolean;
  bodyTruncated: boolean;
  timeMs: number;
  timings: Timings;
}

export interface Failure {
  code: string;
  message: string;
}

export type ScriptField = "preRequestScript" | "postResponseScript";

/** A line counts from 1, and is 0 where it is not known. */
export interface ScriptRun {
  field: ScriptField;
  /** With credentials masked. */
  source: string;
  timeMs: number;
  error: { message: string; line: number } | null;
}

export interface TestResult {
  name: string;
  /** Also true of a skipped test. */
  passed: boolean;
  message: string;
  line: number;
  skipped: boolean;
}

export interface Exchange {
  id: string;
  requestId: string;
  time: string;
  sent: { method: string; url: string; headers: Row[] };
  response: ApiResponse | null;
  error: Failure | null;
  redirects: { status: number; url: string }[];
  warnings: { message: string }[];
  tests: TestResult[];
  scripts: ScriptRun[];
}

export interface Difference {
  path: string;
  before: string | null;
  after: string | null;
}

export interface Check {
  status: "verified" | "failed" | "unchecked";
  detail: string;
}

export interface Action {
  id: string;
  action: string;
  target: string;
  field: string;
  value: unknown;
  meta: Record<string, string>;
  status: "proposed" | "applied" | "undone";
  preview: Difference[];
  check: Check;
  changeId: string | null;
}

export interface OfferedOperation {
  key: string;
  method: string;
  path: string;
  name: string;
  /** Its tag or folder, which may be empty. */
  group: string;
  /** Whether the workspace has it already, so that importing updates it. */
  imported: boolean;
}

/** The value of `import_now_openapi`. */
export interface ImportOffer {
  format: string;
  kind: string;
  title: string;
  version: string;
  operations: OfferedOperation[];
  environments: string[];
}

export interface Question {
  role: "user";
  id: string;
  threadId: string;
  time: string;
  text: string;
  attachment: Attachment | null;
}

export interface Finding {
  code: string;
  /** Markdown. */
  message: string;
}

export interface Reply {
  role: "assistant";
  id: string;
  threadId: string;
  time: string;
  replyTo: string;
  source: "model" | "builtin";
  model: string;
  explanation: string;
  findings: Finding[];
  actions: Action[];
  dropped: { reason: string }[];
  modelError: Failure | null;
}

export type Message = Question | Reply;

export interface ModelCall {
  messages: { role: string; text: string }[];
}

export type Task = "explain" | "debug" | "fix" | "test" | "cases" | "doc" | "code" | "general";

export interface Attachment {
  id: string;
  name: string;
  size: number;
}

export interface Settings {
  activeEnvironment: string | null;
  responseBodyInPrompts: boolean;
  model: SavedModel;
}

export interface ModelStatus {
  provider: string;
  name: string;
  error: Failure | null;
}

export interface Page<T> {
  items: T[];
  next: string | null;
}

export interface Change {
  changeId: string;
}

export interface Applied extends Change {
  requestIds: string[];
}

export type ClientFrame =
  | {
      type: "chat";
      id: string;
      threadId: string;
      text: string;
      task?: Task;
      attachmentId?: string;
      allowUnsafe?: boolean;
    }
  | { type: "cancel"; id: string };

export type ServerFrame =
  | { type: "delta"; id: string; text: string }
  | { type: "progress"; id: string; text: string }
  | { type: "reply"; id: string; message: Reply }
  | { type: "cancelled"; id: string }
  | { type: "error"; id: string; code: string; message: string }
  | { type: "changed"; kind: string; ids: string[] };

/** An empty provider leaves the choice to Dashbot. Without `apiKey`, the key saved for this provider and URL stays. */
export interface ModelChoice {
  provider: string;
  name: string;
  url: string;
  apiKey?: string;
}

export interface SavedModel {
  provider: string;
  name: string;
  url: string;
  hasKey: boolean;
}

export interface ModelSetup {
  /** What flags and variables have set, each empty if they haven't. */
  fixed: SavedModel;
  /** What each provider uses where a choice leaves the field empty. */
  providers: SavedModel[];
}

export interface OfferedModel {
  name: string;
  detail: string;
}

export interface ModelListing {
  items: OfferedModel[];
  error: Failure | null;
}

export interface ModelVerdict {
  name: string;
  url: string;
  timeMs: number;
  error: Failure | null;
}

export interface ThreadHit {
  messageId: string;
  threadId: string;
  title: string;
  role: "user" | "assistant";
  time: string;
  before: string;
  match: string;
  after: string;
}

export interface ThreadHits {
  items: ThreadHit[];
  truncated: boolean;
}

/** What an import did, or with `dryRun` would do. */
export interface ImportResult {
  format: string;
  requests: ApiRequest[];
  variables: Variable[];
  environments: Environment[];
  changes: { added: string[]; changed: string[]; removed: string[] };
  warnings: { message: string }[];
  changeId: string | null;
}

export type ExportFormat = "dashbot" | "postman" | "har";

export interface ExportResult {
  fileName: string;
  text: string;
  requests: number;
  warnings: { message: string }[];
}
