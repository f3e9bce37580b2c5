import { type EditorState, StateEffect, StateField, type Text, type Transaction } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Place, ScriptFailure } from "../places";
import { traceLines } from "./traceLines";

const MOST_MESSAGES_A_LINE = 3;
const MESSAGE_LENGTH = 300;

interface Mark {
  failure: ScriptFailure;
  /** The offset of the line's first word, and the line without its indent. Null once that word is deleted. */
  spot: { offset: number; text: string } | null;
}

/** Replaces the marks with those of one run's failures. */
export const showFailures = StateEffect.define<ScriptFailure[]>();

/** Marks the lines that failed. A mark moves with its line, and is gone while that line's text is another. */
export const failureMarks = StateField.define<Mark[]>({
  create: () => [],
  update(marks, transaction) {
    const moved = transaction.docChanged && marks.length > 0 ? follow(marks, transaction) : marks;
    const failures = transaction.effects.find((effect) => effect.is(showFailures))?.value as
      | ScriptFailure[]
      | undefined;
    if (!failures || (failures.length === marks.length && failures[0]?.run === marks[0]?.failure.run)) {
      return moved;
    }
    const unplaced = failures.map((failure) => ({ failure, spot: null }));
    return place(unplaced, transaction.newDoc);
  },
  provide: (field) => EditorView.decorations.compute([field], (state) => decorate(state.field(field), state.doc)),
});

/** Where the mark for that line of a run has got to, if there is one. */
export function markedOffset(state: EditorState, { run, line }: Place): number | undefined {
  return state.field(failureMarks).find(({ failure }) => failure.run === run && failure.line === line)?.spot?.offset;
}

function follow(marks: Mark[], transaction: Transaction): Mark[] {
  const moved = marks.map(({ failure, spot }) => {
    if (!spot || isDeleted(spot.offset, transaction)) {
      return { failure, spot: null };
    }
    return { failure, spot: { ...spot, offset: transaction.changes.mapPos(spot.offset, 1) } };
  });
  // An undo, a paste or an action can bring a line back. Searching after each key would slow a long script down.
  const isKey = transaction.isUserEvent("input.type") || transaction.isUserEvent("delete");
  return isKey ? moved : place(moved, transaction.newDoc);
}

function isDeleted(offset: number, { changes }: Transaction): boolean {
  let deleted = false;
  changes.iterChangedRanges((from, to) => {
    deleted ||= from <= offset && offset < to;
  });
  return deleted;
}

function place(marks: Mark[], doc: Text): Mark[] {
  const lost = marks.find(({ spot }) => !spot);
  if (!lost) {
    return marks;
  }
  const trace = traceLines(lost.failure.run.source, doc);
  return marks.map((mark) => {
    const line = mark.spot ? undefined : trace(mark.failure.line);
    if (!line) {
      return mark;
    }
    return { ...mark, spot: { offset: line.from + Math.max(0, line.text.search(/\S/)), text: line.text.trim() } };
  });
}

function decorate(marks: Mark[], doc: Text): DecorationSet {
  const messages = new Map<number, string[]>();
  for (const { failure, spot } of marks) {
    if (spot && doc.lineAt(spot.offset).text.trim() === spot.text) {
      const { number } = doc.lineAt(spot.offset);
      messages.set(number, [...(messages.get(number) ?? []), failure.message]);
    }
  }
  const ranges = [...messages].flatMap(([number, texts]) => [
    Decoration.line({ class: "cm-failedLine" }).range(doc.line(number).from),
    Decoration.widget({ widget: new Message(wording(texts)), block: true, side: 1 }).range(doc.line(number).to),
  ]);
  return Decoration.set(ranges, true);
}

function wording(messages: string[]): string {
  const shown = messages
    .slice(0, MOST_MESSAGES_A_LINE)
    .map((message) => (message.length > MESSAGE_LENGTH ? `${message.slice(0, MESSAGE_LENGTH)}…` : message));
  const more = messages.length - shown.length;
  return [...shown, ...(more > 0 ? [`and ${more} more`] : [])].join("\n");
}

class Message extends WidgetType {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  override eq(other: Message): boolean {
    return other.#text === this.#text;
  }

  toDOM(): HTMLElement {
    const element = document.createElement("div");
    element.className = "cm-failure";
    element.textContent = this.#text;
    return element;
  }
}
