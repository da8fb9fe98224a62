import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Parser } from 'tar';
import type { ReadEntry } from 'tar';
import { OperatorError } from '../../core/operator-error.js';

const MB = 1024 * 1024;
export const ARCHIVE_LIMITS = { packedBytes: 64 * MB, unpackedBytes: 256 * MB, files: 20_000 } as const;

function damaged(reason: string): OperatorError {
  return new OperatorError(`The archive is damaged or incomplete (${reason}). Copy or build it again.`);
}

function inflate(packed: Buffer): Buffer {
  let tar: Buffer;
  try {
    tar = gunzipSync(packed, { maxOutputLength: ARCHIVE_LIMITS.unpackedBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw damaged((error as Error).message);
    throw new OperatorError(`The archive is too large: it unpacks to over ${ARCHIVE_LIMITS.unpackedBytes / MB} MB.`);
  }
  // The parser would unpack a second layer of gzip, past the limit.
  if (tar[0] === 0x1f && tar[1] === 0x8b) throw damaged('it is compressed twice');
  return tar;
}

/** The parts of an entry's path. What would lead outside on any system is refused on all. */
function checkedPath({ path, type }: ReadEntry): string[] {
  const parts = path.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
  const name = JSON.stringify(path);
  if (/^([/\\]|[a-z]:)/i.test(path) || parts.some((part) => /^\.\.[. ]*$/.test(part))) {
    throw new OperatorError(`The archive's path ${name} leads outside it.`);
  }
  if (!['File', 'OldFile', 'ContiguousFile', 'Directory'].includes(type)) {
    throw new OperatorError(`The archive's entry ${name} is a link or device, which could lead outside it.`);
  }
  return parts;
}

interface ArchivedFile {
  readonly parts: string[];
  readonly chunks: Buffer[];
}

/** Checks the whole archive before anything is written. */
function readFiles(tar: Buffer): Promise<ArchivedFile[]> {
  return new Promise((resolve, reject) => {
    const files: ArchivedFile[] = [];
    const parser = new Parser({ strict: true, zstd: false, brotli: false });
    parser.on('entry', (entry: ReadEntry) => {
      try {
        const file: ArchivedFile = { parts: checkedPath(entry), chunks: [] };
        if (files.length >= ARCHIVE_LIMITS.files) {
          throw new OperatorError(`The archive is too large: it holds over ${ARCHIVE_LIMITS.files} files.`);
        }
        if (entry.type !== 'Directory') files.push(file);
        entry.on('data', (chunk: Buffer) => file.chunks.push(chunk));
      } catch (error) {
        reject(error);
      }
      entry.resume();
    });
    parser.on('error', (error: Error) => reject(damaged(error.message)));
    parser.on('end', () => resolve(files));
    parser.end(tar);
  });
}

/**
 * Unpacks a `.tgz` into a folder of `parent` that is named after its content, so that the version that is running keeps
 * its assets. A single top folder, such as npm's `package/`, is left out.
 */
export async function unpackArchive(archive: string, parent: string): Promise<string> {
  if (statSync(archive).size > ARCHIVE_LIMITS.packedBytes) {
    throw new OperatorError(`The archive is too large: the limit is ${ARCHIVE_LIMITS.packedBytes / MB} MB.`);
  }
  const packed = readFileSync(archive);
  const target = join(parent, createHash('sha256').update(packed).digest('hex').slice(0, 16));
  if (existsSync(target) && readdirSync(target).length > 0) return target;
  // macOS adds these beside every file that has extended attributes.
  const files = (await readFiles(inflate(packed))).filter(({ parts }) => !parts.at(-1)?.startsWith('._'));
  if (files.length === 0) throw damaged('it holds no files');
  const wrapped = files.every(({ parts }) => parts.length > 1 && parts[0] === files[0].parts[0]);
  const partial = `${target}.partial`;
  try {
    for (const { parts, chunks } of files) {
      const path = join(partial, ...parts.slice(wrapped ? 1 : 0));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, Buffer.concat(chunks));
    }
    renameSync(partial, target);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return target;
}
