import * as sqlite from '../../storage/store/sqlite-database.js';
import type { StoredRow } from '../../storage/store/store-backend.js';

const PAGE_SIZE = 500;

/** Reads `data/store.db` on this thread, for a command that has nothing else to do. */
export class StoreFile {
  constructor(private readonly path: string) {
    sqlite.open(path);
  }

  get namespaces(): string[] {
    return sqlite.run(this.path, [['namespaces']])[0] as string[];
  }

  read(namespace: string, key: string): string | undefined {
    return sqlite.run(this.path, [['read', namespace, key]])[0] as string | undefined;
  }

  *pages(namespace: string): Generator<readonly StoredRow[]> {
    for (let after: string | undefined; ;) {
      const page = sqlite.run(this.path, [['list', namespace, '', after, PAGE_SIZE]])[0] as StoredRow[];
      if (page.length === 0) return;
      yield page;
      after = page.at(-1)!.key;
    }
  }

  close(): void {
    sqlite.close(this.path);
  }
}
