import { acceptCompletion, autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { Decoration, EditorView, keymap, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { REFERENCE, referenceAt } from "../variables/references";
import { isDefinable, type VariableScope } from "../variables/scope";
import { offerVariables } from "../variables/suggesting";
import type { Spot } from "../variables/VariableCard";

/** More than a reference can span. A body may be one line of megabytes, which no key should have to search. */
const REACH = 300;

interface SpotListeners {
  onCaret: (spot: Spot | null) => void;
  onPointer: (spot: Spot | null) => void;
}

/** Marks, explains and completes `{{variables}}`, as `VariableInput` does. */
export function variableHelp(scope: VariableScope, { onCaret, onPointer }: SpotListeners): Extension {
  function define(view: EditorView): boolean {
    const name = referenceAtCaret(view)?.name;
    if (name !== undefined && isDefinable(scope.describe(name))) {
      scope.define(name);
    }
    return name !== undefined;
  }

  function explain({ view, selectionSet, focusChanged, docChanged }: ViewUpdate) {
    if (selectionSet || focusChanged || docChanged) {
      view.requestMeasure({ read: () => (view.hasFocus && !docChanged ? spotAtCaret(view) : null), write: onCaret });
    }
  }

  return [
    marks(scope),
    autocompletion({
      icons: false,
      optionClass: () => "cm-variableOption",
      override: [(context) => complete(context, scope)],
    }),
    Prec.high(
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "Alt-Enter", run: define },
      ]),
    ),
    EditorView.updateListener.of(explain),
    EditorView.domEventObservers({
      mousemove({ target, buttons }) {
        const mark = buttons === 0 && (target as Element).closest<HTMLElement>("[data-variable]");
        onPointer(mark ? { name: mark.dataset.variable ?? "", anchor: mark.getBoundingClientRect() } : null);
      },
      mouseleave: () => onPointer(null),
    }),
  ];
}

function marks(scope: VariableScope): Extension {
  const decorator = new MatchDecorator({
    regexp: new RegExp(REFERENCE),
    decoration([, inner = ""]) {
      const name = inner.trim();
      const attributes = { "data-variable": name, "data-status": scope.describe(name).status };
      return name === "" ? null : Decoration.mark({ class: "variable", attributes });
    },
  });
  return ViewPlugin.define(
    (view) => ({
      decorations: decorator.createDeco(view),
      update(update: ViewUpdate) {
        this.decorations = decorator.updateDeco(update, this.decorations);
      },
    }),
    {
      provide: (plugin) =>
        EditorView.outerDecorations.of((view) => view.plugin(plugin)?.decorations ?? Decoration.none),
    },
  );
}

function complete({ state, pos }: CompletionContext, scope: VariableScope) {
  const start = Math.max(0, pos - REACH);
  const offer = offerVariables(state.sliceDoc(start, pos + REACH), pos - start, scope);
  const options = offer?.suggestions.map(({ label, detail, insert }) => ({ label, detail, apply: insert })) ?? [];
  return offer && { from: start + offer.from, to: start + offer.to, options, filter: false };
}

function referenceAtCaret({ state }: EditorView): { name: string; from: number } | undefined {
  const { head, empty } = state.selection.main;
  const start = Math.max(0, head - REACH);
  const reference = empty ? referenceAt(state.sliceDoc(start, head + REACH), head - start) : undefined;
  return reference && { name: reference.name, from: start + reference.from };
}

function spotAtCaret(view: EditorView): Spot | null {
  const reference = referenceAtCaret(view);
  const box = reference && view.coordsAtPos(reference.from);
  return box ? { name: reference.name, anchor: new DOMRect(box.left, box.top, 0, box.bottom - box.top) } : null;
}
