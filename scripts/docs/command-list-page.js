// docs/command-list.md, from what a server with every module has registered.
import { Commands } from '@froglight/api';
import { MODULES } from '../../dist/server/module-list.js';
import { createTestServer } from '../../dist/testing/index.js';
import { code, heading, page, prose, table } from './markdown.js';

const INTRODUCTION = `Operators and the console hold every [permission](permissions.md). A module's commands go when
\`modules.NAME.enabled\` is false. To add your own, see [Writing commands](commands.md).`;

function rowOf({ usage, aliases, description, playersOnly, permission }) {
  const also = aliases.length > 0 ? ` (also ${aliases.map((alias) => code(`/${alias}`)).join(', ')})` : '';
  const does = `${prose(description?.toString('en_us') ?? '')}${playersOnly ? ' (players only)' : ''}`;
  return [code(usage) + also, does, permission ? code(permission) : 'Open to all'];
}

export async function commandListFile() {
  const config = Object.fromEntries(MODULES.map(({ id }) => [`modules.${id}.enabled`, true]));
  const server = await createTestServer({ config });
  const commands = server
    .get(Commands)
    .list()
    .toSorted((a, b) => a.usage.localeCompare(b.usage, 'en'));
  await server.stop();
  const tables = ['froglight', ...MODULES.map(({ id }) => id).sort()].flatMap((id) => {
    const rows = commands.filter(({ owner }) => owner === id).map(rowOf);
    if (rows.length === 0) return [];
    return [id === 'froglight' ? '## The server' : `## Module ${code(id)}`, table(['Command', 'Does', 'Needs'], rows)];
  });
  return { 'docs/command-list.md': page(heading('Built-in commands'), INTRODUCTION, tables) };
}
