import type { ApiResponse, Timings } from "../api/types";
import { formatDuration } from "../base/format";

const PHASES: { key: keyof Timings; name: string }[] = [
  { key: "dnsMs", name: "DNS look-up" },
  { key: "connectMs", name: "Connecting" },
  { key: "tlsMs", name: "TLS handshake" },
  { key: "waitMs", name: "Waiting" },
  { key: "downloadMs", name: "Downloading" },
];

/** The phases side by side, for the summary. */
export function TimingBar({ timings }: { timings: Timings }) {
  const phases = PHASES.filter(({ key }) => timings[key] > 0);
  const label = phases.map(({ key, name }) => `${name} ${formatDuration(timings[key])}`).join(", ");
  const totalMs = phases.reduce((sum, { key }) => sum + timings[key], 0);
  return (
    <span className="timing-phases" role="img" aria-label={label} title={label}>
      {phases.map(({ key }) => (
        <span key={key} data-phase={key} style={{ width: `${(100 * timings[key]) / totalMs}%` }} />
      ))}
    </span>
  );
}

export function TimingChart({ response: { timings, timeMs } }: { response: ApiResponse }) {
  const sumMs = (phases: typeof PHASES) => phases.reduce((sum, { key }) => sum + timings[key], 0);
  const share = (milliseconds: number) => `${(100 * milliseconds) / (sumMs(PHASES) || 1)}%`;
  return (
    <table className="facts timing">
      <tbody>
        {PHASES.map(({ key, name }, index) => (
          <tr key={key}>
            <th scope="row">{name}</th>
            <td className="timing-value">{formatDuration(timings[key])}</td>
            <td>
              <div
                className="timing-bar"
                data-phase={key}
                style={{ marginLeft: share(sumMs(PHASES.slice(0, index))), width: share(timings[key]) }}
              />
            </td>
          </tr>
        ))}
        <tr>
          <th scope="row">Total</th>
          <td className="timing-value">{formatDuration(timeMs)}</td>
          <td />
        </tr>
      </tbody>
    </table>
  );
}
