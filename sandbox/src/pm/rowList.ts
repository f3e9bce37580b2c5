import { removeRows } from "../core/rows";
import type { Sandbox } from "../core/sandbox";
import type { Part, Row } from "../core/types";
import { guard } from "./guard";
import { toRows } from "./items";
import { type Item, keyOf, readableList, sameKey } from "./list";

export interface RowSource {
  /** What scripts call the list. */
  path: string;
  /** The array itself, which is edited in place. */
  rows: () => Row[];
  /** Reads rows that a script gives as one text. */
  parse: (text: string) => Part[];
  text: () => string;
  ignoresCase?: boolean;
  changed?: () => void;
}

export type RowList = ReturnType<typeof rowList>;

/** A Postman list over a request's rows. Its items are live, so assigning to one edits the request. */
export function rowList(
  sandbox: Sandbox,
  { path, rows, parse, text, ignoresCase = false, changed = () => {} }: RowSource,
) {
  const view = (row: Row) => itemOf(row, changed);
  const splice = (start: number, count: number, given: unknown) => {
    rows().splice(start, count, ...toRows(given, parse));
    changed();
  };
  const add = (given: unknown) => splice(rows().length, 0, given);
  const repopulate = (given: unknown) => splice(0, rows().length, given);
  const upsert = (given: unknown) => {
    for (const row of toRows(given, parse)) {
      const named = rows().filter(({ name }) => sameKey(name, row.name, ignoresCase));
      const existing = named.findLast(({ enabled }) => enabled) ?? named.at(-1);
      if (existing) {
        Object.assign(existing, row);
      } else {
        rows().push(row);
      }
    }
    changed();
  };
  const editing = {
    add,
    append: add,
    populate: add,
    repopulate,
    upsert,
    prepend: (given: unknown) => splice(0, 0, given),
    clear: () => repopulate([]),
    remove(rule: unknown): void {
      removeRows(rows(), (row) =>
        typeof rule === "function" ? rule(view(row)) : sameKey(row.name, keyOf(rule), ignoresCase),
      );
      changed();
    },
    toString: text,
  };
  return guard(
    sandbox,
    path,
    Object.assign(
      readableList(() => rows().map(view), ignoresCase),
      editing,
    ),
  );
}

function itemOf(row: Row, changed: () => void): Item {
  const edit = (fields: Partial<Row>) => {
    Object.assign(row, fields);
    changed();
  };
  return {
    get key() {
      return row.name;
    },
    set key(key) {
      edit({ name: String(key) });
    },
    get value() {
      return row.value;
    },
    set value(value) {
      edit({ value: String(value ?? "") });
    },
    get disabled() {
      return !row.enabled;
    },
    set disabled(disabled) {
      edit({ enabled: !disabled });
    },
  };
}
