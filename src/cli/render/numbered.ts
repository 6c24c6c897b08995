/** `%d` or `%03d`. A letter straight after a bare `%d` makes it part of a word, as in "100%done". */
const NUMBER = /%(?:0?([1-9])d|d(?![a-z]))/g;

export function isNumbered(path: string): boolean {
  return path.search(NUMBER) >= 0;
}

export function numbered(path: string, t: number): string {
  return path.replace(NUMBER, (_, digits = '1') => String(t).padStart(Number(digits), '0'));
}
