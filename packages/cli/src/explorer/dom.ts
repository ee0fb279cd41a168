/** Makes an element. Strings become text nodes, which is how all text from a schema or a link stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found as Found;
}

/** Shows the text, or hides the element when there is none. */
export function showText(target: HTMLElement, text: string | undefined): void {
  target.hidden = !text;
  // Writing the same text again would make a screen reader repeat it.
  if (target.textContent !== (text ?? '')) target.textContent = text ?? '';
}

/** Sets a custom property to a share from 0 to 1, which the style sheet turns into a length. */
export function setShare(target: HTMLElement, property: string, part: number, whole: number): void {
  target.style.setProperty(property, String(part > 0 ? Math.min(1, part / whole) : 0));
}

export function copyOnClick(button: HTMLElement, getText: () => string): void {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(getText());
      button.textContent = 'Copied';
      setTimeout(() => button.replaceChildren(label ?? ''), 1500);
    } catch {
      // Browsers keep the clipboard from plain HTTP pages that are not on loopback.
      window.prompt('Copy this:', getText());
    }
  });
}
