// `npm run test:samples`: every sample world, as it is and converted to each other format.
import { describeWithShared } from '../support/shared-material.js';
import { allSamples, checkSamples } from './sample-checks.js';

describeWithShared('every sample world', () => checkSamples(allSamples(), () => ['frog', 'polar', 'anvil']));
