// docs/configuration.md and config/server.toml, from the server's own declarations.
import { tomlValue } from '../../dist/server/config/config-template.js';
import { describeAllowed, kebabCase, settingsOf, withoutOptional } from '../../dist/server/config/schema.js';
import { mergeSections, serverTemplate } from '../../dist/server/config/server-config.js';
import { sections } from '../../dist/server/features.js';
import { code, heading, page, prose, table } from './markdown.js';

const INTRODUCTION = `\`config/server.toml\` is read at start, and is written with every default if it is missing. Of these
places, a later one wins:

1. The file: \`max-players = 50\` under \`[server]\`
2. The environment: \`FROGLIGHT_SERVER_MAX_PLAYERS=50\`
3. The command line: \`--set server.max-players=50\`

\`NAME\` stands for a name of your choice. A plugin's own settings are in \`config/plugins/ID.toml\`.`;

/** Every key below a setting, with its dotted path. */
function keysOf(declared, path) {
  const entry = withoutOptional(declared);
  const { rule } = entry;
  if (rule.kind === 'table')
    return keysOf(rule.of, [...path, 'NAME']).map((key) => ({ ...key, doc: key.doc ?? entry.doc }));
  if (rule.kind === 'section') return keysIn(rule.schema, path);
  const value = entry === declared ? code(tomlValue(entry.defaultValue, kebabCase)) : 'Not set';
  return [{ path, value, allowed: describeAllowed(entry), doc: entry.doc }];
}

function keysIn(schema, path) {
  return settingsOf(schema).flatMap(([key, entry]) => keysOf(entry, [...path, kebabCase(key)]));
}

export function configurationFiles() {
  const schema = mergeSections(sections);
  const keys = keysIn(schema, []).filter(({ path }) => path.length > 1);
  const tables = [...new Set(keys.map(({ path }) => path[0]))].flatMap((name) => {
    const rows = keys
      .filter(({ path }) => path[0] === name)
      .map(({ path, value, allowed, doc }) => [code(path.join('.')), value, prose(allowed), prose(doc ?? '')]);
    return [`## ${name}`, table(['Key', 'Default', 'Allowed', 'Meaning'], rows)];
  });
  return {
    'docs/configuration.md': page(heading('Configuration'), INTRODUCTION, tables),
    'config/server.toml': serverTemplate(schema),
  };
}
