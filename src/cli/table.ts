/** Lines up the columns of `rows`. */
export function formatTable(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const format = (row: string[]): string => row.map((text, column) => text.padEnd(widths[column])).join('  ');
  return rows.map((row) => format(row).trimEnd()).join('\n');
}
