import { useStore } from "../base/store";
import { definedVariable, shownEnvironments } from "../environments/commands";
import { EnvironmentsDialog } from "../environments/EnvironmentsDialog";
import { VariableDialog } from "../environments/VariableDialog";
import { MoveDialog } from "../folders/MoveDialog";
import { NewFolderDialog } from "../folders/NewFolderDialog";
import { TAB_STOP } from "../ui/tree/enterTree";
import { movedItem, newFolderParent } from "./commands";

/** The dialogs that the tree, the editor and commands open. */
export function RequestDialogs() {
  const moved = useStore(movedItem);
  const parent = useStore(newFolderParent);
  const environments = useStore(shownEnvironments);
  const variable = useStore(definedVariable);
  return (
    <>
      {moved !== null && <MoveDialog item={moved} onClose={closeMove} />}
      {parent !== null && <NewFolderDialog parent={parent} onClose={() => newFolderParent.set(null)} />}
      {environments && <EnvironmentsDialog {...environments} onClose={() => shownEnvironments.set(null)} />}
      {variable && <VariableDialog {...variable} onClose={() => definedVariable.set(null)} />}
    </>
  );
}

function closeMove(): void {
  movedItem.set(null);
  // A moved folder has a new row, so the one that opened the dialog can't take the focus back.
  requestAnimationFrame(() => {
    if (document.activeElement === document.body) {
      document.querySelector<HTMLElement>(`.request-tree ${TAB_STOP}`)?.focus();
    }
  });
}
