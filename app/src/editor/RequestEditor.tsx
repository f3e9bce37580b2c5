import "./editor.css";
import { NotebookPen } from "lucide-react";
import { type Ref, useImperativeHandle, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { ApiRequest, Row } from "../api/types";
import { AUTH_SCHEMES } from "../auth/schemes/schemes";
import { useStore } from "../base/store";
import { DraftNotice } from "../drafts/DraftNotice";
import { useDraft } from "../drafts/Drafts";
import { SaveStatus } from "../drafts/SaveStatus";
import { Variables } from "../environments/Variables";
import { FolderButton } from "../folders/FolderButton";
import { menuOf } from "../requests/menus";
import { requestDrafts } from "../requests/requests";
import { hasCode, SCRIPT_FIELDS } from "../scripts/fields";
import { pendingJump } from "../scripts/jumps";
import { ScriptsTab } from "../scripts/ScriptsTab";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { Menu } from "../ui/Menu";
import { type Tab, Tabs } from "../ui/Tabs";
import { About } from "./About";
import { AuthTab } from "./AuthTab";
import { BODY_TYPES, BodyTab } from "./BodyTab";
import { COMMON_HEADERS } from "./commonHeaders";
import { ParametersTab } from "./ParametersTab";
import { PasteNotice } from "./PasteNotice";
import { RowsSection } from "./RowsSection";
import { SettingsTab } from "./SettingsTab";
import type { SectionProps } from "./section";
import { UrlBar } from "./UrlBar";

export interface EditorHandle {
  /** Opens the Auth tab, with the focus on the button that gets a token if there is one. */
  showAuth(): void;
}

/** By request id, the tab that was last chosen. */
const lastTabs = new Map<string, string>();

export function RequestEditor({ stored, ref }: { stored: ApiRequest; ref: Ref<EditorHandle> }) {
  const [state, draft] = useDraft(requestDrafts, stored);
  const request = state.value;
  const [tab, setTab] = useState(() => lastTabs.get(request.id) ?? firstTab(request));
  if (useStore(pendingJump)?.requestId === request.id && tab !== "Scripts") {
    showTab("Scripts");
  }
  const [describing, setDescribing] = useState(false);
  const section = useRef<HTMLElement>(null);

  function showTab(name: string) {
    lastTabs.set(request.id, name);
    setTab(name);
  }

  useImperativeHandle(ref, () => ({
    showAuth() {
      flushSync(() => showTab("Auth"));
      const find = (selector: string) => section.current?.querySelector<HTMLElement>(selector);
      (find(".token-start") ?? find('[role="tab"][aria-selected="true"]'))?.focus();
    },
  }));

  return (
    <section ref={section} className="editor" aria-label="Request">
      <div className="editor-head">
        <FolderButton request={request} />
        <TextInput
          className="editor-name"
          aria-label="Request name"
          placeholder="Untitled request"
          value={request.name}
          onChange={(name) => draft.edit({ name })}
        />
        <SaveStatus state={state} />
        <IconButton
          icon={NotebookPen}
          label="Edit description"
          aria-pressed={describing}
          onClick={() => setDescribing(!describing)}
        />
        <Menu label="Request actions" items={menuOf(request)} />
      </div>
      <Variables script={request.preRequestScript}>
        <UrlBar request={request} edit={draft.edit} />
        <div className="notices">
          <DraftNotice draft={draft} />
          <PasteNotice requestId={request.id} />
        </div>
        <About request={request} edit={draft.edit} editing={describing} />
        <Tabs
          label="Parts of the request"
          tabs={tabsOf({ request, edit: draft.edit })}
          selected={tab}
          onSelect={showTab}
        />
      </Variables>
    </section>
  );
}

function tabsOf(props: SectionProps): Tab[] {
  const { headers, params, pathParams, body, auth } = props.request;
  return [
    { name: "Params", badge: countEnabled([...params, ...pathParams]), content: <ParametersTab {...props} /> },
    {
      name: "Headers",
      badge: countEnabled(headers),
      content: (
        <RowsSection
          title="Headers"
          noun="Header"
          rows={headers}
          choices={COMMON_HEADERS}
          onChange={(rows) => props.edit({ headers: rows })}
        />
      ),
    },
    { name: "Body", badge: body.type === "none" ? "" : BODY_TYPES[body.type].name, content: <BodyTab {...props} /> },
    { name: "Auth", badge: auth.type === "none" ? "" : AUTH_SCHEMES[auth.type].name, content: <AuthTab {...props} /> },
    {
      name: "Scripts",
      badge: SCRIPT_FIELDS.filter((field) => hasCode(props.request[field])).length,
      content: <ScriptsTab {...props} />,
    },
    { name: "Settings", content: <SettingsTab {...props} /> },
  ];
}

/** Opens on a part that has something in it. */
function firstTab({ body, params, pathParams, headers }: ApiRequest): string {
  if (body.type !== "none") {
    return "Body";
  }
  return params.length + pathParams.length === 0 && headers.length > 0 ? "Headers" : "Params";
}

function countEnabled(rows: Row[]): number {
  return rows.filter((row) => row.enabled).length;
}
