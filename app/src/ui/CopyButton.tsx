import { Check, Copy } from "lucide-react";
import { useEffect, useState } from "react";
import { IconButton } from "./Button";
import { showError, showToast } from "./Toasts";

const CONFIRMATION_MS = 1500;

interface CopyButtonProps {
  label: string;
  tabIndex?: number;
  text: () => string | Promise<string>;
}

export function CopyButton({ label, tabIndex, text }: CopyButtonProps) {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMATION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(content: string) {
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
    } catch {
      showToast("The browser doesn't let this page copy. Select the text and copy it by hand.");
    }
  }

  return (
    <IconButton
      icon={copied ? Check : Copy}
      label={copied ? "Copied" : label}
      tabIndex={tabIndex}
      onClick={() => Promise.resolve(text()).then(copy, showError)}
    />
  );
}
