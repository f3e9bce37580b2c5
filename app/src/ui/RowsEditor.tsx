import "./rows.css";
import { X } from "lucide-react";
import { type MouseEvent, memo, type ReactNode, useCallback, useLayoutEffect, useRef, useState } from "react";
import type { Row } from "../api/types";
import { IconButton } from "./Button";
import { ValueInput } from "./inputs";
import { RowKeys } from "./rowKeys";
import { VariableInput } from "./variables/VariableInput";

export const BLANK_ROW: Row = { name: "", value: "", enabled: true };

/** Common names and values, which the fields offer. */
export interface RowChoices {
  names: readonly string[];
  valuesOf: (name: string) => readonly string[] | undefined;
}

export interface CellProps<T> {
  choices?: RowChoices;
  row: T;
  /** Names the row, such as "Header 2". */
  label: string;
  change: (patch: Partial<T>) => void;
}

interface RowsEditorProps<T> {
  /** What one row is, such as "Header". */
  noun: string;
  rows: T[];
  blank: T;
  onChange: (rows: T[]) => void;
  /** Filters the rows. The one with the focus stays, whatever is typed into it. */
  shows?: (row: T) => boolean;
  choices?: RowChoices;
  /** Whether the names come from elsewhere, so that none can be typed or added. */
  namesFixed?: boolean;
  /** Stands in for the plain value input. */
  valueCell?: (props: CellProps<T>) => ReactNode;
}

/** Edits names and values. A spare row at the end becomes a real one when it is typed into. */
export function RowsEditor<T extends Row>(props: RowsEditorProps<T>) {
  const { noun, rows, blank, onChange, shows, choices, namesFixed, valueCell } = props;
  const [focusedKey, setFocusedKey] = useState<number | null>(null);
  const [rowKeys] = useState(() => new RowKeys());
  const keys = rowKeys.of(rows);

  // One callback for all renders, so that a key renders its own row and not hundreds.
  const latest = useRef({ rows, onChange });
  useLayoutEffect(() => {
    latest.current = { rows, onChange };
  });
  const replace = useCallback(
    (index: number, replacement: T[]) => {
      const edited = latest.current.rows.toSpliced(index, 1, ...replacement);
      rowKeys.edited(index, edited);
      latest.current.onChange(edited);
    },
    [rowKeys],
  );

  return (
    <div className="rows">
      {(namesFixed ? rows : [...rows, blank]).map((row, index) => {
        const spare = index === rows.length;
        const key = keys[index] ?? 0;
        return (
          (!shows || spare || key === focusedKey || shows(row)) && (
            <RowEditor
              key={key}
              rowKey={key}
              index={index}
              label={`${noun} ${index + 1}`}
              row={row}
              spare={spare}
              choices={choices}
              namesFixed={namesFixed}
              valueCell={valueCell}
              onReplace={replace}
              onFocusChange={setFocusedKey}
            />
          )
        );
      })}
    </div>
  );
}

interface RowEditorProps<T> extends Pick<RowsEditorProps<T>, "choices" | "namesFixed" | "valueCell"> {
  rowKey: number;
  index: number;
  label: string;
  row: T;
  spare: boolean;
  onReplace: (index: number, replacement: T[]) => void;
  onFocusChange: (rowKey: number | null) => void;
}

const RowEditor = memo(RowControls) as typeof RowControls;

function RowControls<T extends Row>(props: RowEditorProps<T>) {
  const {
    rowKey,
    index,
    label,
    row,
    spare,
    choices,
    namesFixed,
    valueCell: Value = PlainValue,
    onReplace,
    onFocusChange,
  } = props;
  const change = (patch: Partial<Row> | Partial<T>) => onReplace(index, [{ ...row, ...patch }]);

  function remove({ currentTarget }: MouseEvent) {
    // The button goes with its row, so the focus moves on first.
    const next = currentTarget.closest(".row")?.nextElementSibling;
    next?.querySelector<HTMLElement>(next.matches('[data-spare="true"]') ? ".input" : ".row > .button")?.focus();
    onReplace(index, []);
  }

  return (
    <div
      className="row"
      data-enabled={row.enabled}
      data-spare={spare}
      onFocusCapture={() => onFocusChange(rowKey)}
      onBlurCapture={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onFocusChange(null)}
    >
      <input
        type="checkbox"
        className="row-control"
        aria-label={`${label} enabled`}
        checked={row.enabled}
        onChange={(event) => change({ enabled: event.target.checked })}
      />
      <VariableInput
        choices={choices?.names}
        readOnly={namesFixed}
        aria-label={`${label} name`}
        placeholder="Name"
        value={row.name}
        onChange={(name) => change({ name })}
      />
      <div className="row-value">
        <Value row={row} choices={choices} label={label} change={change} />
      </div>
      <IconButton icon={X} className="row-control" label={`Remove ${label.toLowerCase()}`} onClick={remove} />
    </div>
  );
}

export function PlainValue({ row, label, choices, change }: CellProps<Row>) {
  return (
    <ValueInput
      aria-label={`${label} value`}
      placeholder="Value"
      choices={choices?.valuesOf(row.name)}
      value={row.value}
      onChange={(value) => change({ value })}
    />
  );
}
