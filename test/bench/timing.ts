/**
 * Milliseconds per frame: the median of five batches after a warm-up. Every frame has a new t, in an order that
 * spreads over the whole animation. It is self-contained, so that it can be sent into another page.
 */
export async function timeFrames(renderAt, batchMs = 150) {
  let frame = 0;
  const batches = [];
  for (let batch = 0; batch < 6; batch++) {
    const [start, first] = [performance.now(), frame];
    do await renderAt((frame++ * 37) & 255);
    while (performance.now() - start < batchMs);
    batches.push((performance.now() - start) / (frame - first));
  }
  return batches.slice(1).sort((a, b) => a - b)[2];
}

export function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2));

export function printTable(title, header, rows) {
  const cells = [header, ...rows].map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(['', title, '', line(cells[0]), line(rule), ...cells.slice(1).map(line)].join('\n'));
}
