import { useMutation } from "@tanstack/react-query";
import { Folder, House } from "lucide-react";
import { type FormEvent, type KeyboardEvent, useMemo, useState } from "react";
import { matcherOf } from "../base/search";
import { pathsTo } from "../requests/folders";
import { homeOf, type Item, moveItem, nameOfItem } from "../requests/items";
import { useRequests } from "../requests/requests";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { TextInput } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { useFolders, useInheritance } from "./folders";
import { Inheritance } from "./InheritedAuth";
import { formatPath, isWithin, tidyPath } from "./paths";

/** Typing finds the rest. */
const MOST_LISTED = 200;

export function MoveDialog({ item, onClose }: { item: Item; onClose: () => void }) {
  const [typed, setTyped] = useState(homeOf(item));
  // Apart from `typed`, so that stepping through the list doesn't narrow it.
  const [search, setSearch] = useState("");
  const paths = useDestinations(item);
  const listed = paths.filter(matcherOf(search)).slice(0, MOST_LISTED);
  const path = paths.includes(typed) ? typed : tidyPath(typed);
  const inheritance = useInheritance(path);
  const moving = useMutation({
    mutationFn: async () => (path === homeOf(item) ? undefined : moveItem(item, path)),
    onSuccess: onClose,
  });

  function type(text: string) {
    setTyped(text);
    setSearch(text);
  }

  function step(event: KeyboardEvent) {
    const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (offset && !event.nativeEvent.isComposing) {
      event.preventDefault();
      setTyped(listed[listed.indexOf(path) + offset] ?? typed);
    }
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    moving.mutate();
  }

  return (
    <Dialog
      title={`Move “${nameOfItem(item)}”`}
      description="Pick a folder, or type a path such as Shop/Users."
      onClose={onClose}
    >
      <form className="folder-form" onSubmit={submit}>
        <div className="folder-choice">
          <TextInput
            aria-label="Folder"
            placeholder="Top level"
            autoFocus
            value={typed}
            onChange={type}
            onFocus={(event) => event.target.select()}
            onKeyDown={step}
          />
          <div className="folder-list">
            {listed.map((known) => (
              <Button
                key={known}
                ref={known === path ? keepInSight : undefined}
                variant="quiet"
                icon={known === "" ? House : Folder}
                tabIndex={known === (listed.includes(path) ? path : listed[0]) ? 0 : -1}
                aria-pressed={known === path}
                onClick={() => setTyped(known)}
              >
                <span className="truncate">{formatPath(known) || "Top level"}</span>
              </Button>
            ))}
            {!paths.includes(path) && <p className="hint">“{formatPath(path)}” will be a new folder.</p>}
          </div>
          {typeof item !== "string" && item.auth.type === "inherit" && inheritance && (
            <p className="hint">
              <Inheritance within={path} source={inheritance.source} />
            </p>
          )}
          <ErrorNotice error={moving.error} />
        </div>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={moving.isPending}>
            Move
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

/** The top level, and every folder that isn't the item or inside it. */
function useDestinations(item: Item): string[] {
  const requests = useRequests().data;
  const folders = useFolders().data;
  return useMemo(() => {
    const used = new Set([...(requests ?? []).map(({ folder }) => folder), ...(folders ?? []).map(({ path }) => path)]);
    return [...new Set(["", ...[...used].flatMap(pathsTo)])]
      .filter((path) => typeof item !== "string" || !isWithin(path, item))
      .sort(new Intl.Collator(undefined, { numeric: true }).compare);
  }, [requests, folders, item]);
}

function keepInSight(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}
