import { memo, type ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { showPrice } from '../../core/exchange/market/price.ts';
import { quoteWord, type Side } from '../../core/exchange/market/side.ts';
import type { Source } from '../../core/exchange/market/terms.ts';
import type { FloorView, Rung, StockView } from '../../core/view/types.ts';
import { Term } from '../ui/Term.tsx';
import { Panel } from './Panel.tsx';
import './ladder.css';

/** Each side has fixed slots that fill outward from the middle, so the best prices never move. */
const SLOTS = [0, 1, 2, 3, 4, 5, 6];
const BROKERS_NAMED = 2;

export const Ladder = memo(function Ladder({ stock, floor }: { stock: StockView; floor: FloorView }): ReactNode {
  const hasPriority = !floor.quotesOwn;
  const rows = (side: Side, slots: number[]): ReactNode => (
    <tbody className={`ladder-${side}`} aria-label={`${quoteWord(side)}s`}>
      {slots.map((slot) => (
        <Row key={slot} stock={stock} side={side} rung={stock.sides[side].ladder[slot]} hasPriority={hasPriority} />
      ))}
    </tbody>
  );
  const legend = (
    <span className="small muted">
      <span className="sell">offers</span> above, <span className="buy">bids</span> below
      {hasPriority && (
        <>
          {' · '}
          <First /> <Term>priority</Term>
        </>
      )}
    </span>
  );
  return (
    <Panel name="book" label="Book" beside={legend}>
      <table className="ladder">
        <thead>
          <tr>
            <th>Price</th>
            <th>
              <Term of="published quote">Shown</Term>
            </th>
            <th>
              <Term of={floor.quotesOwn ? 'public customer' : 'book'}>{floor.words.book}</Term>
            </th>
            <th>
              <Term of={floor.quotesOwn ? 'market maker' : 'crowd'}>{floor.words.crowd}</Term>
            </th>
            <th>You</th>
          </tr>
        </thead>
        {rows('sell', SLOTS.toReversed())}
        {rows('buy', SLOTS)}
      </table>
      <p className="ladder-aside small">
        {stock.aside.map(({ term, text }) => (
          <span key={term}>
            <span className="muted">
              <Term>{term}</Term>
            </span>{' '}
            {text}
          </span>
        ))}
      </p>
    </Panel>
  );
});

export function First(): ReactNode {
  return (
    <span className="first" title="Has priority">
      1<span className="unseen">st, with priority: </span>
    </span>
  );
}

interface RowProps {
  stock: StockView;
  side: Side;
  rung: Rung | undefined;
  hasPriority: boolean;
}

function Row({ stock, side, rung, hasPriority }: RowProps): ReactNode {
  if (rung === undefined) {
    return (
      <tr aria-hidden>
        <td colSpan={5}>&nbsp;</td>
      </tr>
    );
  }
  const { shown, isStale } = stock.sides[side];
  const isShown = shown?.price === rung.price;
  const from = (source: Source): Rung['parties'] => rung.parties.filter((party) => party.from === source);
  const size = ({ name, shares, priority }: Rung['parties'][number]): ReactNode => (
    <span key={name}>
      {priority && hasPriority && <First />}
      {showShares(shares)}
    </span>
  );
  const crowd = from('crowd');
  const named = crowd.slice(0, crowd.length > BROKERS_NAMED ? 1 : BROKERS_NAMED);
  const others = crowd.slice(named.length);
  return (
    <tr className={isShown ? 'is-shown' : ''}>
      <th scope="row" className={side}>
        {showPrice(rung.price, stock.increment)}
      </th>
      <td>{isShown && <span className={`shown-size ${isStale ? 'stale' : ''}`}>{showShares(shown.size)}</span>}</td>
      <td>{from('book').map(size)}</td>
      <td className="ladder-crowd" title={crowd.map(({ name, shares }) => `${name}: ${showShares(shares)}`).join('\n')}>
        {named.map((party) => (
          <span key={party.name}>
            <small>{party.name.replace(/^\D+ (?=\d+$)/, '#')}</small> {size(party)}
          </span>
        ))}
        {others.length > 0 && (
          <span>
            <small>{others.length} more</small> {showShares(others.reduce((sum, { shares }) => sum + shares, 0))}
          </span>
        )}
      </td>
      <td>{from('specialist').map(size)}</td>
    </tr>
  );
}
