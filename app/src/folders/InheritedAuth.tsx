import type { FolderSettings } from "../api/types";
import { AUTH_SCHEMES } from "../auth/schemes/schemes";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { editFolder } from "./folders";
import { formatPath } from "./paths";

interface InheritedAuthProps {
  /** The path of the folder that the heir is in. */
  within: string;
  source: FolderSettings | undefined;
}

/** Says what is inherited and from where, and leads there. */
export function InheritedAuth({ within, source }: InheritedAuthProps) {
  const path = source?.path ?? within;
  return (
    <Notice tone="info" actions={path !== "" && <Button onClick={() => editFolder(path)}>Edit folder auth</Button>}>
      <Inheritance within={within} source={source} />
    </Notice>
  );
}

export function Inheritance({ within, source }: InheritedAuthProps) {
  if (!source) {
    return `Inherits no auth: ${within === "" ? "there is no folder above." : "no folder above has any."}`;
  }
  const { auth, path } = source;
  return (
    <>
      Inherits <strong>{auth.type === "none" ? "no auth" : AUTH_SCHEMES[auth.type].name}</strong> from{" "}
      <strong>{formatPath(path)}</strong>.
    </>
  );
}
