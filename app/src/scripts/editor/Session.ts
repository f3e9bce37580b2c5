import { closeCompletion } from "@codemirror/autocomplete";
import { foldedRanges, unfoldEffect } from "@codemirror/language";
import { EditorState, type StateEffect, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Environment, ScriptField } from "../../api/types";
import { SCRIPT_NAMES } from "../fields";
import type { Place, ScriptFailure } from "../places";
import { setEnvironments } from "./completion";
import { insertion, replacement } from "./edits";
import { editingExtensions, readingExtensions } from "./extensions";
import { markedOffset, showFailures } from "./marks";
import { traceLines } from "./traceLines";

interface Parked {
  state: EditorState;
  scroll: StateEffect<unknown> | undefined;
}

/** Each holds a script with its syntax tree and its undo history. */
const MOST_PARKED = 50;

/** The editors that are not on screen, the longest unseen first. */
const parked = new Map<string, Parked>();

/** One script's editor while it is on screen. The next one for that script goes on where this one was closed. */
export class Session {
  readonly #key: string;
  readonly #view: EditorView;
  /** The editor's text, kept so that a keystroke's echo costs no comparison. */
  #text: string;
  #scroll: Parked["scroll"];

  constructor(
    parent: HTMLElement,
    requestId: string,
    field: ScriptField,
    text: string,
    onEdit: (text: string) => void,
  ) {
    this.#key = `${requestId} ${field}`;
    const earlier = parked.get(this.#key);
    const extensions = [readingExtensions(`${SCRIPT_NAMES[field]} script`), editingExtensions];
    this.#scroll = earlier?.scroll;
    this.#view = new EditorView({
      parent,
      state: earlier?.state ?? EditorState.create({ doc: text, extensions }),
      scrollTo: earlier?.scroll,
      dispatchTransactions: (transactions, view) => {
        view.update(transactions);
        for (const edit of transactions.filter(({ docChanged }) => docChanged)) {
          this.#scroll = this.#scroll?.map(edit.changes);
          this.#text = edit.state.sliceDoc();
          if (!edit.annotation(Transaction.remote)) {
            onEdit(this.#text);
          }
        }
      },
    });
    this.#text = this.#view.state.sliceDoc();
    this.#view.scrollDOM.addEventListener("scroll", () => this.#noteScroll());
  }

  close(): void {
    closeCompletion(this.#view);
    this.#noteScroll();
    parked.delete(this.#key);
    parked.set(this.#key, { state: this.#view.state, scroll: this.#scroll });
    for (const key of [...parked.keys()].slice(0, -MOST_PARKED)) {
      parked.delete(key);
    }
    this.#view.destroy();
  }

  /** Takes in a change from an action or another window. */
  setText(text: string): void {
    if (text !== this.#text) {
      this.#view.dispatch({
        changes: replacement(this.#text, text),
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
      });
    }
  }

  setFailures(failures: ScriptFailure[]): void {
    this.#view.dispatch({ effects: showFailures.of(failures) });
  }

  setEnvironments(environments: Environment[]): void {
    this.#view.dispatch({ effects: setEnvironments.of(environments) });
  }

  focus(): void {
    this.#view.focus();
  }

  insert(code: string): void {
    this.#view.dispatch(insertion(this.#view.state, code), { scrollIntoView: true, userEvent: "input.snippet" });
    this.focus();
  }

  /** Tells whether the script still has that line. */
  goTo(place: Place): boolean {
    const { state } = this.#view;
    const offset = markedOffset(state, place) ?? traceLines(place.run.source, state.doc)(place.line)?.from;
    if (offset === undefined) {
      return false;
    }
    const line = state.doc.lineAt(offset);
    const anchor = line.from + Math.max(0, line.text.search(/\S/));
    const effects = [EditorView.scrollIntoView(anchor, { y: "center" })];
    foldedRanges(state).between(anchor, anchor, (from, to) => {
      effects.push(unfoldEffect.of({ from, to }));
    });
    this.#view.dispatch({ selection: { anchor }, effects });
    return true;
  }

  /** In a narrow window the pane may be hidden, and then has no position to tell. */
  #noteScroll(): void {
    if (this.#view.scrollDOM.clientHeight > 0) {
      this.#scroll = this.#view.scrollSnapshot();
    }
  }
}
