import { useEffect, useMemo, useRef, useState } from "react";
import type { Variable } from "../api/types";
import { matcherOf } from "../base/search";
import { Checkbox, SecretInput, TextInput, ValueInput } from "../ui/inputs";
import { BLANK_ROW, type CellProps, RowsEditor } from "../ui/RowsEditor";
import { indexOfVariable } from "./environments";

const BLANK_VARIABLE: Variable = { ...BLANK_ROW, secret: false };
/** Up to about this many are in sight at once, and need no filter. */
const MOST_WITHOUT_FILTER = 8;

interface VariableTableProps {
  variables: Variable[];
  /** The name whose value takes the focus. If no variable has it, the spare row does. */
  soughtName?: string;
  onChange: (variables: Variable[]) => void;
}

export function VariableTable({ variables, soughtName, onChange }: VariableTableProps) {
  const [filter, setFilter] = useState("");
  // The names that were empty when the box was ticked, so that a row stays while it is filled in.
  const [emptyNames, setEmptyNames] = useState<Set<string> | null>(null);
  const empty = variables.filter(({ value }) => value === "");
  const matches = matcherOf(filter);
  const filterable = variables.length > MOST_WITHOUT_FILTER || filter !== "" || emptyNames !== null;

  const [soughtIndex] = useState(() => (soughtName === undefined ? undefined : indexOfVariable(soughtName, variables)));
  const spareName = soughtIndex === variables.length ? (soughtName ?? "") : "";
  const blank = useMemo(() => ({ ...BLANK_VARIABLE, name: spareName }), [spareName]);

  const table = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (soughtIndex !== undefined) {
      table.current?.querySelector<HTMLElement>(`[aria-label="Variable ${soughtIndex + 1} value"]`)?.focus();
    }
  }, [soughtIndex]);

  return (
    <>
      {filterable && (
        <div className="toolbar">
          <TextInput
            type="search"
            aria-label="Filter variables"
            placeholder="Filter"
            value={filter}
            onChange={setFilter}
          />
          <Checkbox
            label={`Only empty (${empty.length.toLocaleString()})`}
            checked={emptyNames !== null}
            onChange={(only) => setEmptyNames(only ? new Set(empty.map(({ name }) => name)) : null)}
          />
        </div>
      )}
      <div ref={table} className="variable-table">
        <RowsEditor
          noun="Variable"
          rows={variables}
          blank={blank}
          shows={({ name }) => matches(name) && (emptyNames?.has(name) ?? true)}
          valueCell={VariableValue}
          onChange={onChange}
        />
      </div>
    </>
  );
}

function VariableValue({ row, label, change }: CellProps<Variable>) {
  const Input = row.secret ? SecretInput : ValueInput;
  return (
    <>
      <Input
        aria-label={`${label} value`}
        placeholder="Value"
        value={row.value}
        onChange={(value) => change({ value })}
      />
      <Checkbox label="Secret" checked={row.secret} onChange={(secret) => change({ secret })} />
    </>
  );
}
