import "./body.css";
import { Download } from "lucide-react";
import { useState } from "react";
import { formatSize } from "../../base/format";
import { Button, IconButton } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { Placeholder } from "../../ui/Placeholder";
import { Segments } from "../../ui/Segments";
import { StoredEvents } from "../events/StoredEvents";
import { TextView } from "../text/TextView";
import { BinaryBody } from "./BinaryBody";
import { HtmlPreview } from "./HtmlPreview";
import { SvgImage } from "./ImageView";
import { languageOf, mediaTypeOf, streamFormatOf } from "./kinds";
import { type BodySource, canDownload, downloadBody } from "./source";

/** Past this, a look at a request shouldn't cost seconds and hundreds of megabytes unasked. */
const MOST_LOADED_UNASKED = 20 * 1024 * 1024;

type View = "Events" | "Image" | "Pretty" | "Raw" | "Preview";

export default function ResponseBody({ source }: { source: BodySource }) {
  const { exchange, response } = source;
  if (response.size === 0) {
    return <Placeholder>The response has no body.</Placeholder>;
  }
  return response.binary ? <BinaryBody key={exchange.id} source={source} /> : <TextBody source={source} />;
}

function TextBody({ source }: { source: BodySource }) {
  const { exchange, response, stored } = source;
  const [chosen, setChosen] = useState<View>();
  const [wantedWhole, setWantedWhole] = useState("");
  const views = viewsOf(source);
  const view = views.find((each) => each === chosen) ?? views[0];
  const whole = stored && (response.size <= MOST_LOADED_UNASKED || wantedWhole === exchange.id);
  const format = streamFormatOf(mediaTypeOf(response));
  const shown = { ...source, stored: whole };

  const lead = (
    <>
      {views.length > 1 && (
        <Segments
          label="Body view"
          options={views.map((name) => ({ value: name, name }))}
          value={view}
          onChange={setChosen}
        />
      )}
      <span className="hint truncate body-type">{mediaTypeOf(response)}</span>
      <span className="spacer" />
    </>
  );
  const tail = canDownload(source) && (
    <IconButton icon={Download} label="Download body" onClick={() => downloadBody(source)} />
  );

  return (
    <>
      {response.bodyTruncated && !whole && (
        <div className="notices">
          <Notice tone="info" actions={stored && <Button onClick={() => setWantedWhole(exchange.id)}>Show all</Button>}>
            Only the first 2 MiB of {formatSize(response.size)} are shown.
          </Notice>
        </div>
      )}
      {(view === "Pretty" || view === "Raw") && (
        <TextView source={shown} pretty={view === "Pretty"} lead={lead} tail={tail} />
      )}
      {view === "Events" && format && (
        <StoredEvents key={exchange.id} source={shown} format={format} lead={lead} tail={tail} />
      )}
      {(view === "Preview" || view === "Image") && (
        <div className="toolbar body-bar">
          {lead}
          {tail}
        </div>
      )}
      {view === "Preview" && <HtmlPreview html={response.body} />}
      {view === "Image" && <SvgImage key={exchange.id} source={shown} />}
    </>
  );
}

function viewsOf({ response }: BodySource): View[] {
  const type = mediaTypeOf(response);
  const language = languageOf(response);
  if (streamFormatOf(type)) {
    return ["Events", "Raw"];
  }
  if (type === "image/svg+xml") {
    return ["Image", "Pretty", "Raw"];
  }
  if (language === "html") {
    return ["Pretty", "Raw", "Preview"];
  }
  return language === "text" ? ["Raw"] : ["Pretty", "Raw"];
}
