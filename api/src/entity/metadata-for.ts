/** `Fields` if `T` is one of `Types`, and otherwise nothing. */
export type MetadataFor<T, Types, Fields> = [T] extends [Types] ? Fields : unknown;
