// `npm run test:samples`: every sample world, as it is and converted to each other format, and a strict client.
import { describeWithShared } from '../support/shared-material.js';
import { allSamples, checkSamples } from './sample-checks.js';
import './strict-travels.js';

describeWithShared('every sample world', () => checkSamples(allSamples(), () => ['frog', 'polar', 'anvil']));
