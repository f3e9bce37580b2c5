import { Layers } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { ApiRequest, Environment } from "../api/types";
import { formatCount } from "../base/format";
import {
  activateEnvironment,
  GLOBAL_ENVIRONMENT,
  nameOf,
  useActiveEnvironmentId,
  useEnvironments,
} from "../environments/environments";
import { MethodLabel } from "../requests/MethodLabel";
import { titleOf, useRequests, useSelectedRequest } from "../requests/requests";
import { selectRequest } from "../requests/selection";
import { openDialog } from "../shell/dialogs";
import { focusPane } from "../shell/panes";
import { Finder } from "../ui/Finder";
import { showError } from "../ui/Toasts";
import { allCommands, type Command } from "./commands";
import { rank, type Searchable, searchable } from "./ranking";

const MOST_SHOWN = 60;

interface Entry extends Searchable {
  key: string;
  render: () => ReactNode;
  run: () => void;
}

export function openPalette(): void {
  openDialog(Palette);
}

function Palette({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState("");
  const requests = useRequests().data;
  const requestEntries = useMemo(() => requests?.map(requestEntry) ?? [], [requests]);
  const commands = [
    ...allCommands(useSelectedRequest()),
    ...environmentCommands(useEnvironments(), useActiveEnvironmentId()),
  ];
  const found = rank([...commands.map(commandEntry), ...requestEntries], query);
  return (
    <Finder
      title="Command palette"
      placeholder="Search commands, requests and environments"
      query={query}
      onQuery={setQuery}
      choices={found.slice(0, MOST_SHOWN).map(({ key, render, run }) => ({ key, content: render(), run }))}
      status={statusOf(found.length)}
      onClose={onClose}
    />
  );
}

function environmentCommands(environments: Environment[], activeId: string | null): Command[] {
  const choices = environments
    .filter(({ id }) => id !== GLOBAL_ENVIRONMENT)
    .map((environment) => ({ id: environment.id, label: `Use environment: ${nameOf(environment)}` }));
  return [...choices, { id: null, label: "Use no environment" }]
    .filter(({ id }) => id !== activeId)
    .map(({ id, label }) => ({
      label,
      icon: Layers,
      words: "switch",
      run: () => activateEnvironment(id).catch(showError),
    }));
}

function commandEntry({ label, icon: Icon, keys, words = "", run }: Command, index: number): Entry {
  return {
    ...searchable(label, words),
    key: String(index),
    run,
    render: () => (
      <>
        <Icon aria-hidden />
        <span className="spacer truncate">{label}</span>
        {keys && <kbd>{keys}</kbd>}
      </>
    ),
  };
}

function requestEntry(request: ApiRequest): Entry {
  const { id, method, folder, url } = request;
  return {
    ...searchable(titleOf(request), `${method} ${folder} ${url}`),
    key: id,
    run: () => {
      selectRequest(id);
      focusPane("editor");
    },
    render: () => (
      <>
        <MethodLabel method={method} />
        <span className="truncate">{titleOf(request)}</span>
        <span className="finder-detail hint truncate">{folder}</span>
      </>
    ),
  };
}

function statusOf(count: number): string {
  if (count === 0) {
    return "Nothing matches.";
  }
  const results = formatCount(count, "result");
  return count > MOST_SHOWN ? `The first ${MOST_SHOWN} of ${results}. Type more to narrow them.` : `${results}.`;
}
