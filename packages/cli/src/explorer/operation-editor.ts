import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, lineNumbers, placeholder } from '@codemirror/view';
import { graphqlLanguageSupport, stateExtensions, updateSchema } from 'cm6-graphql';
import type { GraphQLFormattedError, GraphQLSchema, SourceLocation } from 'graphql';
import type { ExplanationNode } from 'graphql-toll';
import { schemaCompletion } from './completion.js';
import { createEditor, editing } from './editors.js';
import { formatShort } from './numbers.js';
import type { Location, Quote } from './protocol.js';

/**
 * The operation's editor. Its error marks are the server's own errors, so they are what a client would get,
 * and the browser never runs the standard rules on a document that the guards would stop.
 */
export function createOperationEditor(
  parent: HTMLElement,
  listeners: { onChange(text: string): void; onPoint(offset: number | undefined): void },
) {
  const pointed = decorationLayer();
  const stopped = decorationLayer();
  const prices = decorationLayer();
  const { view, ...text } = createEditor(parent, 'Operation', [
    editing(listeners.onChange),
    lineNumbers(),
    EditorView.lineWrapping,
    placeholder('Type an operation, or pick a sample above.'),
    graphqlLanguageSupport(),
    schemaCompletion(),
    stateExtensions(),
    pointed.field,
    stopped.field,
    prices.field,
    EditorView.domEventHandlers({
      mousemove: ({ x, y }) => listeners.onPoint(view.posAtCoords({ x, y }) ?? undefined),
      mouseleave: () => listeners.onPoint(undefined),
    }),
    EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
      if (selectionSet && !docChanged) listeners.onPoint(state.selection.main.head);
    }),
  ]);

  // While a quote is on its way, the tree still has offsets into the text before it.
  const fits = (location: Location): location is NonNullable<Location> =>
    location !== undefined && location.end <= view.state.doc.length;

  return {
    ...text,
    // cm6-graphql's declarations name CodeMirror's CommonJS types. At run time it is the same class.
    setSchema: (schema: GraphQLSchema) =>
      updateSchema(view as unknown as Parameters<typeof updateSchema>[0], schema),

    showQuote(quote: Quote | undefined): void {
      const errors = quote?.errors ?? [];
      view.dispatch(
        setDiagnostics(
          view.state,
          errors.flatMap((error) => diagnosticsOf(view.state, error)),
        ),
        {
          effects: [
            prices.set.of(linePrices(view.state, quote?.explanation?.tree)),
            pointed.set.of(Decoration.none),
          ],
        },
      );
    },

    mark(location: Location): void {
      const marks = fits(location) ? fieldMarks(view.state, location) : Decoration.none;
      view.dispatch({ effects: pointed.set.of(marks) });
      if (fits(location)) revealInEditor(view, location.start);
    },

    markStop(location: SourceLocation | undefined): void {
      // This is also called while the editor reports a change, when it takes no other.
      queueMicrotask(() => {
        const { from, to } = location ? tokenAt(view.state, location) : { from: 0, to: 0 };
        const mark = Decoration.mark({
          class: 'stopped-field',
          attributes: { title: 'The run was stopped here.' },
        });
        view.dispatch({ effects: stopped.set.of(Decoration.set(to > from ? mark.range(from, to) : [])) });
        if (to > from) revealInEditor(view, from);
      });
    },

    goTo(location: Location): void {
      if (!fits(location)) return;
      view.dispatch({ selection: { anchor: location.start }, scrollIntoView: true });
      view.focus();
    },
  };
}

function decorationLayer() {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (current, { effects, changes }) =>
      effects.find((effect) => effect.is(set))?.value ?? current.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { set, field };
}

/** A field that spans lines has them all shaded, since its text alone would make a ragged shape. */
function fieldMarks({ doc }: EditorState, { start, end }: NonNullable<Location>): DecorationSet {
  const ranges = [Decoration.mark({ class: 'pointed-field' }).range(start, end)];
  const [first, last] = [doc.lineAt(start).number, doc.lineAt(end).number];
  for (let line = first; first < last && line <= last; line += 1) {
    ranges.push(Decoration.line({ class: 'pointed-line' }).range(doc.line(line).from));
  }
  return Decoration.set(ranges, true);
}

/** Scrolls the editor alone. CodeMirror's own way also scrolls the page, out from under the pointer. */
function revealInEditor(view: EditorView, offset: number): void {
  const { top, bottom } = view.lineBlockAt(offset);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight) view.scrollDOM.scrollTop = top - clientHeight / 3;
}

function diagnosticsOf(state: EditorState, { message, locations = [] }: GraphQLFormattedError): Diagnostic[] {
  return locations.map((location) => ({ ...tokenAt(state, location), severity: 'error', message }));
}

function tokenAt(state: EditorState, { line, column }: SourceLocation): { from: number; to: number } {
  const { from: lineStart, to: lineEnd } = state.doc.line(Math.min(line, state.doc.lines));
  const from = Math.min(lineStart + column - 1, lineEnd);
  const token = /^[$@]?\w+|^./.exec(state.sliceDoc(from, lineEnd))?.[0] ?? '';
  return { from, to: from + token.length };
}

/** Each line gets the points of the first field on it, summed over the places where its fragment is used. */
function linePrices(state: EditorState, tree: ExplanationNode | undefined): DecorationSet {
  const byLine = new Map<number, { start: number; total: number; guessed: boolean }>();
  const visit = ({ location, total, guessed, children }: ExplanationNode) => {
    if (location && total > 0) {
      const line = state.doc.lineAt(location.start).from;
      const seen = byLine.get(line);
      if (!seen || location.start < seen.start) byLine.set(line, { start: location.start, total, guessed });
      else if (location.start === seen.start) seen.total += total;
    }
    children.forEach(visit);
  };
  if (tree) visit(tree);
  const ranges = [...byLine].map(([line, { total, guessed }]) =>
    Decoration.line({
      class: guessed ? 'guessed' : '',
      attributes: { 'data-points': formatShort(total) },
    }).range(line),
  );
  return Decoration.set(ranges, true);
}
