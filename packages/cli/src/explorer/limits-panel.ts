import { runLimits } from '../run-limits.js';
import { byId, element, setShare } from './dom.js';
import { formatLimit, formatShort } from './numbers.js';
import {
  type BoxName,
  measures,
  type ProjectInfo,
  parseLimit,
  type Quote,
  type Settings,
} from './protocol.js';
import type { RunResult } from './runner.js';

/** Each measure against its limit. An empty box stands for the server's own limit, which it shows. */
export function createLimitsPanel(onChange: (settings: Settings) => void) {
  const preset = byId<HTMLSelectElement>('preset');
  const measureTiles = measures.map(({ measure, limit, label }) => ({
    measure,
    ...createTile(limit, label),
  }));
  const runTiles = runLimits.map(({ limit, label }) => createTile(limit, label));
  const tiles = [...measureTiles, ...runTiles];
  let inForce: Quote['limits'] | undefined;
  byId('measures').append(...measureTiles.map(({ tile }) => tile));
  byId('run-limits').append(...runTiles.map(({ tile }) => tile));

  preset.addEventListener('change', reportChange);
  byId('limits').addEventListener('input', reportChange);
  byId('reset').addEventListener('click', () => {
    setSettings({});
    onChange({});
    preset.focus();
  });

  return { setProject, setSettings, showQuote, showRun };

  function setProject({ presets, limits }: ProjectInfo): void {
    preset.replaceChildren(new Option('as configured', ''), ...presets.map((name) => new Option(name)));
    for (const { limit, input } of tiles) input.placeholder = placeholderOf(limits[limit]);
  }

  function setSettings(settings: Settings): void {
    preset.value = settings.preset ?? '';
    for (const { limit, input } of tiles) input.value = settings[limit] ?? '';
    markSettings(settings);
  }

  function reportChange(): void {
    const settings: Settings = preset.value ? { preset: preset.value } : {};
    for (const { limit, input } of tiles) {
      if (input.value.trim()) settings[limit] = input.value.trim();
    }
    markSettings(settings);
    onChange(settings);
  }

  function markSettings(settings: Settings): void {
    byId('reset').hidden = Object.keys(settings).length === 0;
    for (const { limit, input } of tiles) {
      const text = settings[limit];
      input.setAttribute('aria-invalid', String(text !== undefined && parseLimit(text) === undefined));
    }
  }

  function showQuote(quote: Quote | undefined): void {
    inForce = quote?.limits;
    // One limit's default can follow what is typed for another.
    for (const { limit, input } of tiles) {
      if (inForce && !input.value.trim()) input.placeholder = placeholderOf(inForce[limit]);
    }
    for (const tile of measureTiles) {
      show(tile, tile.measure ? quote?.explanation?.[tile.measure] : quote?.counts?.[tile.limit]);
    }
  }

  /** A response tells its points and its size. Any other count is known only from the stop that it caused. */
  function showRun(run: RunResult | undefined): void {
    for (const tile of runTiles) {
      const stop = run?.stop?.box.limit === tile.limit ? run.stop : undefined;
      const told: Partial<Record<BoxName, number | undefined>> = {
        maxActualComplexity: run?.actual,
        maxResponseBytes: run?.bytes,
      };
      show(tile, told[tile.limit] ?? stop?.value);
      // Counting ends at the limit, so the real size is not known.
      if (stop?.limit !== undefined && tile.limit === 'maxResponseBytes')
        tile.value.textContent = `>${formatShort(stop.limit, 1e6)}`;
    }
  }

  function show(
    { limit, tile, value, meter }: ReturnType<typeof createTile>,
    measured: number | undefined,
  ): void {
    const most = inForce?.[limit] ?? Number.POSITIVE_INFINITY;
    value.textContent = measured === undefined ? '–' : formatShort(measured, 1e6);
    tile.classList.toggle('over', (measured ?? 0) > most);
    setShare(meter, '--share', measured ?? 0, most);
  }
}

/** A box has room for six digits. */
const placeholderOf = (limit: number | null) =>
  limit !== null && limit >= 1e6 ? formatShort(limit, 1e6) : formatLimit(limit);

function createTile(limit: BoxName, label: string) {
  const value = element('b', {}, '–');
  const meter = element('span', { class: 'meter' });
  const input = element('input', {
    id: limit,
    'aria-label': `${label} limit`,
    title: `${limit}: a number, or "off"`,
    autocomplete: 'off',
    spellcheck: 'false',
  });
  const tile = element(
    'label',
    { class: 'measure', id: `measure-${limit}` },
    element('span', { class: 'name' }, label),
    value,
    input,
    meter,
  );
  return { limit, tile, value, meter, input };
}
