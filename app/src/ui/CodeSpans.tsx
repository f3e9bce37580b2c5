/** Plain text from the server, in which `backticks` mark what to type. Nothing else in it is Markdown. */
export function CodeSpans({ text }: { text: string }) {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}
