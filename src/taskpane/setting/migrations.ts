export type Stored = Readonly<Record<string, unknown>>;

/** Raise it, and add a migration and a fixture, whenever a field is renamed or changes its meaning. */
export const VERSION = 2;

export function asRecord(value: unknown): Stored {
  return typeof value === "object" && value !== null ? (value as Stored) : {};
}

/** In version 1, a schedule's typed payment counted only while its sizing was "fixed". Now it counts if it is there. */
function fromVersion1(stored: Stored): Stored {
  const texts = asRecord(stored.texts);
  const schedule = asRecord(texts.schedule);
  // Compounding was hidden, and not read, on any convention but PERIODIC.
  const compounding = (schedule.convention ?? "PERIODIC") === "PERIODIC" ? schedule.compounding : "none";
  const changed = schedule.sizing === "fixed" ? { sizing: "solved", compounding } : { fixedPayment: "", compounding };
  return { ...stored, texts: { ...texts, schedule: { ...schedule, ...changed } } };
}

/** Stored data in today's format. That of an unknown version gives nothing. */
export function migrated(stored: Stored): Stored {
  if (stored.version === 1) return fromVersion1(stored);
  return stored.version === VERSION ? stored : {};
}
