import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { Workers } from '../../src/core/workers.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const JOB = `
  import { threadId } from 'node:worker_threads';
  export const thread = () => threadId;
  export const fail = () => { throw Object.assign(new Error('disk full'), { code: 'ENOSPC' }); };
  export const die = () => process.exit(3);`;

describe('worker threads', () => {
  const workers = new Workers({ inMemory: false }, { get: () => ({ workerThreads: 1 }) });
  const job = workers.module('compute', pathToFileURL(`${temporaryFolder({ 'job.mjs': JOB })}/job.mjs`));
  after(() => workers.stop());

  it('pass on an error with its code', () => assert.rejects(job.fail(), { message: 'disk full', code: 'ENOSPC' }));

  it('reject the calls of a thread that died, and start another', async () => {
    const first = await job.thread();
    await assert.rejects(job.die(), /ended with code 3/);
    assert.ok((await job.thread()) > first && first > 0);
  });
});
