/** The store's part that lists the players whom a server has met. */
export const PROFILES_NAMESPACE = 'profiles';
/** The store's part that holds what players have between visits. */
export const PLAYERS_NAMESPACE = 'players';

/** Where a namespace of `data/store.db` lies in a database that many servers use. */
export function namespaceInDatabase(namespace: string, server: string): string {
  // Servers must agree on who a name means, or a ban would miss a player who has only joined elsewhere.
  if (namespace === `local/${PROFILES_NAMESPACE}`) return `shared/${PROFILES_NAMESPACE}`;
  return namespace.replace(/^local\//, `server/${server.toLowerCase()}/`);
}
