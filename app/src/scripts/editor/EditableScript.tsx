import { useEffect, useEffectEvent, useImperativeHandle, useLayoutEffect, useRef } from "react";
import { useStore } from "../../base/store";
import { showToast } from "../../ui/Toasts";
import { pendingJump } from "../jumps";
import type { ScriptEditorProps } from "../ScriptEditor";
import { Session } from "./Session";

export default function EditableScript(props: ScriptEditorProps) {
  const { ref, requestId, field, value, failures, environments, onChange } = props;
  const parent = useRef<HTMLDivElement>(null);
  const session = useRef<Session>(null);
  const jump = useStore(pendingJump);

  const reportTyping = useEffectEvent(onChange);
  const open = useEffectEvent((element: HTMLElement) => new Session(element, requestId, field, value, reportTyping));

  useLayoutEffect(() => {
    session.current = parent.current && open(parent.current);
    return () => session.current?.close();
  }, []);

  useLayoutEffect(() => session.current?.setText(value), [value]);
  useLayoutEffect(() => session.current?.setFailures(failures), [failures]);
  useLayoutEffect(() => session.current?.setEnvironments(environments ?? []), [environments]);

  useEffect(() => {
    if (jump?.requestId === requestId && jump.field === field) {
      pendingJump.set(null);
      session.current?.focus();
      if (jump.place && !session.current?.goTo(jump.place)) {
        showToast(`Line ${jump.place.line} has changed since that send. The Tests tab has the script as it ran.`);
      }
    }
  }, [jump, requestId, field]);

  useImperativeHandle(ref, () => ({ insert: (code) => session.current?.insert(code) }), []);

  return <div ref={parent} className="code-editor-view" />;
}
