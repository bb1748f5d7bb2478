import type { KeyboardEvent } from "react";

/** A table of rows that open is one stop for Tab, and the arrow keys move within it. */
export function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const openers = [...event.currentTarget.querySelectorAll<HTMLElement>(".disclose")];
  const [place, step] = [openers.indexOf(event.target as HTMLElement), { ArrowDown: 1, ArrowUp: -1 }[event.key]];
  if (place < 0 || step === undefined) return;
  event.preventDefault();
  openers[place + step]?.focus();
}
