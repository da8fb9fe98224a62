// The game's tags for families of entities. minecraft-data has no tags, so they are stated here.

const SKELETONS = '.*skeleton.*|stray|bogged|parched';
const ZOMBIES = 'zombi.*|.*husk|drowned|zoglin';
const ILLAGERS = 'evoker|illusioner|pillager|vindicator';
const ARROWS = '.*arrow';

/** For each tag, a pattern that the whole names of its members match. */
const PATTERNS: Readonly<Record<string, string>> = {
  aquatic: '.*(guardian|squid|nautilus)|axolotl|cod|dolphin|pufferfish|salmon|tadpole|tropical_fish|turtle',
  arrows: ARROWS,
  arthropod: '.*spider|bee|endermite|silverfish',
  boat: '(?!.*chest).*_(boat|raft)',
  illager: ILLAGERS,
  impact_projectiles: `${ARROWS}|.*(fireball|wind_charge)|egg|firework_rocket|snowball|trident|wither_skull`,
  raiders: `${ILLAGERS}|ravager|witch`,
  skeletons: SKELETONS,
  undead: `${SKELETONS}|${ZOMBIES}|phantom|wither`,
  zombies: ZOMBIES,
};

export const ENTITY_TAGS: readonly string[] = Object.keys(PATTERNS);

/** What matches the types of a tag, or `undefined` for a tag that is not known here. */
export function entityTag(name: string): RegExp | undefined {
  return Object.hasOwn(PATTERNS, name) ? new RegExp(`^(?:${PATTERNS[name]})$`) : undefined;
}
