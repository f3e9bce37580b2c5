import "./markdown.css";
import { memo, type ReactNode } from "react";
import ReactMarkdown, { type Components, type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";
import { prettyJson } from "../base/prettyJson";
import { CodeBlock } from "./CodeBlock";

const PLUGINS = [remarkGfm];

const COMPONENTS: Components = {
  a: ({ href, children }) => <Link href={href}>{children}</Link>,
  // Loading an image would send whatever a response talked the model into putting in its address.
  img: ({ alt }) => <span>[image{alt && `: ${alt}`}]</span>,
  pre: Fence,
  // The text's headings sit below the page's own, whatever level its author chose.
  h1: ({ children }) => <h3 data-level="1">{children}</h3>,
  h2: ({ children }) => <h3 data-level="2">{children}</h3>,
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

function Fence({ node }: ExtraProps) {
  const code = node?.children[0];
  if (code?.type !== "element") {
    return null;
  }
  const text = code.children.map((child) => (child.type === "text" ? child.value : "")).join("");
  const language = /^language-(.+)/.exec(String(code.properties.className))?.[1] ?? "";
  // JSON that its author has laid out stays as it is.
  const pretty = /^(json)?$/i.test(language) && !text.trim().includes("\n") ? prettyJson(text) : null;
  return <CodeBlock code={pretty ?? text} language={pretty === null ? language : "json"} />;
}
