import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json, jsonParseLinter } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { linter, lintKeymap } from '@codemirror/lint';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** Marks text that the page put in, as against text that was typed. */
const fromPage = Annotation.define<true>();

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.modifier], color: 'var(--code-keyword)' },
  { tag: [tags.attributeName, tags.variableName], color: 'var(--code-argument)' },
  { tag: [tags.string, tags.special(tags.name)], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], color: 'var(--code-value)' },
  { tag: [tags.comment, tags.punctuation], color: 'var(--muted)' },
]);

export function createEditor(parent: HTMLElement, label: string, extensions: Extension) {
  const view = new EditorView({
    parent,
    extensions: [
      syntaxHighlighting(colours),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      extensions,
    ],
  });
  const getText = () => view.state.doc.toString();
  function setText(text: string): void {
    if (text === getText()) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: fromPage.of(true),
    });
  }
  return { view, getText, setText };
}

/** Tab is left unbound, so that it always moves on to the next control. */
export function editing(onChange: (text: string) => void): Extension {
  return [
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((each) => each.annotation(fromPage)))
        onChange(state.doc.toString());
    }),
  ];
}

export function createVariablesEditor(parent: HTMLElement, onChange: (text: string) => void) {
  const lintJson = jsonParseLinter();
  return createEditor(parent, 'Variables', [
    editing(onChange),
    json(),
    linter((view) => (view.state.doc.toString().trim() ? lintJson(view) : [])),
    placeholder('None. They go here as a JSON object.'),
  ]);
}

export function createResponseViewer(parent: HTMLElement) {
  return createEditor(parent, 'Response body', [
    json(),
    EditorState.readOnly.of(true),
    EditorView.lineWrapping,
  ]);
}
