import { useCallback, useState } from "react";
import { Placeholder } from "../../ui/Placeholder";
import { Pending } from "../Pending";
import { useWork } from "../work/useWork";
import { type BodySource, wholeText } from "./source";

export function ImageView({ url }: { url: string }) {
  const [dimensions, setDimensions] = useState("");
  const [broken, setBroken] = useState(false);
  if (broken) {
    return <Placeholder>This browser can't show the image. It may be damaged, or in a rare format.</Placeholder>;
  }
  return (
    <figure className="body-image">
      <img
        src={url}
        alt="What the API sent"
        onLoad={({ currentTarget }) => setDimensions(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)}
        onError={() => setBroken(true)}
      />
      <figcaption className="hint">{dimensions}</figcaption>
    </figure>
  );
}

/** As an image, SVG runs and loads nothing. A data URL, unlike a blob's, lacks the app's origin if opened in a tab. */
export function SvgImage({ source: { exchange, response, stored } }: { source: BodySource }) {
  const { data: url, error } = useWork(
    useCallback(
      async (signal) => svgUrl(await wholeText({ exchange, response, stored }, signal)),
      [exchange, response, stored],
    ),
  );
  return url ? <ImageView url={url} /> : <Pending error={error} />;
}

function svgUrl(text: string | Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result as string));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsDataURL(new Blob([text], { type: "image/svg+xml;charset=utf-8" }));
  });
}
