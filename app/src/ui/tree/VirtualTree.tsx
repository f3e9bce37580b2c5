import "./tree.css";
import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import {
  type FocusEvent,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { TAB_STOP } from "./enterTree";
import { destinationOf, type TreeRow, togglesBranch } from "./rows";

const ROW_HEIGHT_PX = 30;
const INDENT_PX = 12;
/** Any deeper, and a narrow pane would have no room for the name. */
const MOST_INDENTS = 6;

interface VirtualTreeProps<T> {
  label: string;
  rows: T[];
  /** The row to scroll to, once it is among the rows. */
  revealedKey?: string;
  /** A row's ARIA state, and any other attributes of its own. */
  stateOf: (row: T) => HTMLAttributes<HTMLElement>;
  onToggle: (branch: T) => void;
  /** What a key, named as in `KeyboardEvent.key`, does to the focused row. */
  commandsOf: (row: T) => Record<string, () => void>;
  /** Links and checkboxes in a row need `tabIndex={-1}`, and other controls too unless the row is the tab stop. */
  children: (row: T, isTabStop: boolean) => ReactNode;
}

/** An ARIA tree with one tab stop, which renders only the rows in sight and the focused one. */
export function VirtualTree<T extends TreeRow>(props: VirtualTreeProps<T>) {
  const { label, rows, revealedKey, stateOf, onToggle, commandsOf, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [focusedKey, setFocusedKey] = useState<string>();
  const indexes = useMemo(
    () => new Map<string | undefined, number>(rows.map(({ key }, index) => [key, index])),
    [rows],
  );
  const revealedIndex = indexes.get(revealedKey);
  const tabStop = indexes.get(focusedKey) ?? revealedIndex ?? 0;

  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT_PX,
    overscan: 10,
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), tabStop])].sort((one, other) => one - other),
      [tabStop],
    ),
  });
  const height = virtualizer.scrollRect?.height ?? 0;

  const bringFocusAlong = useEffectEvent((index: number) => {
    if (scroller.current?.querySelector('[role="treeitem"]:focus')) {
      moveTo(index);
    }
  });

  // Once for each key and each showing of the pane: opening a branch above the row must not scroll back to it.
  const scrolledTo = useRef<string>(undefined);
  useEffect(() => {
    if (height === 0) {
      scrolledTo.current = undefined;
    } else if (revealedIndex !== undefined && scrolledTo.current !== revealedKey) {
      scrolledTo.current = revealedKey;
      focusedRow.current = undefined;
      setFocusedKey(revealedKey);
      virtualizer.scrollToIndex(revealedIndex);
      queueMicrotask(() => bringFocusAlong(revealedIndex));
    }
  }, [virtualizer, height, revealedKey, revealedIndex]);

  // When the row with the focus is deleted, renamed or moved, the keys go on from it or from what took its place.
  const focusedRow = useRef<{ element: HTMLElement; index: number }>(undefined);
  useLayoutEffect(() => {
    const lost = focusedRow.current;
    if (lost && !lost.element.isConnected) {
      focusedRow.current = undefined;
      const index = indexes.get(focusedKey) ?? lost.index;
      queueMicrotask(() => document.activeElement === document.body && moveTo(index));
    }
  });

  function moveTo(destination: number) {
    const index = Math.max(0, Math.min(destination, rows.length - 1));
    flushSync(() => setFocusedKey(rows[index]?.key));
    const element = scroller.current?.querySelector<HTMLElement>(TAB_STOP);
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: "nearest" });
  }

  function commandFor(key: string, row: T, index: number): (() => void) | undefined {
    if (togglesBranch(key, row)) {
      return () => onToggle(row);
    }
    const destination = destinationOf(key, rows, index, Math.floor(height / ROW_HEIGHT_PX) - 1);
    return destination === undefined ? commandsOf(row)[key] : () => moveTo(destination);
  }

  function runCommand(event: KeyboardEvent, row: T, index: number) {
    const meantForRow = event.target === event.currentTarget && !(event.ctrlKey || event.metaKey || event.altKey);
    const command = meantForRow && commandFor(event.key, row, index);
    if (command) {
      event.preventDefault();
      // Held down, Delete would go on to each next row.
      if (!(event.repeat && event.key === "Delete")) {
        command();
      }
    }
  }

  /** After a click on a row's link or checkbox, the arrow keys go on from that row. */
  function takeFocus({ currentTarget }: FocusEvent<HTMLElement>, row: T, index: number) {
    focusedRow.current = { element: currentTarget, index };
    setFocusedKey(row.key);
    // Moving the focus during a press would keep a drag from starting, so that waits for the press to end.
    if (!(currentTarget.draggable && currentTarget.matches(":active"))) {
      focusRow({ currentTarget });
    }
  }

  return (
    <div ref={scroller} className="tree-scroller">
      <div className="tree" role="tree" aria-label={label} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start, size }) => {
          const row = rows[index] as T;
          return (
            <div
              key={row.key}
              className="tree-row"
              role="treeitem"
              tabIndex={index === tabStop ? 0 : -1}
              aria-level={row.level}
              aria-posinset={row.position}
              aria-setsize={row.siblings}
              aria-expanded={row.expanded}
              {...stateOf(row)}
              style={{ top: start, height: size, paddingLeft: Math.min(row.level - 1, MOST_INDENTS) * INDENT_PX }}
              onFocus={(event) => takeFocus(event, row, index)}
              onClickCapture={focusRow}
              onContextMenuCapture={focusRow}
              onDragEndCapture={focusRow}
              onKeyDown={(event) => runCommand(event, row, index)}
            >
              {children(row, index === tabStop)}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function focusRow({ currentTarget: row }: { currentTarget: HTMLElement }): void {
  if (row.querySelector(':is(a, [type="checkbox"], .tree-branch):focus')) {
    row.focus({ preventScroll: true });
  }
}
