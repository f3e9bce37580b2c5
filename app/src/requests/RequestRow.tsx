import { TriangleAlert } from "lucide-react";
import { memo } from "react";
import type { ApiRequest } from "../api/types";
import { useDraft } from "../drafts/Drafts";
import { visiblePane } from "../shell/panes";
import { Menu } from "../ui/Menu";
import { MethodLabel } from "./MethodLabel";
import { menuOf } from "./menus";
import { requestDrafts, titleOf } from "./requests";
import { linkTo } from "./selection";

interface RequestRowProps {
  request: ApiRequest;
  selected: boolean;
  isTabStop: boolean;
  onRename: (key: string) => void;
}

export const RequestRow = memo(function RequestRow({ request, selected, isTabStop, onRename }: RequestRowProps) {
  const [{ value, unsaved, conflicts, error }] = useDraft(requestDrafts, request);
  const title = titleOf(value);
  const rename = () => onRename(request.id);
  return (
    <>
      <a
        className="request-link"
        href={linkTo(request.id)}
        tabIndex={-1}
        draggable={false}
        title={title}
        aria-current={selected ? "page" : undefined}
        onClick={() => visiblePane.set("editor")}
        onDoubleClick={rename}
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
        items={menuOf(value, rename)}
      />
    </>
  );
});

/** An import names a request such as "POST /orders", and the row has the method already. */
function withoutMethod(title: string, method: string): string {
  return title.startsWith(`${method} /`) ? title.slice(method.length + 1) : title;
}
