import { useState } from "react";
import { CodeFile } from "../../codegen/CodeFile";
import { GLOBAL_THREAD } from "../threads";
import { Card, type CardProps } from "./Card";
import { CheckLine } from "./CheckLine";
import { Enlarge } from "./Enlarge";
import { GeneratedCodeCard } from "./GeneratedCodeCard";
import { textOf } from "./wording";

export function CodeCard({ reply, action }: CardProps) {
  const { field, meta } = action;
  const [language, setLanguage] = useState(field);
  const file = { code: textOf(action), fileName: meta.fileName || "code.txt", highlight: meta.highlight || field };
  const generated = reply.threadId !== GLOBAL_THREAD && (reply.source === "builtin" || meta.source === "builtin");
  if (generated) {
    const given = language === field ? file : undefined;
    return (
      <GeneratedCodeCard reply={reply} action={action} language={language} onLanguage={setLanguage} given={given} />
    );
  }
  const detail = action.check.detail || "The model wrote this, and nothing has run it.";
  return (
    <Card
      reply={reply}
      action={action}
      title={field ? `Code: ${meta.language || field}` : "Code"}
      buttons={
        <Enlarge title="Code" description={detail}>
          <CodeFile file={file} />
        </Enlarge>
      }
      check={<CheckLine check={{ status: "unchecked", detail }} />}
    >
      <CodeFile file={file} />
    </Card>
  );
}
