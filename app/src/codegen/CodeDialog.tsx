import { useState } from "react";
import type { ApiRequest } from "../api/types";
import { useStore } from "../base/store";
import { titleOf } from "../requests/requests";
import { Dialog } from "../ui/Dialog";
import { ErrorNotice } from "../ui/Notice";
import { codedRequest, lastLanguage, useLanguages } from "./code";
import { GeneratedCode } from "./GeneratedCode";

/** Shows the code that a menu asked for, if any. */
export function CodeDialog() {
  const request = useStore(codedRequest);
  return request && <OpenDialog request={request} />;
}

function OpenDialog({ request }: { request: ApiRequest }) {
  const { data: languages = [], error } = useLanguages();
  const [chosen, setChosen] = useState(lastLanguage);
  const language = languages.find(({ id }) => id === chosen) ?? languages[0];
  return (
    <Dialog size="wide" title="Code" description={titleOf(request)} onClose={() => codedRequest.set(null)}>
      <div className="notices">
        <ErrorNotice error={error} />
      </div>
      {language && <GeneratedCode takesFocus requestId={request.id} language={language.id} onLanguage={setChosen} />}
    </Dialog>
  );
}
