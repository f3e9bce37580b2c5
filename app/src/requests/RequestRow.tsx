import { Pencil, Trash2, TriangleAlert } from "lucide-react";
import { type KeyboardEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { ApiRequest } from "../api/types";
import { useDraft } from "../drafts/Drafts";
import { visiblePane } from "../shell/panes";
import { TextInput } from "../ui/inputs";
import { Menu } from "../ui/Menu";
import { showError } from "../ui/Toasts";
import { exportItems } from "./exportItems";
import { MethodLabel } from "./MethodLabel";
import { deleteRequest, requestDrafts, titleOf } from "./requests";
import { linkTo } from "./selection";

interface RequestRowProps {
  request: ApiRequest;
  selected: boolean;
  isTabStop: boolean;
  renaming: boolean;
  onRenaming: (renaming: boolean) => void;
}

export function RequestRow({ request, selected, isTabStop, renaming, onRenaming }: RequestRowProps) {
  const [{ value, unsaved, conflicts, error }, draft] = useDraft(requestDrafts, request);
  const [newName, setNewName] = useState<string | null>(null);
  const link = useRef<HTMLAnchorElement>(null);
  const title = titleOf(value);

  function endRenaming(keep: boolean) {
    if (keep && newName !== null) {
      draft.edit({ name: newName });
      void draft.save();
    }
    setNewName(null);
    onRenaming(false);
  }

  function endOnKey(event: KeyboardEvent) {
    if ((event.key === "Enter" || event.key === "Escape") && !event.nativeEvent.isComposing) {
      event.preventDefault();
      flushSync(() => endRenaming(event.key === "Enter"));
      link.current?.focus();
    }
  }

  if (renaming) {
    return (
      <TextInput
        aria-label="New name"
        autoFocus
        value={newName ?? value.name}
        onChange={setNewName}
        onFocus={(event) => event.target.select()}
        onBlur={() => endRenaming(true)}
        onKeyDown={endOnKey}
      />
    );
  }
  return (
    <>
      <a
        ref={link}
        className="request-link"
        href={linkTo(request.id)}
        tabIndex={-1}
        title={title}
        aria-current={selected ? "page" : undefined}
        onClick={() => visiblePane.set("editor")}
        onDoubleClick={() => onRenaming(true)}
      >
        <MethodLabel method={value.method} />
        <span className="truncate">{withoutMethod(title, value.method)}</span>
        {unsaved && (error || conflicts.length > 0) && (
          <TriangleAlert className="request-unsaved" role="img" aria-label="Not saved" />
        )}
      </a>
      <Menu
        className="request-menu"
        label={`Actions for ${title}`}
        tabIndex={isTabStop ? 0 : -1}
        items={[
          { label: "Rename", icon: Pencil, run: () => onRenaming(true) },
          ...exportItems(value),
          { label: "Delete", icon: Trash2, run: () => deleteRequest(value).catch(showError) },
        ]}
      />
    </>
  );
}

/** An import names a request such as "POST /orders", and the row has the method already. */
function withoutMethod(title: string, method: string): string {
  return title.startsWith(`${method} /`) ? title.slice(method.length + 1) : title;
}
