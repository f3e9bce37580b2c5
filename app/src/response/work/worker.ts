import { messageOf } from "../../base/format";
import { JOBS, type Jobs } from "./jobs";

self.addEventListener("message", async ({ data }: MessageEvent<{ name: keyof Jobs; input: never }>) => {
  try {
    self.postMessage({ output: await JOBS[data.name](data.input) });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
});
