// Holds imports to one direction. See docs/architecture.md for what each layer is.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'rolldown/utils';

/** A layer may import itself and the layers before it. */
const LAYERS = [
  'core',
  'data',
  'client',
  'scheduler',
  'events',
  'i18n',
  'storage',
  'commands',
  'permissions',
  'world',
  'terrain',
  'entity',
  'gameplay',
  'hud',
  'cluster',
  'plugins',
  'protocol',
  'network',
  'server',
  'testing',
  'cli',
];
const BELOW_PROTOCOL = ['core', 'data', 'client', 'protocol'];
const PACKET_LIBRARIES = /^(minecraft-protocol|protodef)(\/|$)/;

function importsOf(file, source) {
  const { module } = parseSync(file, source);
  const exported = module.staticExports.flatMap(({ entries }) => entries);
  const named = [...module.staticImports, ...exported].flatMap(({ moduleRequest }) => moduleRequest?.value ?? []);
  const dynamic = module.dynamicImports.map(({ moduleRequest: { start, end } }) => source.slice(start, end));
  return [...named, ...dynamic.filter((code) => /^'[^']*'$/.test(code)).map((code) => code.slice(1, -1))];
}

function checkPlugin(home, specifier, target) {
  if (specifier.startsWith('@froglight/api/') || /^froglight(\/|$)/.test(specifier) || PACKET_LIBRARIES.test(specifier))
    return 'plugins and modules reach the server through @froglight/api alone';
  if (target && !target.startsWith(`${home}/`)) return 'plugins and modules import no files but their own';
}

function checkLayer(layer, specifier, target) {
  if (!LAYERS.includes(layer)) return `"${layer}" is not a known layer`;
  if (PACKET_LIBRARIES.test(specifier) && layer !== 'protocol') return 'only protocol/ knows packets';
  if (!target) return;
  const [top, other] = target.split('/');
  if (top !== 'src') return 'src/ imports the API by its package name, and nothing else outside itself';
  if (other === 'modules') return layer === 'server' ? undefined : 'only server/ names modules';
  if (layer === 'protocol' && !BELOW_PROTOCOL.includes(other)) return 'protocol/ does not know the game';
  if (!LAYERS.slice(0, LAYERS.indexOf(layer) + 1).includes(other)) return `${other} lies above ${layer}`;
}

function check(file, specifier) {
  const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined;
  const [top, second, third] = file.split('/');
  if (top === 'api') return target?.startsWith('api/src/') ? undefined : 'the API imports nothing outside itself';
  if (top === 'plugins') return checkPlugin(`plugins/${second}`, specifier, target);
  if (second === 'modules') return checkPlugin(`src/modules/${third}`, specifier, target);
  return third === undefined ? undefined : checkLayer(second, specifier, target);
}

const root = process.argv[2] ?? '.';
const files = ['api/src', 'src', 'plugins']
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|\/node_modules\/|\/\./.test(file));
const faults = files.flatMap((file) =>
  importsOf(file, readFileSync(join(root, file), 'utf8')).flatMap((specifier) => {
    const fault = check(file, specifier);
    return fault ? [`${file} imports "${specifier}": ${fault}.`] : [];
  }),
);
console.log(faults.length > 0 ? faults.join('\n') : `Imports run one way in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
