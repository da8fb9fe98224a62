// How long a plugin's test waits for its server.
import { join } from 'node:path';
import { newProject } from '../../src/cli/new-project.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, repeat, row, summary } from '../support/figures.js';

export default async function (): Promise<void> {
  const project = join(temporaryFolder(), 'sample');
  newProject(project);
  const measure = async (): Promise<{ start: number; join: number }> => {
    const began = performance.now();
    const { createTestServer } = await import('../../src/testing/index.js');
    const server = await createTestServer({ plugins: [project] });
    const started = performance.now();
    await server.join('Alex');
    const joined = performance.now();
    await server.stop();
    return { start: started - began, join: joined - started };
  };
  const first = await measure();
  const later = await repeat(30, measure);
  const starts = later.map(({ start }) => start);
  row('The first test server, importing and compiling', `${figure(first.start)} ms`);
  row('The second', `${figure(starts[0])} ms`);
  row('Each later one', `${summary(starts, 'ms')}, ${figure(first.start / median(starts))} times as fast`);
  row(
    'Joining a player',
    summary(
      later.map(({ join }) => join),
      'ms',
    ),
  );
}
