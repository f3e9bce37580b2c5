import type { Members } from "./types";

const FILLER = "Only makes the assertion read well.";
const NOT = "Turns the rest of the assertion into its opposite.";

function fillers(...words: string[]): Members {
  return Object.fromEntries(words.map((word) => [word, FILLER]));
}

/** What can follow `expect(value)`, at any depth. */
export const ASSERTIONS: Members = {
  ...fillers(
    "to",
    "be",
    "been",
    "is",
    "that",
    "which",
    "and",
    "has",
    "have",
    "with",
    "at",
    "of",
    "same",
    "but",
    "does",
  ),
  not: NOT,
  deep: "Compares by content from here on.",
  nested: 'Lets a property\'s name be a path, such as "items[0].id".',
  own: "Leaves inherited properties out.",
  ordered: "Makes members mind the order.",
  any: "Makes keys ask for at least one.",
  all: "Makes keys ask for every one.",
  "equal(value)": "Is the same, by ===.",
  "eql(value)": "Has the same content, at any depth.",
  "a(type)": 'Is of that type, such as "string".',
  "an(type)": 'Is of that type, such as "array".',
  "include(part)": "Has that text, that element or those properties.",
  "contain(part)": "The same as include.",
  "property(name, value?)": "Has the property, which the rest of the assertion is then about.",
  "keys(...names)": "Has exactly those keys.",
  "members(array)": "Has the same elements, in any order.",
  "oneOf(array)": "Is one of those values.",
  "lengthOf(count)": "Has that length or size.",
  "match(pattern)": "Matches the regular expression.",
  "string(part)": "Is text with that part in it.",
  "above(number)": "Is greater.",
  "below(number)": "Is less.",
  "least(number)": "Is greater or equal.",
  "most(number)": "Is less or equal.",
  "within(low, high)": "Is in the range, ends included.",
  "closeTo(number, delta)": "Differs by at most delta.",
  "instanceOf(type)": "Was made by that constructor.",
  "satisfy(fn)": "Makes the function give true.",
  "throw(error?)": "Is a function that throws.",
  ok: "Is truthy.",
  true: "Is true.",
  false: "Is false.",
  null: "Is null.",
  undefined: "Is undefined.",
  NaN: "Is NaN.",
  finite: "Is a number, and neither NaN nor infinite.",
  exist: "Is neither null nor undefined.",
  empty: "Has no characters, elements or properties.",
};

/** What can follow `pm.response.to`, at any depth. */
export const RESPONSE_ASSERTIONS: Members = {
  ...fillers("be", "have"),
  not: NOT,
  "status(codeOrText)": "Has that status.",
  "header(name, value?)": "Has the header.",
  "body(expected?)": "Has a body, or that one.",
  "jsonBody(path?, value?)": "Has a JSON body, with that value at the path.",
  ok: "Has the status 200.",
  success: "Has a 2xx status.",
  clientError: "Has a 4xx status.",
  serverError: "Has a 5xx status.",
  error: "Has a 4xx or 5xx status.",
  json: "Has a JSON body.",
};
