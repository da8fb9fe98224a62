import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomically } from './atomic-file.js';
import { Component } from './component.js';
import { Environment } from './environment.js';
import type { Scope } from './scope.js';

/** Reads `config/plugins/ID.toml`, and remembers enough for hot reload to tell an edit and to undo a bad one. */
@Component()
export class PluginConfigFiles {
  readonly #read = new WeakMap<Scope, Buffer>();
  readonly #pinned = new WeakMap<Scope, Buffer>();
  readonly #written = new Map<string, string>();

  constructor(private readonly environment: Environment) {}

  pathOf(id: string): string {
    return join(this.environment.dir, 'config', 'plugins', `${id}.toml`);
  }

  /** The plugin's file, which is written from `template` first if it is missing. */
  read(scope: Scope, template: () => string): Buffer {
    const pinned = this.#pinned.get(scope);
    if (pinned) return pinned;
    const path = this.pathOf(scope.id);
    if (!existsSync(path)) {
      const content = template();
      writeFileAtomically(path, content);
      this.#written.set(scope.id, content);
    }
    const bytes = readFileSync(path);
    this.#read.set(scope, bytes);
    return bytes;
  }

  /** What this version of a plugin was last given. */
  readBy(scope: Scope): Buffer | undefined {
    return this.#pinned.get(scope) ?? this.#read.get(scope);
  }

  /** Gives a version that is rolled back to the settings that it ran with, whatever the file now says. */
  pin(scope: Scope, bytes: Buffer): void {
    this.#pinned.set(scope, bytes);
  }

  /** Whether this is what the server itself last wrote for a plugin. */
  isOwnWrite(id: string, content: string | undefined): boolean {
    return content !== undefined && this.#written.get(id) === content;
  }
}
