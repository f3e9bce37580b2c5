import "./picker.css";
import { useMutation } from "@tanstack/react-query";
import { type KeyboardEvent, useDeferredValue, useMemo, useState } from "react";
import type { ImportOffer } from "../api/types";
import { formatCount } from "../base/format";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { TextInput } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { enterTreeOnArrowDown } from "../ui/tree/enterTree";
import { keysOf, search } from "./groups";
import { OperationTree } from "./OperationTree";
import { countPicked, type Picks, withPicked } from "./picks";
import { describeOffer, nounOf, titleOfOffer } from "./wording";

/** With more than this, the groups alone are the better overview. */
const MOST_SHOWN_OPEN = 100;

interface PickerDialogProps {
  offer: ImportOffer;
  /** The dialog closes when this or `onUse` resolves, and shows the error if it rejects. */
  onImport: (keys: string[]) => Promise<void>;
  /** Given where there is a request to use an operation for. */
  onUse?: (key: string) => Promise<void>;
  onClose: () => void;
}

export function PickerDialog({ offer, onImport, onUse, onClose }: PickerDialogProps) {
  const { operations } = offer;
  const noun = nounOf(offer);
  const [query, setQuery] = useState("");
  const settledQuery = useDeferredValue(query.trim());
  const shown = useMemo(() => search(operations, settledQuery), [operations, settledQuery]);
  const [picks, setPicks] = useState<Picks>(new Set());
  const picked = operations.filter(({ key }) => picks.has(key));
  const onlyPick = picked.length === 1 ? picked[0] : undefined;

  const importing = useMutation({ mutationFn: onImport, onSuccess: onClose });
  const using = useMutation({ mutationFn: onUse, onSuccess: onClose });
  const busy = importing.isPending || using.isPending;

  function importPicked() {
    if (picked.length > 0 && !busy) {
      using.reset();
      importing.mutate(keysOf(picked));
    }
  }

  function importOnShortcut(event: KeyboardEvent) {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      importPicked();
    }
  }

  const details = [
    [picks.size - countPicked(picks, keysOf(shown)), "hidden by the search"],
    [picked.filter(({ imported }) => imported).length, "to update"],
  ] as const;

  return (
    <Dialog
      size="wide"
      title={titleOfOffer(offer)}
      description={describeOffer(offer)}
      onClose={onClose}
      onKeyDown={importOnShortcut}
    >
      <div className="picker-tools">
        <TextInput
          type="search"
          aria-label={`Search ${noun}s`}
          placeholder="Search by method, path or name"
          autoFocus
          value={query}
          onChange={setQuery}
          onKeyDown={enterTreeOnArrowDown}
        />
        <Button onClick={() => setPicks(withPicked(picks, keysOf(shown), true))}>Select all</Button>
        <Button onClick={() => setPicks(withPicked(picks, keysOf(shown), false))}>Select none</Button>
      </div>
      <div className="picker-list">
        {shown.length > 0 ? (
          <OperationTree
            key={settledQuery}
            label={`The ${noun}s`}
            operations={shown}
            openAtFirst={settledQuery !== "" || operations.length <= MOST_SHOWN_OPEN || isOneGroup(offer)}
            picks={picks}
            onChange={setPicks}
          />
        ) : (
          <Placeholder>No {noun} matches.</Placeholder>
        )}
      </div>
      <div className="notices">
        <ErrorNotice error={using.error ?? importing.error} />
      </div>
      <div className="picker-foot">
        <span className="hint" role="status">
          {picked.length.toLocaleString()} of {formatCount(operations.length, noun)} selected
          {details.map(([count, state]) => (count > 0 ? `, ${count.toLocaleString()} ${state}` : "")).join("")}
        </span>
        {onUse && (
          <Button
            disabled={!onlyPick}
            aria-disabled={busy}
            title={onlyPick ? undefined : `Select exactly one ${noun}`}
            onClick={() => onlyPick && !busy && using.mutate(onlyPick.key)}
          >
            Use for this request
          </Button>
        )}
        <Button variant="primary" disabled={picked.length === 0} aria-disabled={busy} onClick={importPicked}>
          {importing.isPending ? "Importing…" : "Import"}
        </Button>
      </div>
    </Dialog>
  );
}

function isOneGroup({ operations }: ImportOffer): boolean {
  return operations.every(({ group }) => group === operations[0]?.group);
}
