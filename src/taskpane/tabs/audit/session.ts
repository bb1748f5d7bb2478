// The latest audit. It is kept outside the tab, so that a visit to another tab loses neither the findings nor Undo.
import { useSyncExternalStore } from "react";
import type { Book, BookTable } from "../../../audit/book";
import type { Finding, Report } from "../../../audit/findings/finding";
import type { Change } from "../../excel/mend";
import { holdArrays, type Scanned, scanWorkbook } from "../../excel/scan";

const SLICE_MS = 50;

export interface Session {
  /** From 0 to 1, while a scan runs. */
  readonly progress?: number;
  readonly failure?: string;
  readonly fileName?: string;
  readonly report?: Report;
  readonly notRead?: readonly string[];
  readonly tables?: readonly BookTable[];
  /** What the pane has written, and can take back. It outlives a new scan. */
  readonly changes: ReadonlyMap<Finding, Change>;
}

let session: Session = { changes: new Map() };
let running: AbortController | undefined;
const listeners = new Set<() => void>();

function update(next: Session): void {
  session = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useSession = (): Session => useSyncExternalStore(subscribe, () => session);

export function recordChange(finding: Finding, change: Change | undefined): void {
  const changes = new Map(session.changes);
  if (change) changes.set(finding, change);
  else changes.delete(finding);
  update({ ...session, changes });
}

export function stop(): void {
  running?.abort();
  update({ changes: session.changes });
}

async function auditBook(book: Book, onProgress: (done: number) => void): Promise<Report> {
  const { auditInSteps } = await import(/* webpackChunkName: "audit" */ "../../../audit");
  const steps = auditInSteps(book);
  for (let deadline = 0; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    onProgress(step.value);
    await new Promise((resume) => setTimeout(resume));
    deadline = performance.now() + SLICE_MS;
  }
}

/** Reading is the first half of the progress shown. */
async function start(read: (onProgress: (done: number) => void) => Promise<Scanned>, fileName?: string): Promise<void> {
  running?.abort();
  const { signal } = (running = new AbortController());
  const show = (state: Omit<Session, "changes">): void => {
    signal.throwIfAborted();
    update({ ...state, changes: session.changes });
  };
  try {
    show({ progress: 0 });
    const { book, notRead } = await read((done) => show({ progress: done / 2 }));
    const report = await auditBook(book, (done) => show({ progress: (1 + done) / 2 }));
    const arrays = fileName === undefined ? await holdArrays(report.findings.map(({ area }) => area)) : [];
    const findings = report.findings.map((finding, index) =>
      arrays[index] ? { ...finding, isArray: true, rewrite: undefined, correction: undefined } : finding,
    );
    show({ fileName, report: { ...report, findings }, notRead, tables: book.tables });
  } catch (error) {
    if (!signal.aborted) show({ failure: (error as Error).message });
  }
}

export const auditWorkbook = (): Promise<void> => start(scanWorkbook);

export function auditFile(file: File): Promise<void> {
  return start(async () => {
    const { checkFileSize, readBookFile } = await import(/* webpackChunkName: "audit-file" */ "../../../audit/file");
    checkFileSize(file.size);
    return { book: await readBookFile(new Uint8Array(await file.arrayBuffer())), notRead: [] };
  }, file.name);
}
