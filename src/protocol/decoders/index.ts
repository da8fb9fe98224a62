import type { VersionedState } from '../messages.js';
import { blockDecoders } from './blocks.js';
import { chatDecoders } from './chat.js';
import { configurationDecoders, playConnectionDecoders } from './connection.js';
import type { Decoders } from './decoder.js';
import { entityDecoders } from './entities.js';
import { inventoryDecoders } from './inventory.js';
import { movementDecoders } from './movement.js';
import { survivalDecoders } from './survival.js';

export const DECODERS: Readonly<Record<VersionedState, Decoders>> = {
  configuration: configurationDecoders,
  play: {
    ...blockDecoders,
    ...chatDecoders,
    ...entityDecoders,
    ...inventoryDecoders,
    ...movementDecoders,
    ...playConnectionDecoders,
    ...survivalDecoders,
  },
};
