// Compiled and run in a folder where Froglight has just been installed.
import assert from 'node:assert/strict';
import { Command, CommandError, Plugin, Universe } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import { createServer } from 'froglight';
import { createTestServer } from 'froglight/testing';

@Plugin({ id: 'where', version: '1.0.0' })
class Where {
  constructor(private readonly universe: Universe) {}

  @Command('where')
  where(_sender: CommandSender): void {
    throw new CommandError(`In ${this.universe.defaultWorld.name}`);
  }
}

const kit = await createTestServer({ plugins: [Where] });
assert.deepEqual(await (await kit.join('Alex')).run('/where'), ['In world']);
await kit.stop();

const config = { 'server.host': '127.0.0.1', 'server.port': 0 };
const server = await createServer({ dir: 'embedded', plugins: [Where], config });
await server.start();
assert.ok(server.address!.port > 0);
assert.ok(server.get(Where) instanceof Where);
await server.stop();

// If the types were missing, everything would be `any`, and this would not compile.
const typed: 0 extends 1 & (typeof server | Universe) ? never : true = true;
assert.ok(typed);
