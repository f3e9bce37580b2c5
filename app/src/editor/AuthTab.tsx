import { AuthEditor } from "../auth/AuthEditor";
import type { SectionProps } from "./section";

export function AuthTab({ request, edit }: SectionProps) {
  return (
    <AuthEditor
      owner={request.id}
      within={request.folder}
      auth={request.auth}
      verifyTls={request.settings.verifyTls}
      onChange={(auth) => edit({ auth })}
    />
  );
}
