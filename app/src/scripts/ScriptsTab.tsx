import "./scripts.css";
import { Braces, Plus } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import type { ApiRequest, ScriptField } from "../api/types";
import { useStore } from "../base/store";
import type { SectionProps } from "../editor/section";
import { useEnvironmentsInForce } from "../environments/environments";
import { useLatestExchange } from "../response/exchanges";
import { Button } from "../ui/Button";
import { Menu } from "../ui/Menu";
import { Segments } from "../ui/Segments";
import { hasCode, SCRIPT_FIELDS, SCRIPT_NAMES } from "./fields";
import { pendingJump } from "./jumps";
import { failuresIn } from "./places";
import { ScriptEditor, type ScriptEditorHandle } from "./ScriptEditor";
import { SNIPPETS } from "./snippets";

const PURPOSES: Record<ScriptField, string> = {
  preRequestScript: "JavaScript that runs before each send, to change the request or set variables.",
  postResponseScript: "JavaScript that runs after each response, to test it or keep values from it.",
};

const STARTERS = 3;

/** By request id, the script that was last shown. */
const lastShown = new Map<string, ScriptField>();

export function ScriptsTab({ request, edit }: SectionProps) {
  const [field, setField] = useState(() => lastShown.get(request.id) ?? firstField(request));
  const jump = useStore(pendingJump);
  if (jump?.requestId === request.id && jump.field !== field) {
    show(jump.field);
  }
  const editor = useRef<ScriptEditorHandle>(null);
  const { data: exchange } = useLatestExchange(request.id);
  const failures = useMemo(() => (exchange ? failuresIn(exchange, field) : []), [exchange, field]);
  const environments = useEnvironmentsInForce();

  function show(shown: ScriptField) {
    lastShown.set(request.id, shown);
    setField(shown);
  }

  const options = SCRIPT_FIELDS.map((value) => ({ value, name: SCRIPT_NAMES[value], filled: hasCode(request[value]) }));
  const snippets = SNIPPETS[field].map(({ name, code }) => ({
    label: name,
    icon: Plus,
    run: () => editor.current?.insert(code),
  }));
  return (
    <>
      <div className="toolbar">
        <Segments label="Script" options={options} value={field} onChange={show} />
        <span className="spacer" />
        <Menu labelled label="Snippets" icon={Braces} items={snippets} />
      </div>
      <div className="script">
        <ScriptEditor
          key={field}
          ref={editor}
          requestId={request.id}
          field={field}
          value={request[field]}
          failures={failures}
          environments={environments}
          onChange={(script) => edit({ [field]: script })}
        />
        {request[field] === "" && (
          <div className="script-empty">
            <p>
              {PURPOSES[field]} Type <code>ad.</code> to see what it can do, or start with one of these.
            </p>
            <div className="script-starters">
              {snippets.slice(0, STARTERS).map(({ label, run }) => (
                <Button key={label} onClick={run}>
                  {label}
                </Button>
              ))}
            </div>
          </div>
        )}
      </div>
    </>
  );
}

function firstField(request: ApiRequest): ScriptField {
  return SCRIPT_FIELDS.find((field) => hasCode(request[field])) ?? "preRequestScript";
}
