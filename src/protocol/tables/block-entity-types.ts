// minecraft-data has neither the ids of block entity types nor the blocks that they belong to.

/** In the order of their ids. */
const TYPES = `
  furnace chest trapped_chest ender_chest jukebox dispenser dropper sign hanging_sign mob_spawner creaking_heart piston
  brewing_stand enchanting_table end_portal beacon skull daylight_detector hopper comparator banner structure_block
  end_gateway command_block shulker_box bed conduit barrel smoker blast_furnace lectern bell jigsaw campfire beehive
  sculk_sensor calibrated_sculk_sensor sculk_catalyst sculk_shrieker chiseled_bookshelf shelf brushable_block
  decorated_pot crafter trial_spawner vault test_block test_instance_block copper_golem_statue`;

const SINCE: Readonly<Record<string, number>> = {
  test_block: 770,
  test_instance_block: 770,
  shelf: 773,
  copper_golem_statue: 773,
};

/** The blocks that the client draws, wholly or partly, from their block entity. It has no use for the others'. */
const DRAWN: readonly (readonly [RegExp, string?])[] = [
  [/^(trapped_chest|ender_chest|enchanting_table|end_portal|end_gateway|beacon|conduit|lectern|bell)$/],
  [/^(decorated_pot|trial_spawner|vault)$/],
  [/(^|copper_)chest$/, 'chest'],
  [/_hanging_sign$/, 'hanging_sign'],
  [/_sign$/, 'sign'],
  [/(_skull|(?<!piston)_head)$/, 'skull'],
  [/_banner$/, 'banner'],
  [/shulker_box$/, 'shulker_box'],
  [/_bed$/, 'bed'],
  [/campfire$/, 'campfire'],
  [/^spawner$/, 'mob_spawner'],
  [/_shelf$/, 'shelf'],
  [/copper_golem_statue$/, 'copper_golem_statue'],
];

/** Names by id. */
export function blockEntityTypesOf(protocol: number): string[] {
  return TYPES.trim()
    .split(/\s+/)
    .filter((type) => protocol >= (SINCE[type] ?? 0));
}

/** The type of block entity that the client needs to draw a block, if any. */
export function blockEntityTypeOf(block: string): string | undefined {
  const rule = DRAWN.find(([pattern]) => pattern.test(block));
  return rule && (rule[1] ?? block);
}
