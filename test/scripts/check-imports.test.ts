import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '../support/temporary-folder.js';

describe('the import check', () => {
  it('fails for each import that runs the wrong way, and for no other', () => {
    const wrong = {
      'api/src/a.ts': "export * from '../../src/core/a.js';",
      'src/world/a.ts': "import type { A } from '../network/a.js';",
      'src/entity/a.ts': "await import('minecraft-protocol');",
      'src/protocol/a.ts': "import '../world/a.js';",
      'src/modules/m/index.ts': "import '../../core/a.js';",
      'plugins/p.ts': "import '@froglight/api/host';",
    };
    const folder = temporaryFolder({ ...wrong, 'src/network/a.ts': "import '../world/a.js';" });
    const script = fileURLToPath(new URL('../../scripts/check-imports.js', import.meta.url));
    const { status, stdout } = spawnSync(process.execPath, [script, folder], { encoding: 'utf8' });
    assert.equal(status, 1);
    assert.deepEqual(stdout.match(/^\S+/gm).sort(), Object.keys(wrong).sort());
  });
});
