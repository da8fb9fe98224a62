// The samples that are quick to check. `npm run test:samples` has them all.
import { describeWithShared } from '../support/shared-material.js';
import { checkSamples } from './sample-checks.js';

const CONVERTED_TOO = [
  'anvil/village-1.20.4',
  'anvil/skywars-26.1.1',
  'anvil/nether-26.2-layout',
  'polar/v3-tiny-uncompressed.polar',
  'polar/v7-small-lobby.polar',
];
const AS_THEY_ARE = [
  'anvil/legacy-1.12.2',
  'anvil/header-only',
  'anvil/all-states-1.13.2',
  'anvil/redstone-1.17.1',
  'anvil/lz4-1.21.9',
  'anvil/lobby-26.1.2-old-layout',
  'polar/v1-caverns.polar',
  'polar/v7-blocksumo.polar',
];

describeWithShared('sample worlds', () =>
  checkSamples([...CONVERTED_TOO, ...AS_THEY_ARE], (sample) =>
    CONVERTED_TOO.includes(sample) ? ['frog', 'polar', 'anvil'] : [],
  ),
);
