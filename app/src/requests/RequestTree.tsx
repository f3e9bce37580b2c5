import { type MouseEvent, useCallback, useLayoutEffect, useMemo, useState } from "react";
import { useStore } from "../base/store";
import { isWithin, joinPath, parentOf, tidyPath } from "../folders/paths";
import { ContextMenu, Menu, type PointedMenu } from "../ui/Menu";
import { showError } from "../ui/Toasts";
import { Branch } from "../ui/tree/Branch";
import { VirtualTree } from "../ui/tree/VirtualTree";
import { moveFolder, renameRequest } from "./arranging";
import { openMove } from "./commands";
import { type Folder, type ListRow, rowsOf } from "./folders";
import { canMove, deleteItem, type Item } from "./items";
import { creatingIn, menuOf } from "./menus";
import { folderChoices, isOpenAtFirst, revealFolders, setFolderOpen, soughtFolder } from "./openFolders";
import { RenameInput } from "./RenameInput";
import { RequestRow } from "./RequestRow";
import { useSelectedRequest } from "./requests";
import { selectRequest } from "./selection";
import { useDragging } from "./useDragging";

interface RequestTreeProps {
  tree: Folder;
  /** False while a long list is still loading. Its rows have yet to move, so none is scrolled to. */
  whole: boolean;
  /** While it is, every folder starts open, and closing one is forgotten with the component. */
  filtered: boolean;
}

export function RequestTree({ tree, whole, filtered }: RequestTreeProps) {
  const selected = useSelectedRequest();
  const sought = useStore(soughtFolder);
  const [renamedKey, setRenamedKey] = useState<string | null>(null);
  const [menu, setMenu] = useState<PointedMenu | null>(null);
  const lastingChoices = useStore(folderChoices);
  const [passingChoices, setPassingChoices] = useState(new Map<string, boolean>());
  const choices = filtered ? passingChoices : lastingChoices;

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

  useLayoutEffect(() => {
    if (selectedId) {
      soughtFolder.set(null);
    }
  }, [selectedId]);

  const setOpen = useCallback(
    (path: string, open = true) =>
      filtered ? setPassingChoices((others) => new Map(others).set(path, open)) : setFolderOpen(path, open),
    [filtered],
  );
  const { dragged, target, sourceProps, targetProps, areaProps } = useDragging(setOpen);
  const toggle = (row: ListRow) => "folder" in row && setOpen(row.folder.path, !row.expanded);
  const menuFor = (row: ListRow) => menuOf(itemOf(row), () => setRenamedKey(row.key));

  function commandsOf(row: ListRow): Record<string, () => void> {
    const open = () => ("folder" in row ? toggle(row) : selectRequest(row.key));
    const move = () => openMove(itemOf(row));
    const remove = () => deleteItem(itemOf(row)).catch(showError);
    return { Enter: open, " ": open, F2: () => setRenamedKey(row.key), m: move, M: move, Delete: remove };
  }

  function openMenu(event: MouseEvent, row?: ListRow) {
    event.stopPropagation();
    // React also hands over the events of open menus, which lie outside the tree.
    if (renamedKey === null && event.currentTarget.contains(event.target as Node)) {
      event.preventDefault();
      setMenu({ x: event.clientX, y: event.clientY, items: row ? menuFor(row) : creatingIn("") });
    }
  }

  function propsOf(row: ListRow) {
    const folder = "folder" in row ? row.folder.path : row.request.folder;
    return {
      "aria-selected": row.key === selectedId,
      "data-drop": target && isWithin(folder, target) ? "" : undefined,
      ...(row.key !== renamedKey && sourceProps(itemOf(row))),
      ...targetProps(folder),
      onContextMenu: (event: MouseEvent) => openMenu(event, row),
    };
  }

  function contentOf(row: ListRow, isTabStop: boolean) {
    if (row.key === renamedKey) {
      const end = (name: string | null) => {
        setRenamedKey(null);
        rename(itemOf(row), name).catch(showError);
      };
      return <RenameInput name={("folder" in row ? row.folder : row.request).name} onEnd={end} />;
    }
    if ("request" in row) {
      const isSelected = row.key === selectedId;
      return <RequestRow request={row.request} selected={isSelected} isTabStop={isTabStop} onRename={setRenamedKey} />;
    }
    const { name, count } = row.folder;
    return (
      <>
        <Branch name={name} count={count.toLocaleString()} expanded={row.expanded} onToggle={() => toggle(row)} />
        <Menu
          className="request-menu"
          label={`Actions for folder ${name}`}
          tabIndex={isTabStop ? 0 : -1}
          items={menuFor(row)}
        />
      </>
    );
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: The buttons above the tree and the rows' keys do the same.
    <div className="request-tree" {...areaProps} onContextMenu={openMenu}>
      <VirtualTree
        label="Requests by folder"
        rows={rows}
        revealedKey={filtered || !whole ? undefined : sought === null ? selectedId : `/${sought}`}
        stateOf={propsOf}
        onToggle={toggle}
        commandsOf={commandsOf}
      >
        {contentOf}
      </VirtualTree>
      {dragged !== null && canMove(dragged, "") && (
        <div className="top-level-drop" data-drop={target === "" ? "" : undefined}>
          Move to the top level
        </div>
      )}
      {menu && <ContextMenu key={`${menu.x} ${menu.y}`} {...menu} onClose={() => setMenu(null)} />}
    </div>
  );
}

function itemOf(row: ListRow): Item {
  return "folder" in row ? row.folder.path : row.request;
}

async function rename(item: Item, name: string | null): Promise<void> {
  if (name === null) {
    return;
  }
  if (typeof item !== "string") {
    return renameRequest(item, name);
  }
  const path = joinPath(parentOf(item), tidyPath(name));
  if (tidyPath(name) !== "" && path !== item) {
    await moveFolder(item, path);
  }
}
