/** An option's name in a cell and in messages: `countEnd` is "count_end". */
export function cellName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
