import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ENTITY_TAGS, entityTag } from '../../../src/commands/selectors/entity-tags.js';
import { ENTITY_FACTS } from '../../../src/data/generated/entity-tables.js';
import { describeWithShared, sharedPath } from '../../support/shared-material.js';

describeWithShared('the tags of entity types', () => {
  it("have the members of the game's own", () => {
    const { tags } = JSON.parse(readFileSync(sharedPath('reference/vanilla/26.1.json'), 'utf8'));
    for (const tag of ENTITY_TAGS) {
      const members = Object.keys(ENTITY_FACTS).filter((type) => entityTag(tag).test(type));
      assert.deepEqual(members.sort(), tags.entity_type[tag].sort(), tag);
    }
  });
});
