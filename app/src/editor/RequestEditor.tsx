import "./editor.css";
import { useState } from "react";
import type { ApiRequest, Row } from "../api/types";
import { DraftNotice } from "../drafts/DraftNotice";
import { useDraft } from "../drafts/Drafts";
import { SaveStatus } from "../drafts/SaveStatus";
import { requestDrafts } from "../requests/requests";
import { TextInput } from "../ui/inputs";
import { BLANK_ROW, RowsEditor } from "../ui/RowsEditor";
import { type Tab, Tabs } from "../ui/Tabs";
import { About } from "./About";
import { AuthTab } from "./AuthTab";
import { AUTH_SCHEMES } from "./authSchemes";
import { BODY_TYPES, BodyTab } from "./BodyTab";
import { ParametersTab } from "./ParametersTab";
import { SettingsTab } from "./SettingsTab";
import type { SectionProps } from "./section";
import { UrlBar } from "./UrlBar";

export function RequestEditor({ stored }: { stored: ApiRequest }) {
  const [state, draft] = useDraft(requestDrafts, stored);
  const request = state.value;
  const [tab, setTab] = useState(() => firstTab(request));
  return (
    <section className="editor" aria-label="Request">
      <div className="editor-head">
        {request.folder && <span className="hint truncate">{request.folder.replaceAll("/", " / ")} /</span>}
        <TextInput
          className="editor-name"
          aria-label="Request name"
          placeholder="Untitled request"
          value={request.name}
          onChange={(name) => draft.edit({ name })}
        />
        <SaveStatus state={state} />
      </div>
      <UrlBar request={request} edit={draft.edit} />
      <div className="notices">
        <DraftNotice draft={draft} />
      </div>
      <About request={request} />
      <Tabs
        label="Parts of the request"
        tabs={tabsOf({ request, edit: draft.edit })}
        selected={tab}
        onSelect={setTab}
      />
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
        <RowsEditor noun="Header" rows={headers} blank={BLANK_ROW} onChange={(rows) => props.edit({ headers: rows })} />
      ),
    },
    { name: "Body", badge: body.type === "none" ? "" : BODY_TYPES[body.type].name, content: <BodyTab {...props} /> },
    { name: "Auth", badge: auth.type === "none" ? "" : AUTH_SCHEMES[auth.type].name, content: <AuthTab {...props} /> },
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
