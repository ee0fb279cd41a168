// The time that it takes to choose the next slice, with few and with many operations waiting.
import { type Player, Turns } from '../../packages/core/src/execution/turns.js';
import { type Contender, median, printTable, race, ratio, short } from './rounds.js';

const SLICES = 20_000;

/** Operations whose slices do nothing but change their size. All go on waiting until the last slice. */
const waiting =
  (count: number): Contender =>
  () => {
    const turns = new Turns();
    let left = SLICES;
    let finish = () => {};
    const field = { length: 0 };
    const players = Array.from({ length: count }, (_, index) => {
      const page = { any: field, own: { length: 0 } };
      const player: Player = {
        isSenior: false,
        runSlice() {
          if (--left > 0) turns.join(player, 1 + ((left * 7919 + index) % 50_000), page);
          else finish();
        },
      };
      turns.join(player, 1 + 25 * index, page);
      return player;
    });
    const run = () =>
      new Promise<void>((resolve) => {
        finish = () => {
          for (const player of players) turns.leave(player);
          resolve();
        };
      });
    return { calls: SLICES, run };
  };

export async function benchTurns(): Promise<void> {
  const { few, many } = await race({ few: waiting(200), many: waiting(2000) }, 21);
  printTable('One turn of the event loop, with the choice of its slice', [
    ['µs with 200 waiting', 'With 2,000', 'Times as long'],
    [short(median(few)), short(median(many)), ratio(many, few)],
  ]);
}
