import type { KeyValueStore } from '@froglight/api';
import type { WorldMetadata } from '../../storage/worlds/world-file.js';

/** The options and state of a world on a plugin's storage. That holds only chunks, so the server's store has these. */
export class KeptMetadata {
  /** Empty for a world that is new. */
  metadata: WorldMetadata = {};

  private constructor(
    private readonly store: KeyValueStore,
    private readonly key: string,
  ) {}

  static async read(store: KeyValueStore, storage: string, world: string): Promise<KeptMetadata> {
    const kept = new KeptMetadata(store, `${storage}/${world}`);
    kept.metadata = (await store.get<WorldMetadata>(kept.key)) ?? {};
    return kept;
  }

  async writeMetadata(metadata: WorldMetadata): Promise<void> {
    await this.store.set(this.key, JSON.parse(JSON.stringify(metadata)));
    this.metadata = metadata;
  }
}
