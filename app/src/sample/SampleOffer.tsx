import "./sample.css";
import { useMutation } from "@tanstack/react-query";
import { BookOpen } from "lucide-react";
import { Button } from "../ui/Button";
import { showError } from "../ui/Toasts";
import { addSample } from "./sample";

export function SampleOffer() {
  const adding = useMutation({ mutationFn: addSample, onError: showError });
  return (
    <section className="sample-offer" aria-label="Sample">
      <div>
        <h3 className="sample-title">Nothing at hand?</h3>
        <p>Watch Dashbot fix a broken request to a small bookshop API. It needs no network and no model.</p>
      </div>
      <Button icon={BookOpen} aria-disabled={adding.isPending} onClick={() => adding.isPending || adding.mutate()}>
        Try the sample
      </Button>
    </section>
  );
}
