import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { create } from 'tar';
import { writeFileAtomically } from '../../core/atomic-file.js';
import { OperatorError } from '../../core/operator-error.js';
import { bundleProgram } from '../../plugins/bundles/bundle-program.js';
import { bundleAt, isSource, namesIn } from '../../plugins/bundles/find-bundles.js';
import { BUNDLE_FORMAT } from '../../plugins/compiler/bundle-entry.js';
import { compileBundle } from '../../plugins/compiler/compile-bundle.js';
import type { Compiled, CompileRequest } from '../../plugins/compiler/compiled.js';
import type { Manifest } from '../../plugins/manifest.js';
import { Supervision } from '../../plugins/supervision/supervision.js';
import { compose } from '../../server/compose.js';
import { bundleCode } from './bundle-code.js';
import { ProjectTypes } from './project-types.js';

const COPIED = /^(lang|assets|(readme|licen[cs]e|notice)(\.\w+)?)$/i;
const NATIVE_ADDON = /require\("([^"]+\.node)"\)/;

async function compile(request: CompileRequest): Promise<Compiled> {
  const result = await compileBundle(request);
  if ('problem' in result) throw new OperatorError(result.problem);
  return result;
}

/** Reads it as a server would, so that a manifest that is computed works too. No hook of the plugin runs. */
function readManifest(compiled: Compiled, label: string): Manifest {
  const server = compose({ dir: '.', plugins: [], inMemory: true, variables: {}, overrides: [], output: () => {} });
  const supervision = server.resolve(Supervision);
  try {
    return bundleProgram(compiled, label, supervision).manifest;
  } catch (error) {
    throw error instanceof OperatorError ? new OperatorError(`${label}: ${error.message}`) : error;
  } finally {
    supervision.close();
  }
}

function copyResources(project: string, target: string): void {
  const filter = (path: string): boolean => !basename(path).startsWith('.');
  for (const name of readdirSync(project).filter((item) => COPIED.test(item))) {
    // Servers refuse links in an archive, so what they point to is packed in their place.
    cpSync(join(project, name), join(target, name), { recursive: true, dereference: true, filter });
  }
}

/** Generators and populators for worker threads are named at run time, so no import leads to them. */
async function bundleWorkers(project: string, target: string): Promise<void> {
  for (const name of namesIn(join(project, 'workers')).filter(isSource)) {
    const path = join(project, 'workers', name);
    await compile({ kind: 'file', path, label: `workers/${name}`, unpackTo: target });
    await bundleCode(project, path, target, `workers/${name.replace(/\.\w+$/, '.js')}`);
  }
}

async function build(project: string, scratch: string): Promise<string> {
  const label = basename(project);
  const compiled = await compile({ kind: 'folder', path: project, label, unpackTo: scratch });
  const addon = NATIVE_ADDON.exec(compiled.code);
  if (addon) {
    throw new OperatorError(
      `${label} needs the native addon ${basename(addon[1])}, which cannot be bundled. Ship the plugin as a folder.`,
    );
  }
  const types = new ProjectTypes(project, compiled.entry, scratch);
  types.check();
  const { id, version } = readManifest(compiled, label);

  const content = join(scratch, 'package');
  mkdirSync(content);
  await bundleCode(project, compiled.entry, content, 'index.js');
  await bundleWorkers(project, content);
  copyResources(project, content);
  if (!types.declare(content)) console.error('Its types could not be written, so plugins that import it get none.');
  const description = { name: id, version, type: 'module', main: 'index.js', froglight: { format: BUNDLE_FORMAT } };
  writeFileSync(join(content, 'package.json'), `${JSON.stringify(description, undefined, 2)}\n`);

  const name = `${id}-${version}.tgz`;
  const archive = join(scratch, name);
  await create({ file: archive, cwd: scratch, gzip: true, portable: true, noMtime: true }, ['package']);
  // What a server would refuse, such as an archive that is too large, is refused here.
  await compile({ kind: 'archive', path: archive, label: name, unpackTo: join(scratch, 'unpacked') });
  writeFileAtomically(join(project, name), readFileSync(archive));
  return join(project, name);
}

/** `froglight build`. Resolves to the archive's path. */
export async function buildProject(dir: string): Promise<string> {
  if (bundleAt(resolve(dir))?.kind !== 'folder') throw new OperatorError(`${dir} is not a plugin project's folder.`);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'froglight-build-')));
  try {
    return await build(realpathSync(dir), scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
