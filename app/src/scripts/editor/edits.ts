import { syntaxTree } from "@codemirror/language";
import type { ChangeSpec, EditorState, TransactionSpec } from "@codemirror/state";

/** Replaces only the stretch that differs, so that the cursor, the folds and the history outside it stay. */
export function replacement(old: string, text: string): ChangeSpec {
  const shared = Math.min(old.length, text.length);
  let head = 0;
  while (head < shared && old[head] === text[head]) {
    head++;
  }
  let tail = 0;
  while (head + tail < shared && old.at(-1 - tail) === text.at(-1 - tail)) {
    tail++;
  }
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

/** Puts code on lines of its own, and never inside a statement. With the cursor still at the start, it goes last. */
export function insertion(state: EditorState, code: string): TransactionSpec {
  const cursor = state.selection.main.head || state.doc.length;
  let line = state.doc.lineAt(cursor);
  // One statement may end on the line where the next begins.
  let statement = syntaxTree(state).topNode.childBefore(line.to);
  while (statement && statement.to > line.to) {
    line = state.doc.lineAt(statement.to);
    statement = syntaxTree(state).topNode.childBefore(line.to);
  }
  const insert = `${line.text.trim() === "" ? "" : "\n"}${code}\n`;
  return { changes: { from: line.to, insert }, selection: { anchor: line.to + insert.length } };
}
