import { decodeUnicode } from '../../runtime/workspace/encoding.ts';
import { saveFile } from './download.ts';
import { formatWork, ImportError, parseWork, type Work } from './work-file.ts';
import { addWork, collectWork, type Imported } from './work.ts';

/** Well above any export, and low enough that a wrong file cannot exhaust a phone's memory. */
const maxWorkBytes = 256 * 2 ** 20;

/** Hands the reader one file with all of their work. */
export async function downloadWork(): Promise<void> {
  const name = `go-in-motion-${new Date().toISOString().slice(0, 10)}.json`;
  saveFile(name, formatWork(await collectWork()), 'application/json');
}

/** Adds the work in a file that `downloadWork` made. After an `ImportError` nothing has changed. */
export async function importWork(file: Blob): Promise<Imported & { work: Work }> {
  if (file.size > maxWorkBytes) throw new ImportError('notWork');
  const work = parseWork(decodeUnicode(new Uint8Array(await file.arrayBuffer())) ?? '');
  return { ...(await addWork(work)), work };
}
