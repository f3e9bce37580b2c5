import type { StreamFormat } from "../body/kinds";

export interface StreamEvent {
  /** Counted from 1. */
  number: number;
  /** `comment` also stands for a block that has fields but no data, such as a lone `retry`. */
  kind: "data" | "comment";
  name: string;
  id: string;
  data: string;
}

/** Reads server-sent events or lines of JSON from text that comes in pieces. */
export class EventParser {
  readonly #format: StreamFormat;
  #unended = "";
  #block: string[] = [];
  #afterReturn = false;
  #seeking = false;
  #count = 0;

  constructor(format: StreamFormat) {
    this.#format = format;
  }

  /** Gives the events that this piece completes. */
  push(piece: string): StreamEvent[] {
    if (piece === "") {
      return [];
    }
    const text = this.#afterReturn ? piece.replace(/^\n/, "") : piece;
    this.#afterReturn = piece.endsWith("\r");
    const lines = text.split(/\r\n|\r|\n/);
    lines[0] = this.#unended + lines[0];
    this.#unended = lines.pop() ?? "";
    return lines.flatMap((line) => this.#read(line));
  }

  /** Gives the event that the stream ended in, if any. */
  end(): StreamEvent[] {
    return this.push("\n\n");
  }

  /** After a gap, drops what comes before the next event's start. */
  resume(): void {
    // Not empty, so that the end of the broken line isn't taken for the end of an event.
    this.#unended = " ";
    this.#block = [];
    this.#seeking = true;
  }

  #read(line: string): StreamEvent[] {
    if (line !== "") {
      this.#block.push(line);
    }
    if (line !== "" && this.#format === "sse") {
      return [];
    }
    const block = this.#block;
    const broken = this.#seeking;
    this.#block = [];
    this.#seeking = false;
    if (broken || block.length === 0) {
      return [];
    }
    this.#count++;
    const fields = this.#format === "sse" ? fieldsOf(block) : { kind: "data" as const, name: "", id: "", data: line };
    return [{ number: this.#count, ...fields }];
  }
}

function fieldsOf(block: string[]): Omit<StreamEvent, "number"> {
  const valuesOf = (field: string) =>
    block
      .filter((line) => line === field || line.startsWith(`${field}:`))
      .map((line) => line.slice(field.length + 1).replace(/^ /, ""));
  const data = valuesOf("data");
  if (data.length === 0) {
    return { kind: "comment", name: "", id: "", data: block.join("\n") };
  }
  return { kind: "data", name: valuesOf("event").at(-1) ?? "", id: valuesOf("id").at(-1) ?? "", data: data.join("\n") };
}
