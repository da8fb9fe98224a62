/** A comment on one overload, or on one of a getter and its setter, serves for all. */
function undocumentedMembers(declarations) {
  const members = declarations.flatMap((declaration) => declaration.members ?? []).filter(({ name }) => name);
  const documented = new Set(members.filter(({ doc }) => doc).map(({ name }) => name));
  return [...new Set(members.map(({ name }) => name))].filter((name) => !documented.has(name));
}

/** Where the public surface lacks a doc comment, or shows `any` or a type that users cannot import. */
export function findFaults(surface) {
  const exported = new Set(surface.map(({ symbol }) => symbol));
  const faults = surface.flatMap(({ name, source, declarations, mentions }) =>
    [
      ...(declarations.some(({ doc }) => doc) ? [] : [`${name} has no doc comment`]),
      ...undocumentedMembers(declarations).map((member) => `${name}.${member} has no doc comment`),
      ...mentions
        .filter((mention) => !exported.has(mention))
        .map((mention) => `${name} shows ${mention === 'any' ? 'any' : `${mention.name}, which is not exported`}`),
    ].map((fault) => `${source}: ${fault}.`),
  );
  return [...new Set(faults)].sort();
}
