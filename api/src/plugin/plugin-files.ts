/** A plugin's data folder and the assets in its bundle. Paths use `/`, and one that leads outside is refused. */
export abstract class PluginFiles {
  /** The absolute path of `data/plugins/ID`, or of a file below it. The folder that it names or lies in is created. */
  abstract dataPath(path?: string): string;
  /** The absolute path of the bundle's `assets/`, or of a file below it. */
  abstract assetPath(path?: string): string;
  /** The bytes of a file in the bundle's `assets/`. */
  abstract readAsset(path: string): Promise<Uint8Array>;
  /** The text of a UTF-8 file in the bundle's `assets/`. */
  abstract readAssetText(path: string): Promise<string>;
}
