// Where minecraft-data's definitions differ from what the game reads and writes.
import { branchesOf, fieldOf, namesOf, optionsOf } from './definitions.js';
import type { Field, Mapper, ProtocolDefinitions, TypeDefinition, TypeDefinitions } from './definitions.js';

const container = (fields: TypeDefinitions): TypeDefinition => [
  'container',
  Object.entries(fields).map(([name, type]) => ({ name, type })),
];
const listOf = (type: TypeDefinition): TypeDefinition => ['array', { countType: 'varint', type }];
const elementOf = (list: TypeDefinition): TypeDefinition => optionsOf<Field>(list).type;

function correctPackets({ play }: ProtocolDefinitions, protocol: number): void {
  const { packet_player_info: playerInfo, packet_move_minecart: moveMinecart } = play.toClient.types;
  optionsOf<{ flags: string[] }>(fieldOf(playerInfo, 'action').type).flags.splice(
    6,
    2,
    'update_list_order',
    'update_hat',
  );

  fieldOf(moveMinecart, 'steps').type = listOf(
    container({ position: 'vec3f64', velocity: 'vec3f64', yaw: 'i8', pitch: 'i8', weight: 'f32' }),
  );

  // Its names for attributes are prefixed at random, so ids are used.
  fieldOf(elementOf(fieldOf(play.toClient.types.packet_entity_update_attributes, 'properties').type), 'key').type =
    'varint';

  if (protocol === 770) {
    const { mappings } = optionsOf<Mapper>(fieldOf(play.toServer.types.packet, 'name').type);
    for (const id of Object.keys(mappings)) {
      if (Number(id) === 0x3c) mappings[id] = 'spectate';
      if (Number(id) === 0x3d) mappings[id] = 'test_instance_block_action';
    }
  }
}

function correctComponents({ types }: ProtocolDefinitions, protocol: number): void {
  const components = branchesOf(types.SlotComponent, 'data');
  const slots = fieldOf(components.equippable, 'slot');
  const order = ['main_hand', 'feet', 'legs', 'chest', 'head', 'off_hand', ...namesOf(slots.type).slice(6)];
  slots.type = ['mapper', { type: 'varint', mappings: { ...order } }];

  if (protocol >= 770) {
    fieldOf(types.DataComponentMatchers, 'partialMatchers').type = listOf(
      container({ type: 'varint', predicate: 'anonymousNbt' }),
    );
  }
  if (protocol >= 773) {
    optionsOf<Field[]>(elementOf(fieldOf(components.bees, 'bees').type)).unshift({
      name: 'entityType',
      type: 'varint',
    });
  }
  if (protocol >= 775) {
    components.instrument = branchesOf(components.instrument, 'data').true;
    components.jukebox_playable = branchesOf(components.jukebox_playable, 'song').true;
    components.provides_trim_material = branchesOf(components.provides_trim_material, 'material').true;
    components.damage_resistant = 'IDSet';
    components.provides_banner_patterns = 'IDSet';
    fieldOf(components.blocks_attacks, 'bypassedBy').type = ['option', 'IDSet'];
    for (const name of ['damage_type', 'chicken/variant', 'chicken/sound_variant', 'zombie_nautilus/variant']) {
      components[name] = 'varint';
    }
  }
}

/** Changes the definitions in place, so they must be our own copy. */
export function correctDefinitions(definitions: ProtocolDefinitions, protocol: number): void {
  correctPackets(definitions, protocol);
  correctComponents(definitions, protocol);
  const particles = optionsOf<Mapper>(fieldOf(definitions.types.Particle, 'type').type).mappings;
  for (const id of Object.keys(particles)) particles[id] = particles[id].replace('_detected_player', '_detection');
  if (protocol <= 772) {
    const globalPosition = container({ dimensionName: 'string', location: 'position' });
    branchesOf(definitions.types.entityMetadataEntry, 'value').optional_global_pos = ['option', globalPosition];
  }
}
