const storageKey = 'graphql-toll:theme';

/** The page follows the system until the button is pressed. The choice is the reader's, so it is not in the link. */
export function setUpTheme(button: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = () => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  withStorage((storage) => {
    dataset.theme = storage.getItem(storageKey) ?? '';
  });
  button.addEventListener('click', () => {
    const next = (dataset.theme || system()) === 'dark' ? 'light' : 'dark';
    const theme = next === system() ? '' : next;
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(storageKey, theme));
  });
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
