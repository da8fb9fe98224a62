/** The `textures` property of an account, as Mojang's session service gives it. */
export interface Skin {
  /** Base64 of the JSON that names the skin and the cape. */
  readonly value: string;
  /** Mojang's signature of `value`. Without it, the game shows other players a default skin. */
  readonly signature?: string;
}

/** An account, whether or not its player is connected. */
export interface GameProfile {
  /** Lower case, with dashes. */
  readonly uuid: string;
  /** The name that the player logs in with. */
  readonly name: string;
  /** Absent for the game's default skin. */
  readonly skin?: Skin;
}
