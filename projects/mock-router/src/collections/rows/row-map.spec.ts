import { seededRandom } from '../../encoding/random';
import type { Row } from '../../state/check-rows';
import { RowMap } from './row-map';

describe('RowMap', () => {
  it('acts as a Map through any run of writes', () => {
    const random = seededRandom(1);
    const [rows, model] = [new RowMap(), new Map<string, Row>()];
    for (let step = 0; step < 1000; step++) {
      const id = String(Math.floor(random() * 12));
      const isWrite = random() < 0.5;
      const row = { step };
      for (const map of [rows, model]) {
        if (isWrite) map.set(id, row);
        else map.delete(id);
      }
      expect([rows.size, rows.has(id), rows.get('3')]).toEqual([
        model.size,
        isWrite,
        model.get('3'),
      ]);
      expect([rows.keys(), rows.values()]).toEqual([[...model.keys()], [...model.values()]]);
      expect(rows.first()).toBe([...model.values()][0]);
    }
  });
});
