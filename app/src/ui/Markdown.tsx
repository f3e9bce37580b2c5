import "./markdown.css";
import { type ComponentProps, memo, type ReactNode, useRef } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import { CopyButton } from "./CopyButton";

const PLUGINS = [remarkGfm];

const COMPONENTS: Components = {
  a: ({ href, children }) => <Link href={href}>{children}</Link>,
  // Loading an image would send whatever a response talked the model into putting in its address.
  img: ({ alt }) => <span>[image{alt && `: ${alt}`}]</span>,
  pre: CodeBlock,
  // The text's headings sit below the page's own, whatever level its author chose.
  h1: "h3",
  h2: "h3",
  h4: "h3",
  h5: "h3",
  h6: "h3",
};

/** Renders untrusted Markdown. HTML in it is shown as text. */
export const Markdown = memo(function Markdown({ text }: { text: string }) {
  return (
    <div className="markdown">
      <ReactMarkdown remarkPlugins={PLUGINS} components={COMPONENTS}>
        {text}
      </ReactMarkdown>
    </div>
  );
});

/** Only whole web addresses are links: a relative one would point into Dashbot's own API. */
function Link({ href = "", children }: { href?: string; children: ReactNode }) {
  if (!/^https?:\/\//i.test(href)) {
    return children;
  }
  return (
    <a href={href} title={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

function CodeBlock({ children }: ComponentProps<"pre">) {
  const block = useRef<HTMLPreElement>(null);
  return (
    <div className="code-block">
      <pre ref={block}>{children}</pre>
      {/* Pasted into a terminal, a final line break would run the command. */}
      <CopyButton label="Copy code" text={() => block.current?.textContent.replace(/\n$/, "") ?? ""} />
    </div>
  );
}
