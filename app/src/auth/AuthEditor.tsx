import type { Auth } from "../api/types";
import { useInheritance } from "../folders/folders";
import { InheritedAuth } from "../folders/InheritedAuth";
import { AuthForm } from "./AuthForm";
import { TokenPanel } from "./oauth2/TokenPanel";

interface AuthEditorProps {
  /** The id of the request or folder that has this auth. */
  owner: string;
  /** The path of the folder that the owner is in. */
  within: string;
  auth: Auth;
  verifyTls?: boolean;
  onChange: (auth: Auth) => void;
}

/** A request's or a folder's auth: its form, what it inherits, and the OAuth 2 token that goes with either. */
export function AuthEditor({ owner, within, auth, verifyTls = true, onChange }: AuthEditorProps) {
  const inheritance = useInheritance(within);
  const source = auth.type === "inherit" ? inheritance?.source : { id: owner, auth };
  return (
    <div className="form auth" data-type={source?.auth.type}>
      <AuthForm owner={owner} auth={auth} onChange={onChange} />
      {auth.type === "inherit" && inheritance && <InheritedAuth within={within} source={inheritance.source} />}
      {source?.auth.type === "oauth2" && <TokenPanel owner={source.id} auth={source.auth} verifyTls={verifyTls} />}
    </div>
  );
}
