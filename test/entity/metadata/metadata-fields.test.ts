import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { entityTypeNames, requireEntityType } from '../../../src/entity/entity-types.js';
import { convertValues, fieldsOf, withChanges } from '../../../src/entity/metadata/metadata-fields.js';
import { itOnEveryVersion, NEWEST } from '../../protocol/support/codecs.js';

const CANDIDATES = [
  true,
  1,
  item('apple'),
  { value: 'c2tpbg==' },
  { x: 1, y: 2, z: 3, w: 1 },
  'red',
  'stone',
  text('a'),
];
const CHOICES = 'center crouching head warm gold snow brown mason ashen'.split(' ');

function everyField(name) {
  const type = requireEntityType(name);
  let values = {};
  for (const field of Object.keys(fieldsOf(type))) {
    const fitting = [...CANDIDATES, ...CHOICES, 'blue'].find((value) => {
      try {
        return withChanges(type, {}, { [field]: value });
      } catch {
        return false;
      }
    });
    assert.notEqual(fitting, undefined, `Nothing fits the ${field} of ${name}.`);
    values = withChanges(type, values, { [field]: fitting });
  }
  return { type, values };
}

function gameFields(type, values) {
  return Object.assign({}, ...Object.entries(fieldsOf(type)).map(([field, { shown }]) => shown(values[field], values)));
}

describe('the fields of metadata', () => {
  let all;
  before(
    () =>
      (all = entityTypeNames()
        .filter((name) => name !== 'player')
        .map(everyField)),
  );

  it("are all fields of the game's entity", () => {
    for (const { type, values } of all) {
      const known = NEWEST.data.entitiesByName[type.name].metadataKeys;
      assert.deepEqual(
        Object.keys(gameFields(type, values)).filter((field) => !known.includes(field)),
        [],
        type.name,
      );
    }
  });

  it('come back from storage as they were', () => {
    for (const { type, values } of all) {
      const stored = JSON.stringify(convertValues(type, values, 'store'));
      const restored = withChanges(type, {}, convertValues(type, JSON.parse(stored), 'restore'));
      assert.equal(JSON.stringify(gameFields(type, restored)), JSON.stringify(gameFields(type, values)), type.name);
    }
  });

  itOnEveryVersion('are written, set and reset, with no bytes to spare', (version) => {
    for (const { type, values } of all) {
      for (const fields of [gameFields(type, values), gameFields(type, {})]) {
        const { metadata } = version.fields({ type: 'metadata', entityId: 1, entityType: type.name, fields });
        const own = version.tables.entities.get(type.name).fields;
        assert.equal(metadata.length, Object.keys(fields).filter((field) => own.includes(field)).length, type.name);
      }
    }
  });
});
