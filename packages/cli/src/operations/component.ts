const SCRIPT_BLOCK = /(?<=<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>).*?(?=<\/script>)/;
const FRONT_MATTER = /(?<=^\s*---\r?\n).*?(?=[\r\n]---)/;
const CODE = new RegExp(`(${FRONT_MATTER.source}|${SCRIPT_BLOCK.source})`, 's');

/** A comment, a tagged template with the character after it, or any other character. */
const MARKUP = /<!--.*?-->|\b((?:gql|graphql)`[^`]*`)[^\r\n]?|[^\r\n]/gs;

/**
 * Blanks all of a Vue, Svelte or Astro component but its scripts and the tagged templates in its markup, as
 * `<ApolloQuery>` has them. What is left keeps its lines and columns.
 */
export function componentScripts(text: string): string {
  const blank = (markup: string, tagged?: string) =>
    tagged ? `${tagged};` : markup.replace(/[^\r\n]/g, ' ');
  return text
    .split(CODE)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(MARKUP, blank)))
    .join('');
}
