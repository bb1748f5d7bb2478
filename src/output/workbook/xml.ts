export const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;

/** XML has no way to hold a control character. */
export function escape(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "").replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function tag(
  name: string,
  attributes: Record<string, string | number | undefined> = {},
  content: string | readonly string[] = "",
): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escape(String(value))}"`).join("")}>${[content].flat().join("")}</${name}>`;
}

export const counted = (name: string, items: readonly string[]): string => tag(name, { count: items.length }, items);
