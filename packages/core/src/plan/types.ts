// A plan is a read-only formula for the cost of an operation. What is the same for every request is priced already.
// What is not is a `...Formula`, which `analysis/price.ts` turns into a `Priced...` for one request.

import type { FieldNode } from 'graphql';
import type { CollectionContext } from '../document/collect-fields.js';
import type { Memo } from '../document/memo.js';
import type { Operation } from '../document/operation.js';
import type { RequestInputs } from '../document/request-inputs.js';
import type { Variable } from '../document/variables.js';
import type { Assumption } from '../model/assumptions.js';
import type { Field } from '../model/field.js';
import type { FieldPrice } from '../model/field-price.js';
import type { FieldTable } from '../model/field-table.js';
import type { Model } from '../model/model.js';
import type { SizeArgument } from '../model/size-argument.js';
import type { SizedFields, Sizing } from '../model/sizing.js';
import type { SizeSource } from '../model/types.js';
import type { Cost } from './cost.js';

export interface Plan {
  readonly operation: Operation;
  readonly model: Model;
  /** A detailed plan lists every field, for explanations and responses. Any other keeps only sums where it can. */
  readonly isDetailed: boolean;
  readonly root: PlannedSelection;
  /** The sizes that are read from variables. */
  readonly variableSizes: readonly WrittenSize[];
  /** The findings that hold for every request. */
  readonly listSize: number;
  readonly badSlicing: BadSlicing | undefined;
  readonly assumptions: readonly Assumption[];
  /** What can differ from request to request. */
  readonly varies: { readonly sizes: boolean; readonly shouldIgnore: boolean };
  /** Whether a formula stands at several paths, as a fragment that is spread twice does. */
  readonly sharesFormulas: boolean;
  /** The work that compiling took. */
  readonly steps: number;
  /** About how many fields it holds on to, or as much memory. */
  readonly retainedFields: number;
  /** A client mostly sends the same sizes again. */
  lastPrice: Price | undefined;
}

export interface Price {
  readonly root: PricedSelection;
  /** The request's values for the plan's variable sizes. */
  readonly sizes: readonly Size[];
  /** What the request adds to the plan's findings. */
  readonly findings: Readonly<Findings>;
}

/** A field at one place in the operation. */
export interface PlannedField {
  readonly field: Field;
  /** The first of the nodes that are merged here, and all of them if there are several. */
  readonly node: FieldNode;
  readonly nodes: readonly FieldNode[] | undefined;
  readonly parent: PlannedField | undefined;
  readonly depth: number;
  /** What its own arguments and declarations say. */
  readonly sizes: readonly PlannedSize[];
  /** What the pages above it hand to it, the outermost first. */
  readonly pageSizes: readonly PageSize[];
  /** Whether `@stream` makes each item a part of the response. */
  readonly isStreamed: boolean;
}

/** A merged selection. Several fields can share one, which keeps doubling fragments cheap. */
export type PlannedSelection = PricedSelection | SelectionFormula;

export interface SelectionFormula {
  readonly cost: undefined;
  readonly branches: readonly BranchFormula[];
}

/** The fields that a selection has on some of its possible types. */
export interface BranchFormula {
  readonly typeNames: ReadonlySet<string>;
  /** The cost of the fields that are no formulas. */
  readonly constant: Readonly<Cost>;
  readonly fields: readonly (PricedField | FieldFormula)[];
  /** Set if what its deferred fragments cost depends on the request. */
  readonly deferrals: Deferrals | undefined;
}

/** How many deferred fragments a branch has, and the stand-in field that pays for them. */
export interface Deferrals {
  readonly count: number;
  readonly planned: PlannedField;
}

export interface FieldFormula {
  readonly planned: PlannedField;
  /** Undefined if the estimators, or `shouldIgnore`, have to be called for each request. */
  readonly price: FieldPrice | undefined;
  readonly isIgnored: boolean;
  /** What they read of the field's place while it was compiled. */
  readonly placeRead: PlaceRead;
  /** Whether a request has to size it, and note the guesses. If not, only its selection differs. */
  readonly hasVariableSize: boolean;
  readonly selection: PlannedSelection;
}

/** An answer that read neither holds wherever its field stands. A path tells the depth too. */
export type PlaceRead = 'nothing' | 'depth' | 'path';

export interface PricedSelection {
  /** For each measure, its largest value over the branches. */
  readonly cost: Readonly<Cost>;
  /** Empty unless the plan is detailed. Those of single types come first, and win over later ones. */
  readonly branches: readonly PricedBranch[];
  /** The formula that a request has priced, if this is no part of the plan itself. */
  readonly formula: SelectionFormula | undefined;
}

export interface PricedBranch {
  readonly typeNames: ReadonlySet<string>;
  readonly fields: readonly PricedField[];
}

export interface PricedField {
  readonly planned: PlannedField;
  readonly price: FieldPrice;
  /** Undefined unless it is a list. */
  readonly listSize: Size | undefined;
  /** Set if a page sizes it: the size that it has whatever that page says, or 0. */
  readonly sizeWithoutPage: number | undefined;
  /** The items that one call returns, and the least that each costs. */
  readonly count: number;
  readonly floor: number;
  /** What an estimator's function gave as its whole complexity. */
  readonly functionComplexity: number | undefined;
  /** Whether `shouldIgnore` takes it out of depth. */
  readonly isIgnored: boolean;
  readonly selection: PricedSelection;
}

/** A size as it is written: the arguments of one field, and the rules that they are read by. */
export interface WrittenSize {
  readonly field: Field;
  readonly node: FieldNode;
  readonly sizing: Sizing;
  readonly arguments: readonly (SizeArgumentValue | VariableArgument)[];
}

/** A place in `Plan.variableSizes`. It stands for a size whose argument holds a variable. */
export type SizeIndex = number;

export interface PlannedSize {
  readonly sizing: Sizing;
  readonly size: Size | SizeIndex;
}

/** A size on its way from a page, such as a connection, to the lists below it. */
export interface PageSize {
  readonly size: Size | SizeIndex;
  /** The fields below that it is on its way to. Undefined if the convention decides, or if it has arrived. */
  readonly sizedFields: SizedFields | undefined;
  /** Whether it can only raise the size that a list has without it. */
  readonly isHint: boolean;
  readonly isRows?: Sizing['isRows'];
}

export interface VariableArgument {
  readonly argument: SizeArgument;
  readonly variable: Variable;
}

export interface SizeArgumentValue {
  /** Undefined when it is absent, null or no number. Negative as it was sent. */
  readonly value: number | undefined;
  readonly isList: boolean;
  /** False for a default from the schema. */
  readonly isSent: boolean;
  /** The unknown variable that `value` stands in for. */
  readonly standsInFor: Variable | undefined;
  /** That variable's default, if it is 0 or negative and so no size. A client that sends nothing asks for it. */
  readonly badDefault?: number;
}

export interface Size {
  readonly value: number;
  readonly source: SizeSource;
  readonly isGuess: boolean;
  /** Whether an argument can change it. */
  readonly isSliced: boolean;
  /** The field that it came from, and what the arguments of that field say. */
  readonly field: Field;
  readonly values: readonly SizeArgumentValue[];
  /** What a hint asked for, if that was too little to count. */
  readonly smallerHint?: number;
  /** Set on a page's size that was required and not given. That is a finding once a list is sized by it. */
  readonly missing?: BadSlicing;
}

/** What pricing turns up beside the costs. It holds for any possible type, not only the costliest. */
export interface Findings {
  /** The largest size that an argument asks for. */
  listSize: number;
  assumptions: readonly (readonly Assumption[])[];
  badSlicing: BadSlicing | undefined;
}

/** A field that breaks `requireSlicingArgument` or `requireOneSlicingArgument`. */
export interface BadSlicing extends Omit<WrittenSize, 'arguments'> {
  readonly problem: 'none' | 'several';
}

/** What pricing a field needs, both while a plan is compiled and for a request. */
export interface PricingContext {
  readonly operation: Operation;
  readonly model: Model;
  readonly inputs: RequestInputs;
  /** The request's values for `Plan.variableSizes`. */
  readonly sizes: readonly Size[];
  readonly findings: Findings;
}

/** The scratch pad of one `compile`. It is thrown away when the plan is built. */
export interface Compilation extends PricingContext, CollectionContext {
  readonly table: FieldTable;
  readonly isDetailed: boolean;
  variableSizes: readonly WrittenSize[];
  readonly varies: { sizes: boolean; shouldIgnore: boolean };
  /** The selections compiled so far, each with what the answers inside it read of their place. */
  readonly memo: Memo<{ readonly selection: PlannedSelection; readonly placeRead: PlaceRead }>;
  /** Without fragments, and until types differ, each selection is reached once and needs no memo. */
  mayRepeat: boolean;
  /** What answers have read of their place within the selection that is being compiled. */
  placeRead: PlaceRead;
  sharesFormulas: boolean;
  retainedFields: number;
}

/** The field whose selection is being compiled, and the sizes that it offers as a page. */
export interface Parent {
  readonly planned: PlannedField;
  readonly pageSizes: readonly PageSize[];
}
