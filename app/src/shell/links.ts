import { Link } from "lucide-react";
import { linkTo } from "../requests/selection";
import type { MenuItem } from "../ui/Menu";
import { showToast } from "../ui/Toasts";

/** The link holds no access token, so it opens only for those who can use this server already. */
async function copyLink(requestId: string): Promise<void> {
  const link = `${location.origin}${location.pathname}${linkTo(requestId)}`;
  try {
    await navigator.clipboard.writeText(link);
    showToast("Copied the link");
  } catch {
    showToast(`The browser doesn't let this page copy. The link is ${link}`);
  }
}

export function copyLinkItem(requestId: string): MenuItem {
  return { label: "Copy link", icon: Link, run: () => copyLink(requestId) };
}
