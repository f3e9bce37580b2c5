import { Download, Import, Upload } from "lucide-react";
import { Menu } from "../ui/Menu";
import { openExport, openImport } from "./transfer";

export function TransferMenu() {
  return (
    <Menu
      label="Import or export"
      icon={Import}
      items={[
        { label: "Import", icon: Upload, run: openImport },
        { label: "Export", icon: Download, run: () => openExport() },
      ]}
    />
  );
}
