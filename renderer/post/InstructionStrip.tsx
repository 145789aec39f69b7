import type { ReactNode } from 'react';
import { instructionSchema, type Instruction } from '../../core/exchange/engine/instruction.ts';
import { showShares } from '../../core/exchange/market/money.ts';
import { roundLots } from '../../core/exchange/market/order.ts';
import { showPrice } from '../../core/exchange/market/price.ts';
import { betters, quoteWord, SIDES, type Side } from '../../core/exchange/market/side.ts';
import { unitsPerLot } from '../../core/simulation/conventions.ts';
import type { FloorView, StockView } from '../../core/view/types.ts';
import type { Controls } from '../state/controls.ts';
import { Button } from '../ui/Button.tsx';
import { capitalised } from '../ui/figures.ts';
import { Term } from '../ui/Term.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { actAtOnce } from './act-at-once.ts';

import './instruction-strip.css';

const LOTS = [0, 5, 10, 20];
/** As parts of the firm's limit. */
const LIMITS = [0.25, 0.5, 1];
const CLOSENESS = instructionSchema.shape.closeness.options;

interface Props {
  stock: StockView;
  floor: FloorView;
  /** Null shows the instruction as it stood. */
  controls: Controls | null;
}

function after<Value>(values: readonly Value[], current: Value): Value {
  return values[(values.indexOf(current) + 1) % values.length]!;
}

/** The user's standing instruction to the clerk. Each key changes one part of it, at once. */
export function InstructionStrip({ stock, floor, controls }: Props): ReactNode {
  const sizes = LOTS.map((lots) => lots * floor.lot * unitsPerLot(floor));
  const limits = LIMITS.map((part) => roundLots(Math.round(part * stock.positionLimit), floor.lot));
  const instruction: Instruction = stock.instruction ?? {
    size: 0,
    closeness: 'usual',
    lean: 'even',
    limit: limits[1]!,
  };
  const { size, closeness, lean, limit } = instruction;
  const isOpen = controls !== null && stock.phase !== 'closed';

  // Changing any part of no instruction gives one.
  const change = (part: Partial<Instruction>) => (): void => {
    const action = { do: 'instruct', stock: stock.symbol, ...instruction, size: size || sizes[1]!, ...part } as const;
    if (controls) actAtOnce(controls, action);
  };
  const leaning = (side: Side): (() => void) => change({ lean: lean === side ? 'even' : side });
  const parts = [
    {
      key: 'Z',
      name: 'How much',
      text: size === 0 ? 'None' : showShares(size),
      act: change({ size: after(sizes, size) }),
    },
    {
      key: 'X',
      name: 'How close',
      text: capitalised(closeness),
      act: change({ closeness: after(CLOSENESS, closeness) }),
    },
    { key: 'V', name: 'Both prices lower', text: 'Lean sell', act: leaning('sell'), isPressed: lean === 'sell' },
    { key: 'B', name: 'Both prices higher', text: 'Lean buy', act: leaning('buy'), isPressed: lean === 'buy' },
    { key: 'L', name: 'Limit', text: `±${showShares(limit)}`, act: change({ limit: after(limits, limit) }) },
  ];
  useKeys(Object.fromEntries(parts.map(({ key, act }) => [key.toLowerCase(), isOpen && act])));

  return (
    <section className="panel instruction" aria-label="Standing instruction">
      <p className="small clip">
        <span className="muted">
          <Term meaning="Your own bid and offer, which the clerk keeps up: how much, how close to the middle of the market, which way to lean, and the largest position. Leaning to sell lowers both prices; leaning to buy raises them.">
            Instruction
          </Term>
        </span>{' '}
        {size === 0
          ? 'None: the clerk shows only the book. Z adds yours.'
          : SIDES.map((side) => <Priced key={side} stock={stock} side={side} />)}
      </p>
      <div className="row">
        {parts.map(({ key, name, text, act, isPressed }) => (
          <Button
            key={key}
            shortcut={key}
            title={name}
            aria-label={`${name}: ${text}`}
            aria-pressed={isPressed}
            disabled={!isOpen}
            // The ticket keeps the focus.
            onMouseDown={(event) => event.preventDefault()}
            onClick={act}
          >
            {text}
          </Button>
        ))}
      </div>
    </section>
  );
}

function Priced({ stock, side }: { stock: StockView; side: Side }): ReactNode {
  const { instructed, real } = stock.sides[side];
  if (instructed === null) return <span className={side}>no {quoteWord(side)}: at the limit</span>;
  const isBehind = real !== null && betters(side, real.price, instructed.price);
  return (
    <span className={isBehind ? 'muted' : side}>
      {quoteWord(side)} {showPrice(instructed.price, stock.increment)}
      {isBehind ? ', behind' : ` × ${showShares(instructed.size)}`}
    </span>
  );
}
