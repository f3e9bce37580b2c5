import { useState } from "react";
import type { Exchange } from "../api/types";
import { ExchangeDialog } from "./ExchangeDialog";

export function ShowResponse({ title, exchange }: { title: string; exchange: Exchange }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="text-button" onClick={() => setOpen(true)}>
        {exchange.response ? "Show response" : "Show error"}
      </button>
      {open && <ExchangeDialog title={title} exchange={exchange} onClose={() => setOpen(false)} />}
    </>
  );
}
