import type { ApiResponse, Timings } from "../api/types";
import { formatDuration } from "../base/format";

const PHASES: { key: keyof Timings; name: string }[] = [
  { key: "dnsMs", name: "DNS look-up" },
  { key: "connectMs", name: "Connecting" },
  { key: "tlsMs", name: "TLS handshake" },
  { key: "waitMs", name: "Waiting" },
  { key: "downloadMs", name: "Downloading" },
];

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
