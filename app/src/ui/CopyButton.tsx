import { Check, Copy, type LucideIcon } from "lucide-react";
import { useEffect, useState } from "react";
import { Button, IconButton } from "./Button";
import { showError, showToast } from "./Toasts";

const CONFIRMATION_MS = 1500;

interface CopyButtonProps {
  label: string;
  /** Whether the button shows its label beside the icon. */
  labelled?: boolean;
  variant?: "plain" | "quiet";
  icon?: LucideIcon;
  tabIndex?: number;
  text: () => string | Promise<string>;
}

export function CopyButton({ label, labelled, variant, icon = Copy, tabIndex, text }: CopyButtonProps) {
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

  const common = {
    icon: copied ? Check : icon,
    tabIndex,
    onClick: () => Promise.resolve(text()).then(copy, showError),
  };
  if (labelled) {
    // The words stay, so that the buttons beside it don't move.
    return (
      <Button variant={variant} aria-label={copied ? `${label}: copied` : undefined} {...common}>
        {label}
      </Button>
    );
  }
  return <IconButton label={copied ? "Copied" : label} {...common} />;
}
