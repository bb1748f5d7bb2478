import { PERIODIC } from "../../core/loans/loan";

/** A convention by the name that people know it by. */
export function conventionLabel(name: string): string {
  return name === PERIODIC ? "Equal periods, as PMT" : name.replace("ACT/ACT", "Actual/Actual");
}
