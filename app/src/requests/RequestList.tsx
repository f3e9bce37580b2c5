import "./requests.css";
import { FolderPlus, Plus } from "lucide-react";
import { useDeferredValue, useMemo, useState } from "react";
import type { ApiRequest, FolderSettings } from "../api/types";
import { matcherOf } from "../base/search";
import { useFolders } from "../folders/folders";
import { TransferMenu } from "../transfer/TransferMenu";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { Placeholder } from "../ui/Placeholder";
import { enterTreeOnArrowDown } from "../ui/tree/enterTree";
import { newRequest, openNewFolder } from "./commands";
import { type Folder, treeOf } from "./folders";
import { RequestTree } from "./RequestTree";
import { useRequests } from "./requests";
import { useSettled } from "./treeRefresh";

export function RequestList() {
  const [filter, setFilter] = useState("");
  const settledFilter = useDeferredValue(filter.trim());
  const { data, isPlaceholderData } = useRequests();
  const requests = useSettled(data);
  const isPartial = useSettled(isPlaceholderData);
  const folders = useSettled(useFolders().data);
  const tree = useMemo(
    () => matching(requests ?? [], folders ?? [], settledFilter),
    [requests, folders, settledFilter],
  );

  /** The filter would hide what is new. */
  function create(command: () => void) {
    setFilter("");
    command();
  }

  return (
    <>
      <div className="pane-head request-list-head">
        <TextInput
          type="search"
          aria-label="Filter requests"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
          onKeyDown={enterTreeOnArrowDown}
        />
        <TransferMenu />
        <IconButton icon={FolderPlus} label="New folder" onClick={() => create(openNewFolder)} />
        <IconButton icon={Plus} label="New request" onClick={() => create(newRequest)} />
      </div>
      {tree.children.length > 0 ? (
        <RequestTree key={settledFilter} tree={tree} whole={!isPartial} filtered={settledFilter !== ""} />
      ) : (
        <Placeholder>{settledFilter === "" ? "No requests yet." : "No request matches."}</Placeholder>
      )}
      {isPartial && (
        <p className="hint request-list-status" role="status">
          Loading the rest…
        </p>
      )}
    </>
  );
}

function matching(requests: ApiRequest[], folders: FolderSettings[], filter: string): Folder {
  const paths = folders.map(({ path }) => path);
  if (filter === "") {
    return treeOf(requests, paths);
  }
  const matches = matcherOf(filter);
  return treeOf(
    requests.filter(({ method, folder, name, url }) => matches(`${method} ${folder} ${name} ${url}`)),
    paths.filter(matches),
  );
}
