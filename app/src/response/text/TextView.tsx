import "../../ui/code/code.css";
import { foldedRanges, unfoldAll } from "@codemirror/language";
import type { EditorView } from "@codemirror/view";
import { FoldVertical, WrapText } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useLayoutEffect, useRef, useState } from "react";
import { formatSize } from "../../base/format";
import { readStored, writeStored } from "../../base/storage";
import { IconButton } from "../../ui/Button";
import { CopyButton } from "../../ui/CopyButton";
import type { BodySource } from "../body/source";
import { Pending } from "../Pending";
import { useWork } from "../work/useWork";
import { BodySearch } from "./BodySearch";
import { type BodyDocument, loadDocument } from "./document";
import { foldToOutline } from "./folding";
import { createViewer, setWrapping } from "./viewer";

const WRAP_KEY = "dashbot.response.wrap";
const storedWrap = () => readStored(WRAP_KEY) !== "false";

interface TextViewProps {
  source: BodySource;
  pretty: boolean;
  /** What stands in the toolbar before and after the view's own controls. */
  lead: ReactNode;
  tail: ReactNode;
}

export function TextView({ source: { exchange, response, stored }, pretty, lead, tail }: TextViewProps) {
  const { data: body, error } = useWork(
    useCallback(
      (signal) => loadDocument({ exchange, response, stored }, pretty, signal),
      [exchange, response, stored, pretty],
    ),
  );
  const [wrap, setWrap] = useState(storedWrap);
  const [viewer, setViewer] = useState<{ view: EditorView; body: BodyDocument } | null>(null);
  const parent = useRef<HTMLDivElement>(null);
  const search = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => {
    if (!body || !parent.current) {
      return;
    }
    const view = createViewer(parent.current, body, storedWrap());
    setViewer({ view, body });
    return () => {
      setViewer(null);
      view.destroy();
    };
  }, [body]);

  useEffect(() => {
    if (viewer) {
      setWrapping(viewer.view, wrap);
    }
  }, [viewer, wrap]);

  function toggleWrap() {
    writeStored(WRAP_KEY, String(!wrap));
    setWrap(!wrap);
  }

  function toggleFolds() {
    if (viewer && foldedRanges(viewer.view.state).size > 0) {
      unfoldAll(viewer.view);
    } else if (viewer && body) {
      foldToOutline(viewer.view, body);
    }
  }

  function findOnShortcut(event: KeyboardEvent) {
    if (event.key === "f" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      search.current?.focus();
      search.current?.select();
    }
  }

  return (
    <div className="body-text" onKeyDownCapture={findOnShortcut}>
      <div className="toolbar body-bar">
        {lead}
        <BodySearch ref={search} target={viewer} />
        {pretty && <IconButton icon={FoldVertical} label="Fold or unfold all" onClick={toggleFolds} />}
        <IconButton icon={WrapText} label="Wrap lines" aria-pressed={wrap} onClick={toggleWrap} />
        <CopyButton
          label="Copy body"
          text={() => body?.text ?? Promise.reject(new Error("The body isn't loaded yet."))}
        />
        {tail}
      </div>
      {body?.unindented && (stored || !response.bodyTruncated) && (
        <p className="hint body-note">Shown as received: it is malformed, or too large or too deep to indent.</p>
      )}
      {body ? (
        <div className="code-editor">
          <div ref={parent} className="code-editor-view" />
        </div>
      ) : (
        <Pending error={error}>Preparing {formatSize(response.size)}…</Pending>
      )}
    </div>
  );
}
