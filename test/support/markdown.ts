export interface CodeBlock {
  readonly language: string;
  /** The line of the page that holds the first line of code. */
  readonly line: number;
  code: string;
}

/** What the checks need of a Markdown page: its code blocks, its links, and the anchors that GitHub gives it. */
export function readMarkdown(text: string) {
  const blocks: CodeBlock[] = [];
  const links: { target: string; line: number }[] = [];
  const anchors = new Set<string>();
  let open: { fence: string; block: CodeBlock } | undefined;

  for (const [index, content] of text.split(/\r?\n/).entries()) {
    const [, fence = '', language = ''] = /^\s*(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/.exec(content) ?? [];
    if (open) {
      if (fence.startsWith(open.fence) && language === '') open = undefined;
      else open.block.code += `${content}\n`;
    } else if (fence) {
      open = { fence, block: { language, line: index + 2, code: '' } };
      blocks.push(open.block);
    } else {
      const heading = /^#{1,6} +(.*)/.exec(content)?.[1];
      if (heading) anchors.add(freeAnchor(heading, anchors));
      links.push(...targetsIn(content).map((target) => ({ target, line: index + 1 })));
    }
  }
  return { blocks, links, anchors, unclosed: open?.block };
}

function freeAnchor(heading: string, taken: ReadonlySet<string>): string {
  const slug = heading
    .trim()
    .toLowerCase()
    .replace(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = slug;
  for (let count = 1; taken.has(anchor); count++) anchor = `${slug}-${count}`;
  return anchor;
}

/** Inline links and images, link definitions, and `href` or `src` in HTML. */
const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]: +(\S+)|\b(?:href|src)="([^"]+)"/g;

function targetsIn(line: string): string[] {
  const prose = line.replace(/(`+).*?\1/g, 'code');
  return [...prose.matchAll(LINK)].map(([, inline, defined, html]) => inline ?? defined ?? html ?? '');
}
