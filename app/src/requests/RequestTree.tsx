import { useLayoutEffect, useMemo, useState } from "react";
import type { ApiRequest } from "../api/types";
import { useStore } from "../base/store";
import { FolderMenu } from "../folders/FolderMenu";
import { Branch } from "../ui/tree/Branch";
import { VirtualTree } from "../ui/tree/VirtualTree";
import { type ListRow, rowsOf, treeOf } from "./folders";
import { folderChoices, isOpenAtFirst, revealFolders, setFolderOpen } from "./openFolders";
import { RequestRow } from "./RequestRow";
import { useSelectedRequest } from "./requests";
import { selectRequest } from "./selection";

/** While `filtered`, every folder starts open, and closing one is forgotten with the component. */
export function RequestTree({ requests, filtered }: { requests: ApiRequest[]; filtered: boolean }) {
  const selected = useSelectedRequest();
  const [renamedId, setRenamedId] = useState<string | null>(null);
  const lastingChoices = useStore(folderChoices);
  const [passingChoices, setPassingChoices] = useState(new Map<string, boolean>());
  const choices = filtered ? passingChoices : lastingChoices;

  const tree = useMemo(() => treeOf(requests), [requests]);
  const rows = useMemo(
    () => rowsOf(tree, (path) => choices.get(path) ?? (filtered || isOpenAtFirst(path))),
    [tree, choices, filtered],
  );

  const { id: selectedId, folder: selectedFolder = "" } = selected ?? {};
  useLayoutEffect(() => {
    if (selectedId) {
      revealFolders([selectedFolder]);
    }
  }, [selectedId, selectedFolder]);

  function toggle(row: ListRow) {
    if ("folder" in row && filtered) {
      setPassingChoices(new Map(passingChoices).set(row.folder.path, !row.expanded));
    } else if ("folder" in row) {
      setFolderOpen(row.folder.path, !row.expanded);
    }
  }

  function commandsOf(row: ListRow): Record<string, () => void> {
    const open = () => selectRequest(row.key);
    return "folder" in row ? { " ": () => toggle(row) } : { Enter: open, " ": open, F2: () => setRenamedId(row.key) };
  }

  return (
    <VirtualTree
      label="Requests by folder"
      rows={rows}
      revealedKey={filtered ? undefined : selectedId}
      stateOf={(row) => ({ "aria-selected": row.key === selectedId })}
      onToggle={toggle}
      commandsOf={commandsOf}
    >
      {(row, isTabStop) =>
        "folder" in row ? (
          <>
            <Branch
              name={row.folder.name}
              count={row.folder.count.toLocaleString()}
              expanded={row.expanded}
              onToggle={() => toggle(row)}
            />
            <FolderMenu folder={row.folder} isTabStop={isTabStop} />
          </>
        ) : (
          <RequestRow
            request={row.request}
            selected={row.key === selectedId}
            isTabStop={isTabStop}
            renaming={row.key === renamedId}
            onRenaming={(renaming) => setRenamedId(renaming ? row.key : null)}
          />
        )
      }
    </VirtualTree>
  );
}
