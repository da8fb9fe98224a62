// Before any decorated class. The bundle's chunks do not keep the order of their modules' imports.
import 'reflect-metadata';
import { relative } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { OperatorError } from '../core/operator-error.js';
import { VERSION } from '../server/package-info.js';
import { startStorageThread } from '../storage/early-thread.js';
import { addConvertCommand } from './convert.js';
import { addRenderCommand } from './render.js';
import type { MigrateOptions } from './migrate.js';
import type { StartOptions } from './start.js';

function collectSetting(pair: string, earlier: readonly string[] = []): string[] {
  if (!/^[^=]+=/.test(pair)) throw new InvalidArgumentError('Write it as key=value, such as server.max-players=50.');
  return [...earlier, pair];
}

function collectPath(path: string, earlier: readonly string[] = []): string[] {
  return [...earlier, path];
}

/** Each command imports its code when it runs, so that none pays for another's. */
function createProgram(): Command {
  const program = new Command('froglight')
    .description('A Minecraft Java Edition server whose game is written in TypeScript plugins.')
    .version(VERSION);
  program
    .command('start')
    .description('run a server')
    .option('--dir <folder>', "the server's folder; what is missing there is created", '.')
    .option('--host <address>', 'the address to bind (server.host)')
    .option('--port <port>', 'the port, or 0 for any free one (server.port)')
    .addOption(
      new Option('--auth <mode>', 'how players are verified (auth.mode)').choices(['online', 'offline', 'hybrid']),
    )
    .option('--set <key=value>', 'override a key of config/server.toml; may be repeated', collectSetting)
    .option('--plugin <path>', 'also run the plugin at this path; may be repeated', collectPath)
    .action(async (options: StartOptions) => {
      const storageThread = startStorageThread();
      await (await import('./start.js')).start(options, storageThread);
    });
  program
    .command('new')
    .description('make a plugin project with a test')
    .argument('<dir>', "the project's folder, whose name is the plugin's id")
    .action(async (dir: string) => console.log((await import('./new-project.js')).newProject(dir)));
  program
    .command('build')
    .description('check the types of a plugin project, and pack it into ID-VERSION.tgz')
    .argument('[dir]', "the project's folder", '.')
    .action(async (dir: string) => {
      const archive = await (await import('./build/build-project.js')).buildProject(dir);
      console.log(`Built ${relative('.', archive)}. Drop it into a server's plugins/ folder.`);
    });
  addConvertCommand(program);
  addRenderCommand(program);
  program
    .command('migrate')
    .description("copy a stopped server's data/store.db into the PostgreSQL database of its database.url")
    .option('--dir <folder>', "the server's folder", '.')
    .option('--set <key=value>', 'override a key of config/server.toml; may be repeated', collectSetting)
    .action(async (options: MigrateOptions) => (await import('./migrate.js')).migrate(options));
  return program;
}

export async function main(argv: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    console.error(error instanceof OperatorError ? error.message : error);
    process.exitCode = 1;
  }
}
