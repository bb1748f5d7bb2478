/** Remembers `work` for each text. In a table or a workbook, a few texts fill many cells. */
export function perText<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text)!;
  };
}
