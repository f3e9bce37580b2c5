import type { Row } from "../api/types";
import { CopyButton } from "../ui/CopyButton";

export function HeaderTable({ headers }: { headers: Row[] }) {
  return (
    <table className="facts code">
      <tbody>
        {headers.map(({ name, value }, index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td className="header-value">
              {value}
              <CopyButton label={`Copy ${name}`} text={() => value} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
