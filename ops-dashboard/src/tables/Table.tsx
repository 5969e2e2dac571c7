import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { isSelected, type Selection, useDesk } from "../desk/DeskContext";
import { SelectLink, useFirst } from "../desk/parts";
import { Empty } from "../ui/Notice";

interface TableProps<T> {
  rows: readonly T[];
  /** The first column names the row's subject, and leads to it. */
  columns: [title: string, cell: (row: T) => ReactNode, kind?: "number"][];
  subject: (row: T) => Selection;
  keyOf?: (row: T) => string;
  empty?: string;
}

export function Table<T>({ rows, columns, subject, keyOf = (row) => subject(row).id, empty }: TableProps<T>) {
  const { selection } = useDesk();
  const [shown, more] = useFirst(rows, 60);
  if (rows.length === 0) return <Empty icon={Inbox}>{empty}</Empty>;
  return (
    <>
      <table className="table">
        <thead>
          <tr>
            {columns.map(([title, , kind]) => (
              <th key={title} className={kind}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={keyOf(row)} aria-current={isSelected(selection, subject(row).kind, subject(row).id)}>
              {columns.map(([title, cell, kind], index) =>
                index === 0 ? (
                  <th key={title} scope="row">
                    <SelectLink to={subject(row)}>{cell(row)}</SelectLink>
                  </th>
                ) : (
                  <td key={title} className={kind}>
                    {cell(row)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
