import type { Request, Row } from "../core/types";
import { asTyped, encodeField, encodeRow, join, split } from "./address";
import { type Given, queryFields } from "./items";

interface Field extends Given {
  /** How the request has it, which counts for as long as its name and value stay. */
  origin?: { name: string; value: string; text: string; row?: Row };
}

/** A request's query as one list: the fields in its URL, then its parameter rows. */
export class Query {
  private fields: Field[] = [];
  private state = "";

  constructor(private readonly request: Request) {}

  /** The array to edit before `save`. It is read again if the request was changed by other means. */
  rows(): Row[] {
    if (this.state !== this.currentState()) {
      const typed = split(this.request.url).query.slice(1);
      const texts = typed.split("&");
      this.fields = [
        ...queryFields(typed).map((field, index) => ({ ...field, origin: { ...field, text: texts[index] ?? "" } })),
        ...this.request.params.filter((row) => row.name !== "" || row.value !== "").map(fieldOf),
      ];
      this.state = this.currentState();
    }
    return this.fields;
  }

  text(): string {
    return this.rows()
      .filter((row) => row.enabled)
      .map(textOf)
      .join("&");
  }

  /** Rows are sent last, so those before a new field move into the URL, unless a variable's value has to be encoded. */
  save(): void {
    const isRow = (row: Field) => !row.enabled || originOf(row)?.row !== undefined;
    const lastTyped = this.fields.findLastIndex((row) => !isRow(row));
    const staysRow = (row: Field, index: number) =>
      isRow(row) && (!row.enabled || index > lastTyped || textOf(row).includes("{{"));
    const typed = this.fields.filter((row, index) => !staysRow(row, index));
    const query = typed.length > 0 ? `?${typed.map(textOf).join("&")}` : "";
    this.request.url = join({ ...split(this.request.url), query });
    this.request.params = this.fields.filter(staysRow).map(rowOf);
    this.state = this.currentState();
  }

  private currentState(): string {
    return JSON.stringify([split(this.request.url).query, this.request.params]);
  }
}

function fieldOf(row: Row): Field {
  const [name, value] = [String(row.name), String(row.value ?? "")];
  const shown = { name: asTyped(name), value: asTyped(value) };
  const text = `${encodeRow(name)}=${encodeRow(value)}`;
  return { ...shown, enabled: row.enabled !== false, origin: { ...shown, text, row } };
}

function rowOf(field: Field): Row {
  const { name, value } = originOf(field)?.row ?? field;
  return { name, value, enabled: field.enabled };
}

function originOf({ name, value, origin }: Field): Field["origin"] {
  return origin?.name === name && origin.value === value ? origin : undefined;
}

function textOf(row: Field): string {
  return originOf(row)?.text ?? encodeField(row);
}
