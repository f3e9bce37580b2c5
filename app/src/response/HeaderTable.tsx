import type { Row } from "../api/types";

export function HeaderTable({ headers }: { headers: Row[] }) {
  return (
    <table className="facts code">
      <tbody>
        {headers.map(({ name, value }, index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
