import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '../support/temporary-folder.js';

const root = fileURLToPath(new URL('../../', import.meta.url));

const GOOD = [
  `@Command('a') m(): void {}`,
  `@Command('a', { playersOnly: true }) m(sender: Player): void {}`,
  `@Command('a', { args: [arg.player('p'), arg.integer('n').default(1)] }) async m(s: CommandSender, p: Player, n: number) {}`,
  `@Command('a', { args: [arg.word('w').optional()] }) m(s: CommandSender, w?: string): void {}`,
  `@Command('a', { args: [arg.choice('c', ['x', 'y'])] }) m(s: CommandSender, c: 'x' | 'y'): void {}`,
  `@Command('a', { args: [arg.custom('c', { parse: async (w) => (w ? new Date(w) : undefined) })] }) m(s: CommandSender, c: Date) {}`,
  `m(c: Commands) { c.register('a', { playersOnly: true, args: [arg.number('n')] }, (s, n) => s.uuid + n.toFixed()); }`,
];
const BAD = [
  `@Command('a', { args: [arg.integer('n')] }) m(s: CommandSender, n: string): void {}`,
  `@Command('a', { args: [arg.word('w'), arg.integer('n')] }) m(s: CommandSender, n: number, w: string): void {}`,
  `@Command('a', { args: [arg.word('w')] }) m(s: CommandSender, w: string, extra: string): void {}`,
  `@Command('a', { args: [arg.word('w'), arg.word('v')] }) m(s: CommandSender, w: string): void {}`,
  `@Command('a', { args: [arg.word('w')] }) m(w: string): void {}`,
  `@Command('a') m(s: CommandSender, w: string): void {}`,
  `@Command('a', { args: [arg.word('w').optional()] }) m(s: CommandSender, w: string): void {}`,
  `@Command('a', { args: [arg.players('p')] }) m(s: CommandSender, p: Player): void {}`,
  `@Command('a', { args: [arg.choice('c', ['x', 'y'])] }) m(s: CommandSender, c: 'x'): void {}`,
  `@Command('a', { args: [arg.integer('n').default('1')] }) m(s: CommandSender, n: number): void {}`,
  `@Command('a') m(sender: Player): void {}`,
  `m(c: Commands) { c.register('a', {}, (s) => s.uuid); }`,
];

describe('the types of commands', () => {
  it('make the compiler reject exactly the methods that do not match their args', () => {
    const samples = [...GOOD, ...BAD];
    const heading = `import { arg, Command, Commands, type CommandSender, type Player } from '@froglight/api';`;
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      target: 'es2023',
      lib: ['es2023'],
      module: 'preserve',
      types: [],
      paths: { '@froglight/api': [join(root, 'api/dist/index.d.ts')] },
    };
    const cwd = temporaryFolder({
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'samples.ts': [heading, ...samples.map((sample, index) => `export class C${index} { ${sample} }`)].join('\n'),
    });
    const compiler = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
    const { stdout, stderr } = spawnSync(process.execPath, [compiler, '--pretty', 'false'], { cwd, encoding: 'utf8' });
    const rejected = new Set([...stdout.matchAll(/^samples\.ts\((\d+),/gm)].map(([, line]) => samples[line - 2]));
    assert.deepEqual([...rejected], BAD, stdout + stderr);
  });
});
