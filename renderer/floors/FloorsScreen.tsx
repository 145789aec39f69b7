import { useState, type ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { ROUND_LOT, type Source } from '../../core/exchange/market/terms.ts';
import { MAX_LOTS, MAX_SELLERS, type FloorResult, type OneOrder } from '../../core/view/one-order.ts';
import { useApp } from '../state/app-store.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { Check } from '../ui/Check.tsx';
import { Page } from '../ui/Page.tsx';
import { RuleLink } from '../ui/Rule.tsx';
import { Term } from '../ui/Term.tsx';
import './floors.css';

type Seller = OneOrder['sellers'][number];

const SOURCES: Record<Source, string> = { book: 'A customer', crowd: 'A broker', specialist: 'You' };
const FIRST_QUESTION: OneOrder = {
  sellers: [
    { from: 'crowd', lots: 4, improves: false },
    { from: 'book', lots: 3, improves: false },
    { from: 'crowd', lots: 20, improves: false },
    { from: 'specialist', lots: 10, improves: false },
  ],
  lots: 9,
  isCleared: true,
  positionLots: 0,
};

export function FloorsScreen(): ReactNode {
  const [question, setQuestion] = useState(FIRST_QUESTION);
  const { answer: floors = [], error } = useRequest('floors.compare', question);
  const { sellers } = question;
  const change = (changes: Partial<OneOrder>): void => setQuestion({ ...question, ...changes });
  return (
    <Page
      title="One order, every floor"
      lead="The last sale is 20. These sellers offer at 20 1/8, oldest first, and one buyer comes. Who gets the trade?"
    >
      <div className="card row wrap floors-order">
        <Lots label="The buyer wants" lots={question.lots} min={1} onChange={(lots) => change({ lots })} />
        <Lots
          label="Your position is"
          lots={question.positionLots}
          min={-MAX_LOTS}
          onChange={(positionLots) => change({ positionLots })}
        />
        <Check checked={question.isCleared} onChange={(isCleared) => change({ isCleared })}>
          A trade has <Term of="clearing the floor">cleared the floor</Term> since they came
        </Check>
        <span className="spacer" />
        <Button
          disabled={sellers.length === MAX_SELLERS}
          onClick={() => change({ sellers: [...sellers, { from: 'crowd', lots: 5, improves: false }] })}
        >
          Add a seller
        </Button>
      </div>
      {error && <p className="callout bad">{error}</p>}
      <div className="card floors-table">
        <table className="table">
          <thead>
            <tr>
              <th>Sellers</th>
              {floors.map(({ name, rule, units }) => (
                <th key={name} scope="col">
                  <h2>{name}</h2>
                  in {units} · <RuleLink id={rule}>Rule</RuleLink>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sellers.map((seller, index) => (
              // oxlint-disable-next-line react/no-array-index-key -- a seller is known only by his place in the line
              <tr key={index}>
                <td>
                  <SellerFields
                    seller={seller}
                    place={index + 1}
                    onChange={(changes) => change({ sellers: sellers.with(index, { ...seller, ...changes }) })}
                    onRemove={sellers.length > 1 ? () => change({ sellers: sellers.toSpliced(index, 1) }) : undefined}
                  />
                </td>
                {floors.map((floor) => (
                  <Share key={floor.name} floor={floor} index={index} />
                ))}
              </tr>
            ))}
            <tr>
              <th scope="row">The buyer</th>
              {floors.map(({ name, summary }) => (
                <td key={name} className="small">
                  {summary}
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </div>
      <p className="small muted">
        On the ISE each 100 shares stands for 10 contracts, a broker is a member, and you are the Primary Market Maker.
        The Amex and the NYSE auction differ only when you and a broker both improve.
      </p>
    </Page>
  );
}

interface SellerProps {
  seller: Seller;
  place: number;
  onChange: (changes: Partial<Seller>) => void;
  onRemove: (() => void) | undefined;
}

function SellerFields({ seller, place, onChange, onRemove }: SellerProps): ReactNode {
  return (
    <div className="stack tight">
      <div className="row">
        <select
          aria-label={`Seller ${place}`}
          value={seller.from}
          onChange={(event) => onChange({ from: event.target.value as Source })}
        >
          {Object.entries(SOURCES).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
        <Lots
          label={`Seller ${place} offers`}
          isLabelHidden
          lots={seller.lots}
          min={1}
          onChange={(lots) => onChange({ lots })}
        />
        <Button look="quiet" aria-label={`Remove seller ${place}`} disabled={!onRemove} onClick={onRemove}>
          ×
        </Button>
      </div>
      {seller.from !== 'book' && (
        <span className="small muted">
          <Check checked={seller.improves} onChange={(improves) => onChange({ improves })}>
            would improve to 20 1/16
          </Check>
        </span>
      )}
    </div>
  );
}

function Share({ floor, index }: { floor: FloorResult; index: number }): ReactNode {
  const { got = 0, reasons = [] } = floor.sellers[index] ?? {};
  const total = floor.sellers.reduce((sum, seller) => sum + seller.got, 0);
  return (
    <td>
      <div className="row">
        <b className={`floors-got ${got === 0 ? 'muted' : ''}`}>{showShares(got)}</b>
        <span className="floors-bar" style={{ width: `${(70 * got) / (total || 1)}%` }} />
      </div>
      {reasons.map(({ text, rule }) => (
        <button key={text} type="button" className="link small floors-reason" onClick={() => useApp.setState({ rule })}>
          {text}
        </button>
      ))}
    </td>
  );
}

interface LotsProps {
  label: string;
  isLabelHidden?: boolean;
  lots: number;
  min: number;
  onChange: (lots: number) => void;
}

/** Shares in round lots. What is being typed is kept as it is until it is a number of them. */
function Lots({ label, isLabelHidden, lots, min, onChange }: LotsProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label className="row">
      <span className={isLabelHidden ? 'unseen' : ''}>{label}</span>
      <input
        type="number"
        required
        step={ROUND_LOT}
        min={min * ROUND_LOT}
        max={MAX_LOTS * ROUND_LOT}
        value={typed ?? lots * ROUND_LOT}
        aria-invalid={typed !== null}
        onBlur={() => setTyped(null)}
        onChange={({ target }) => {
          setTyped(target.validity.valid ? null : target.value);
          if (target.validity.valid) onChange(target.valueAsNumber / ROUND_LOT);
        }}
      />
    </label>
  );
}
