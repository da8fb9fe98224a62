// The pages of docs/reference/, one for each area of the API.
import { code, heading, page, prose } from './markdown.js';

function areaOf({ entry, source }) {
  if (entry !== '@froglight/api') return entry.replace('/', '-');
  const folder = source.split('/')[2];
  return folder === 'generated' ? 'names' : folder;
}

class Reference {
  constructor(surface) {
    this.surface = surface;
  }

  link(record) {
    // GitHub numbers headings that differ only in case, such as `Text` and `text`.
    const anchor = record.name.toLowerCase();
    const twins = this.surface.filter(
      (other) => areaOf(other) === areaOf(record) && other.name.toLowerCase() === anchor,
    );
    const number = twins.indexOf(record);
    return `${areaOf(record)}.md#${anchor}${number > 0 ? `-${number}` : ''}`;
  }

  find(name) {
    return this.surface.find((record) => record.name === name);
  }

  inherited(target) {
    const [name, member] = target.split('.');
    const declarations = this.find(name)?.declarations ?? [];
    const holders = member ? declarations.flatMap(({ members }) => members ?? []) : declarations;
    const doc = holders.find((holder) => holder.doc && (!member || holder.name === member))?.doc;
    if (!doc) throw new Error(`{@inheritDoc ${target}} names nothing that has a doc comment.`);
    return doc;
  }

  /** Examples are fragments, so they are not fenced as `ts`, which marks a sample that compiles. */
  text(doc) {
    return prose(doc.replace(/\{@inheritDoc ([\w.]+)\}/g, (_, target) => this.inherited(target)))
      .replace(/\{@link\s+([\w.]+)\}/g, (_, target) => {
        const record = this.find(target.split('.')[0]);
        return record ? `[${code(target)}](${this.link(record)})` : code(target);
      })
      .replace(/\s*@example\n```\w*/g, '\n\n```typescript')
      .replace(/\s*@example\s+((?:(?!\n@)[^])*)/g, '\n\n```typescript\n$1\n```')
      .replace(/\s*@deprecated/, '\n\n**Deprecated.**');
  }

  member({ code: signature, doc }) {
    const line = code(signature.replace(/^abstract |;$/g, ''));
    return `- ${line}${doc ? `<br>\n${this.text(doc).replace(/^(?=.)/gm, '  ')}` : ''}`;
  }

  section({ name, declarations }) {
    const parts = declarations.flatMap(({ head, doc, members }) => [
      `\`\`\`typescript\n${head.replace(/\s*[:=]$/, '')}\n\`\`\``,
      this.text(doc),
      members?.map((member) => this.member(member)).join('\n'),
    ]);
    return [`## ${name}`, ...parts];
  }
}

/** The pages, by path. */
export function apiReference(surface) {
  const reference = new Reference(surface);
  const pages = {};
  const index = [];
  for (const area of [...new Set(surface.map(areaOf))].sort()) {
    const records = surface.filter((record) => areaOf(record) === area);
    const origin = `From ${code(records[0].entry)}.`;
    const sections = records.flatMap((record) => reference.section(record));
    pages[`docs/reference/${area}.md`] = page(heading(`Reference: ${area}`), origin, sections);
    const links = records.map((record) => `[${record.name}](${reference.link(record)})`);
    index.push(`## [${area}](${area}.md)`, `${origin} ${links.join(',\n')}`);
  }
  return { ...pages, 'docs/reference/README.md': page(heading('API reference'), index) };
}
