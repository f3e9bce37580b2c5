import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Environment } from "../../api/types";
import { nameOf } from "../../environments/environments";
import { type Member, membersOf } from "../reference/members";

type SyntaxNode = ReturnType<typeof syntaxTree>["topNode"];

/** Right after a jump to a long script's end, the parser may not have got there yet. */
const PARSE_TIME_MS = 200;
const WORD = /^[\w$]*$/;
const NO_GLOBALS_IN = /String|Comment|RegExp|Definition|PropertyName|Number/;
const TAKES_VARIABLE_NAME =
  /^(?:(?:ad|pm)\.(?:environment|variables|globals|collectionVariables)\.(?:get|set|has|unset)|postman\.\w+Variable)$/;

export const setEnvironments = StateEffect.define<Environment[]>();

const environments = StateField.define<Environment[]>({
  create: () => [],
  update: (value, { effects }) => effects.find((effect) => effect.is(setEnvironments))?.value ?? value,
});

/** Completes the script API and the names of variables, and describes the member under the pointer. */
export const apiHelp: Extension = [
  environments,
  javascriptLanguage.data.of({ autocomplete: complete }),
  hoverTooltip(describe),
];

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const node = (ensureSyntaxTree(state, pos, PARSE_TIME_MS) ?? syntaxTree(state)).resolveInner(pos, -1);
  if (node.name === "String" || node.name === "TemplateString") {
    return completeVariable(state, node, pos);
  }
  const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
  const owner = ownerOf(state, node);
  if (owner === null || (owner === "" && from === pos && !context.explicit)) {
    return null;
  }
  return { from, options: membersOf(owner).map(optionOf), validFor: WORD };
}

function completeVariable(state: EditorState, literal: SyntaxNode, pos: number): CompletionResult | null {
  const callee = literal.prevSibling?.name === "(" ? literal.parent?.prevSibling : null;
  const quote = state.sliceDoc(literal.from, literal.from + 1);
  const isClosed = literal.to > literal.from + 1 && state.sliceDoc(literal.to - 1, literal.to) === quote;
  if (!callee || !TAKES_VARIABLE_NAME.test(pathOf(state, callee) ?? "") || (isClosed && pos === literal.to)) {
    return null;
  }
  // A later environment overrides an earlier one.
  const options = new Map<string, Completion>();
  for (const environment of state.field(environments)) {
    for (const { name } of environment.variables.filter(({ name, enabled }) => enabled && name !== "")) {
      const escaped = name.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`);
      options.set(name, {
        label: name,
        detail: ` ${nameOf(environment)}`,
        apply: (view, _, from) => replaceName(view, from, escaped, quote),
      });
    }
  }
  return { from: literal.from + 1, options: [...options.values()] };
}

/** Also replaces the rest of the name, which may stand after the cursor. */
function replaceName(view: EditorView, from: number, insert: string, quote: string): void {
  const cursor = view.state.selection.main.head;
  const rest = view.state.sliceDoc(cursor, view.state.doc.lineAt(cursor).to);
  const length = /^[\w.-]*/.exec(rest)?.[0].length ?? 0;
  view.dispatch({
    changes: { from, to: rest[length] === quote ? cursor + length : cursor, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.complete",
  });
}

function describe({ state }: EditorView, pos: number, side: -1 | 1): Tooltip | null {
  const node = syntaxTree(state).resolveInner(pos, side);
  const owner = ownerOf(state, node);
  const word = state.sliceDoc(node.from, node.to);
  const member = owner === null ? undefined : membersOf(owner).find(({ name }) => name === word);
  return member ? { pos: node.from, end: node.to, above: true, create: () => ({ dom: cardOf(member) }) } : null;
}

/** The path of the object whose member stands at the node: "" for a global, and null if there is none to name. */
function ownerOf(state: EditorState, node: SyntaxNode): string | null {
  const isMember = [".", "?.", "PropertyName"].includes(node.name) && node.parent?.name === "MemberExpression";
  if (isMember) {
    return pathOf(state, node.parent?.firstChild ?? null);
  }
  return NO_GLOBALS_IN.test(node.name) ? null : "";
}

/** Such as "ad.expect().to" for `ad.expect(status).to`. */
function pathOf(state: EditorState, node: SyntaxNode | null): string | null {
  if (node?.name === "VariableName") {
    return state.sliceDoc(node.from, node.to);
  }
  const property = node?.name === "MemberExpression" ? node.getChild("PropertyName") : null;
  const owner = property || node?.name === "CallExpression" ? pathOf(state, node?.firstChild ?? null) : null;
  return owner && (property ? `${owner}.${state.sliceDoc(property.from, property.to)}` : `${owner}()`);
}

function optionOf(member: Member): Completion {
  return { label: member.name, detail: member.parameters, info: () => cardOf(member) };
}

function cardOf({ name, parameters, summary }: Member): HTMLElement {
  const signature = document.createElement("code");
  signature.textContent = name + parameters;
  const card = document.createElement("div");
  card.className = "cm-member";
  card.append(signature, summary);
  return card;
}
