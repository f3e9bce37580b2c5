import "./requests.css";
import { Plus } from "lucide-react";
import { useDeferredValue, useMemo, useState } from "react";
import type { ApiRequest } from "../api/types";
import { matcherOf } from "../base/search";
import { TransferMenu } from "../transfer/TransferMenu";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { Placeholder } from "../ui/Placeholder";
import { showError } from "../ui/Toasts";
import { enterTreeOnArrowDown } from "../ui/tree/enterTree";
import { RequestTree } from "./RequestTree";
import { createRequest } from "./requests";

export function RequestList({ requests }: { requests: ApiRequest[] }) {
  const [filter, setFilter] = useState("");
  const settledFilter = useDeferredValue(filter.trim());
  const shown = useMemo(() => matching(requests, settledFilter), [requests, settledFilter]);

  function create() {
    setFilter("");
    createRequest().catch(showError);
  }

  return (
    <>
      <div className="pane-head">
        <TextInput
          type="search"
          aria-label="Filter requests"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
          onKeyDown={enterTreeOnArrowDown}
        />
        <TransferMenu />
        <IconButton icon={Plus} label="New request" onClick={create} />
      </div>
      {shown.length > 0 ? (
        <RequestTree key={settledFilter} requests={shown} filtered={settledFilter !== ""} />
      ) : (
        <Placeholder>{requests.length > 0 ? "No request matches." : "No requests yet."}</Placeholder>
      )}
    </>
  );
}

function matching(requests: ApiRequest[], filter: string): ApiRequest[] {
  const matches = matcherOf(filter);
  return requests.filter(({ method, folder, name, url }) => matches(`${method} ${folder} ${name} ${url}`));
}
