/** Something that a plugin registered or created. It ends with the plugin, or earlier through `dispose`. */
export interface Disposable {
  /** Ends it now. A second call does nothing. */
  dispose(): void;
}
