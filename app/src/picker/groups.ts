import type { OfferedOperation } from "../api/types";
import { matcherOf } from "../base/search";
import type { TreeRow } from "../ui/tree/rows";

/** A group's row stands for all of its operations that the search shows, and an operation's row for itself. */
export type PickerRow = TreeRow & { keys: string[] } & (
    | { group: string; expanded: boolean }
    | { operation: OfferedOperation }
  );

export function search(operations: OfferedOperation[], query: string): OfferedOperation[] {
  const matches = matcherOf(query);
  return operations.filter(({ method, path, name, group }) => matches(`${method} ${path} ${name} ${group}`));
}

/** Groups keep the order of their first operations, but the nameless one comes last. Alone, it gets no row. */
export function rowsOf(operations: OfferedOperation[], isOpen: (group: string) => boolean): PickerRow[] {
  if (operations.every(({ group }) => group === "")) {
    return operationRows(operations, 1);
  }
  const groups = [...byGroup(operations)].sort(([one], [other]) => Number(one === "") - Number(other === ""));
  return groups.flatMap(([group, members], index) => {
    const expanded = isOpen(group);
    const place = { level: 1, position: index + 1, siblings: groups.length };
    const row = { ...place, key: `group ${group}`, keys: keysOf(members), group, expanded };
    return expanded ? [row, ...operationRows(members, 2)] : [row];
  });
}

export function keysOf(operations: OfferedOperation[]): string[] {
  return operations.map(({ key }) => key);
}

function byGroup(operations: OfferedOperation[]): Map<string, OfferedOperation[]> {
  const groups = new Map<string, OfferedOperation[]>();
  for (const operation of operations) {
    const members = groups.get(operation.group) ?? [];
    members.push(operation);
    groups.set(operation.group, members);
  }
  return groups;
}

function operationRows(operations: OfferedOperation[], level: number): PickerRow[] {
  return operations.map((operation, index) => ({
    key: `operation ${operation.key}`,
    level,
    position: index + 1,
    siblings: operations.length,
    keys: [operation.key],
    operation,
  }));
}
