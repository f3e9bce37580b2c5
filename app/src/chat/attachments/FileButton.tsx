import { Paperclip } from "lucide-react";
import { type ChangeEvent, useRef } from "react";
import { Button, IconButton } from "../../ui/Button";
import { offerFiles } from "./files";

interface FileButtonProps {
  label: string;
  iconOnly?: boolean;
  onFile: (file: File) => void;
}

export function FileButton({ label, iconOnly = false, onFile }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  const open = () => input.current?.click();

  function offerChosen({ target }: ChangeEvent<HTMLInputElement>) {
    offerFiles(target.files ?? [], onFile);
    // Otherwise choosing the same file again would go unnoticed.
    target.value = "";
  }

  return (
    <>
      <input ref={input} type="file" hidden onChange={offerChosen} />
      {iconOnly ? (
        <IconButton icon={Paperclip} label={label} onClick={open} />
      ) : (
        <Button icon={Paperclip} onClick={open}>
          {label}
        </Button>
      )}
    </>
  );
}
