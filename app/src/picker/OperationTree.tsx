import { type ComponentProps, useMemo, useState } from "react";
import type { OfferedOperation } from "../api/types";
import { MethodLabel } from "../requests/MethodLabel";
import { Branch } from "../ui/tree/Branch";
import { VirtualTree } from "../ui/tree/VirtualTree";
import { type PickerRow, rowsOf } from "./groups";
import { checkedState, countPicked, type Picks, withPicked } from "./picks";

const NAMELESS_GROUP = "Other";

interface OperationTreeProps {
  label: string;
  operations: OfferedOperation[];
  openAtFirst: boolean;
  picks: Picks;
  onChange: (picks: Picks) => void;
}

export function OperationTree({ label, operations, openAtFirst, picks, onChange }: OperationTreeProps) {
  const [choices, setChoices] = useState(new Map<string, boolean>());
  const rows = useMemo(
    () => rowsOf(operations, (group) => choices.get(group) ?? openAtFirst),
    [operations, choices, openAtFirst],
  );

  function toggleGroup(row: PickerRow) {
    if ("group" in row) {
      setChoices(new Map(choices).set(row.group, !row.expanded));
    }
  }

  function togglePicked({ keys }: PickerRow) {
    onChange(withPicked(picks, keys, checkedState(picks, keys) !== true));
  }

  function drawRow(row: PickerRow) {
    const tick = { state: checkedState(picks, row.keys), onChange: () => togglePicked(row) };
    if ("operation" in row) {
      return <Operation operation={row.operation} tick={tick} />;
    }
    const name = row.group || NAMELESS_GROUP;
    const picked = countPicked(picks, row.keys);
    const total = row.keys.length.toLocaleString();
    return (
      <>
        <Tick aria-label={`All in ${name}`} {...tick} />
        <Branch
          name={name}
          count={picked > 0 ? `${picked.toLocaleString()} of ${total}` : total}
          expanded={row.expanded}
          onToggle={() => toggleGroup(row)}
        />
      </>
    );
  }

  return (
    <VirtualTree
      label={label}
      rows={rows}
      stateOf={({ keys }) => ({ "aria-checked": checkedState(picks, keys) })}
      onToggle={toggleGroup}
      commandsOf={(row) => ({ " ": () => togglePicked(row), Enter: () => togglePicked(row) })}
    >
      {drawRow}
    </VirtualTree>
  );
}

type TickProps = { state: boolean | "mixed" } & Pick<ComponentProps<"input">, "aria-label" | "onChange">;

function Tick({ state, ...rest }: TickProps) {
  function showMixed(input: HTMLInputElement | null) {
    if (input) {
      input.indeterminate = state === "mixed";
    }
  }

  return (
    <input ref={showMixed} type="checkbox" className="picker-tick" tabIndex={-1} checked={state === true} {...rest} />
  );
}

function Operation({
  operation: { method, path, name, imported },
  tick,
}: {
  operation: OfferedOperation;
  tick: TickProps;
}) {
  // With no summary, a request is named after its method and path.
  const summary = name === `${method} ${path}` ? "" : name;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Tick is its input.
    <label className="picker-operation" title={`${path}\n${summary}`.trim()}>
      <Tick {...tick} />
      <MethodLabel method={method} /> <span className="picker-path code truncate">{path}</span>{" "}
      <span className="picker-name truncate">{summary}</span> {imported && <span className="badge">Imported</span>}
    </label>
  );
}
