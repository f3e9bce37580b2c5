import { Code, FileText } from "lucide-react";
import type { ApiRequest } from "../api/types";
import { codedRequest } from "../codegen/code";
import { documentRequest } from "../docs/documentation";
import { copyLinkItem } from "../shell/links";
import type { MenuItem } from "../ui/Menu";

/** The entries of a request's menus that turn it into a file or a link. */
export function exportItems(request: ApiRequest): MenuItem[] {
  return [
    { label: "Code", icon: Code, run: () => codedRequest.set(request) },
    { label: "Documentation", icon: FileText, run: () => documentRequest(request) },
    copyLinkItem(request.id),
  ];
}
