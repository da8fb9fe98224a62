import { stateById, stateId } from '@froglight/api/host';
import { Component } from '../core/component.js';
import { NeighborRules } from '../world/neighbor-rules.js';
import { afterNeighborChange } from './blocks/shapes.js';
import { Site } from './blocks/site.js';

/** Makes fences, stairs, doors and the like follow their neighbours in every world, whoever changed those. */
@Component()
export class BlockShapes {
  constructor(rules: NeighborRules) {
    rules.add((world, position, id, towards) => {
      const state = stateById(id);
      const changed = afterNeighborChange(state, new Site(world, position), towards);
      return changed === state ? id : stateId(changed);
    });
  }
}
