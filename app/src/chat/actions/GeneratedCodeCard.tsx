import { GeneratedCode, type GeneratedCodeProps } from "../../codegen/GeneratedCode";
import { Card, type CardProps } from "./Card";
import { Enlarge } from "./Enlarge";

export function GeneratedCodeCard({ reply, action, ...rest }: CardProps & Omit<GeneratedCodeProps, "requestId">) {
  const content = <GeneratedCode requestId={reply.threadId} {...rest} />;
  const enlarge = (
    <Enlarge title="Code" description="A whole program that sends this request.">
      {content}
    </Enlarge>
  );
  return (
    <Card reply={reply} action={action} title="Code" buttons={enlarge}>
      {content}
    </Card>
  );
}
