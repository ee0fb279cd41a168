// The names by which public schemas and generators let a client set a size. They are compared without case or
// underscores, so `perpage` is `perPage`, `per_page` and `PerPage`.

const names = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** A page size wherever it stands, also in a filter or on a mutation. */
export const PAGE_SIZES = names(`
  perpage pagesize pagelimit pagelength itemsperpage resultsperpage rowsperpage recordsperpage hitsperpage
  postsperpage entriesperpage countperpage limitperpage
  maxresults maxitems maxrows maxrecords maxhits maxentries maxpagesize maxnumresults maxnumberofresults
  resultlimit resultslimit rowlimit itemlimit querylimit numresults numitems numrows numrecords numberofresults
  numberofitems numberofrecords maxresult resultsize numhits pagelen batchsize fetchsize topk topn atmost
`);

/** A row limit, unless it is data: a column in a filter, or a value that a mutation sets. */
export const ROW_LIMITS = names('first last limit take');

/** The same, but more often data. */
export const COUNTS = names('count top maxcount k knn samplesize');

/** A word in the name of a mutation that makes many rows, and of one that works through them. */
export const BULK_WORDS = names('bulk batch many generate');
export const SWEEP_WORDS = names(
  'all delete remove purge prune archive expire retry process claim dequeue sync',
);

/** A size only where other names show that the field pages. `size` alone is as often pixels. */
export const AMBIGUOUS_SIZES = names(
  'size length max n num number rows results items hits per resultcount itemcount rowcount',
);

/** An argument that says where a page starts. */
export const OFFSETS = names(`
  offset skip page cursor pagenumber pagenum pageno pageindex pageoffset currentpage startindex startat
  pagetoken nexttoken nextcursor continuationtoken searchafter scrollid
`);

/** The same, unless it stands in a filter, where it is as often a date. */
export const AMBIGUOUS_OFFSETS = names('from start index after before');

/** Of those, the ones that may be text. Any other must be an `Int`, since `from: "USD"` is no offset. */
export const CURSORS = names('after before');

/** A word in the name of a paging input, or of its type. */
export const PAGING_WORDS = names('page paging pagination paginate paginator pager pageable slice');

/** The last word in the name of a list of keys, as in `slugs`, `productIds` or `sku_in`. */
export const KEY_WORDS = names(`
  id ids uid uids iid iids uuid uuids guid guids gid gids urn urns identifier identifiers key keys pk pks slug slugs
  handle handles sku skus code codes hash hashes address addresses name names username usernames login logins
  email emails url urls uri uris path paths symbol symbols isbn isbns doi dois accession accessions ref refs
`);

/** A list with one of these words names what is not to be returned. */
export const NEGATIONS = names(
  'not nin no exclude excluded excludes excluding except without ignore omit skip',
);

export const FILTERS = names('where filter filters condition');

/** An input that holds the values which a mutation writes. */
export const WRITTEN_VALUES = names(
  'set inc data values patch changes update create object record attributes',
);

/** The last word in the name of a payload's list that is not its result. */
export const ERROR_WORDS = names('error errors warnings problems');

/** A word in the name of a list, or of its type, that tells what became of each item that a mutation was given. */
export const OUTCOME_WORDS = names(`
  error errors warnings problems result results outcome outcomes response responses payload returning rows records
  successes successful succeeded failures failed created inserted added updated changed affected deleted removed skipped
`);

export const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]{2,}s?(?![a-z])|[A-Z]?[a-z]+|[A-Z]|\d+/g) ?? []).map((word) => word.toLowerCase());

export const spellingOf = (name: string) => name.replaceAll('_', '').toLowerCase();

export const hasWord = (name: string, words: ReadonlySet<string>) =>
  wordsOf(name).some((word) => words.has(word));

/** Whether a name is seldom anything but a size. */
export const namesPlainSize = (name: string) =>
  PAGE_SIZES.has(spellingOf(name)) || ROW_LIMITS.has(spellingOf(name));
