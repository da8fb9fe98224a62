import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Commands, Plugins } from '@froglight/api';
import { createServer } from '../../src/index.js';
import { eventually } from '../support/eventually.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';

/**
 * The source of a one-file plugin. Its first line holds the imports, `top` begins on line 2, and with a one-line `top`
 * the class body begins on line 5. It has `this.log`.
 */
export function source(manifest, body = '', top = '') {
  const literal = JSON.stringify({ version: '1.0.0', ...(typeof manifest === 'string' ? { id: manifest } : manifest) });
  return `import { Command, Events, Every, inject, Logger, Messages, On, Plugin, PluginConfig, PluginFiles, Scheduler, Service, Universe } from '@froglight/api';
${top}
@Plugin(${literal})
export default class Main { log = inject(Logger);
${body}
}`;
}

/** A plugin whose command, named after it, answers with `answer`. */
export function answering(id, answer, body = '') {
  return source(id, `@Command('${id.id ?? id}') run(sender) { sender.sendMessage(${answer}); }\n${body}`);
}

/** An embedded server in real time that watches a folder of its own. */
export class FolderServer {
  log = '';

  static async start(files = {}, { config = {}, dir = temporaryFolder(files), plugins = undefined } = {}) {
    const self = new FolderServer();
    self.dir = dir;
    self.server = await createServer({
      dir,
      plugins,
      config: {
        'server.host': '127.0.0.1',
        'server.port': 0,
        'auth.mode': 'offline',
        'worlds.world.generator': 'void',
        ...config,
      },
      onLog: ({ level, source, message }) => (self.log += `${level} ${source ? `[${source}] ` : ''}${message}\n`),
    });
    await self.server.start();
    self.plugins = self.server.get(Plugins);
    return self;
  }

  state(id) {
    return this.plugins.get(id)?.state;
  }

  /** Writes files, deletes those given as `null`, and resolves to what was logged up to the pattern. */
  async change(files, pattern) {
    const from = this.log.length;
    for (const [name, content] of Object.entries(files)) {
      if (content === null) rmSync(join(this.dir, name), { recursive: true });
      else writeFiles(this.dir, { [name]: content });
    }
    return this.waitFor(pattern, from);
  }

  async waitFor(pattern, from = 0) {
    await eventually(
      () => pattern.test(this.log.slice(from)),
      () => `${pattern} in:\n${this.log.slice(from)}`,
      20,
    );
    return this.log.slice(from);
  }

  /** Resolves to what a sender with every permission is told. */
  async run(line) {
    const lines = [];
    const sendMessage = (message) => lines.push(String(message));
    await this.server
      .get(Commands)
      .run({ name: 'Tester', locale: 'en_us', hasPermission: () => true, sendMessage }, line);
    return lines.join('\n');
  }

  stop() {
    return this.server.stop();
  }
}
