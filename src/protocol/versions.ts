/** One version of the wire protocol. */
export interface SupportedVersion {
  readonly protocol: number;
  /** The releases of the game that speak it, oldest first. */
  readonly releases: readonly string[];
  /** The name under which minecraft-data describes it. */
  readonly data: string;
}

/** Oldest first. */
export const SUPPORTED_VERSIONS: readonly SupportedVersion[] = [
  { protocol: 769, releases: ['1.21.4'], data: '1.21.4' },
  { protocol: 770, releases: ['1.21.5'], data: '1.21.5' },
  { protocol: 771, releases: ['1.21.6'], data: '1.21.6' },
  { protocol: 772, releases: ['1.21.7', '1.21.8'], data: '1.21.8' },
  { protocol: 773, releases: ['1.21.9', '1.21.10'], data: '1.21.9' },
  { protocol: 774, releases: ['1.21.11'], data: '1.21.11' },
  { protocol: 775, releases: ['26.1', '26.1.1', '26.1.2'], data: '26.1' },
];

/** The version that the API speaks. */
export const NEWEST_VERSION: SupportedVersion = SUPPORTED_VERSIONS.at(-1)!;

/** Every release that can join, oldest first. */
export const GAME_VERSIONS: string[] = SUPPORTED_VERSIONS.flatMap(({ releases }) => releases);

export function supportedVersion(protocol: number): SupportedVersion | undefined {
  return SUPPORTED_VERSIONS.find((version) => version.protocol === protocol);
}
